package dev.frontis.plugins.asciidoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Lazy;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Converts documents through the cache, so that Ruby starts only for one that has changed. */
final class Conversions {
  /** Marks an input that is an attribute such as "localdate"; no path starts so. */
  private static final String CLOCK = "//";

  private static final Pattern CLOCKS =
      Pattern.compile("\\{((?:local|doc)(?:datetime|date|time|year))\\}");

  private final Supplier<RubyAsciidoctor> asciidoctor;

  /** A page and the search index may ask for one body at once, and one of them should wait. */
  private final Map<List<String>, Lazy<Conversion>> ofThisBuild = new ConcurrentHashMap<>();

  Conversions(Supplier<RubyAsciidoctor> asciidoctor) {
    this.asciidoctor = asciidoctor;
  }

  Conversion convert(String path, String text, Map<String, String> attributes, Context context) {
    return ofThisBuild
        .computeIfAbsent(
            List.of(path, text), key -> new Lazy<>(() -> cached(path, text, attributes, context)))
        .get();
  }

  /**
   * Which files a document includes is known only from an earlier conversion. So the first entry is
   * found by the text alone; if its files have changed, their new fingerprints lead to the next.
   */
  private Conversion cached(
      String path, String text, Map<String, String> attributes, Context context) {
    Conversion.Message refusal = IncludeGrowth.refusal(path, text, context);
    if (refusal != null) {
      return new Conversion("", List.of(refusal), Map.of());
    }
    List<Object> key = new ArrayList<>(List.of(text, attributes));
    while (true) {
      AtomicBoolean fresh = new AtomicBoolean();
      Supplier<byte[]> work =
          () -> {
            fresh.set(true);
            return run(path, text, attributes, context);
          };
      Conversion known = Conversion.decode(context.cache(key, work));
      if (fresh.get()) {
        return known;
      }
      Map<String, String> now = new LinkedHashMap<>();
      known.inputs().keySet().forEach(name -> now.put(name, fingerprint(name, path, context)));
      if (now.equals(known.inputs())) {
        return known;
      }
      key.add(now);
    }
  }

  private byte[] run(String path, String text, Map<String, String> attributes, Context context) {
    Map<String, String> inputs = new LinkedHashMap<>();
    Map<String, String> all = new LinkedHashMap<>();
    for (String kind : List.of("local", "doc")) {
      for (String part : List.of("datetime", "date", "time", "year")) {
        all.put(kind + part, clock(kind + part, path, context) + "@");
      }
    }
    all.putAll(attributes);
    Consumer<String> noteClocks =
        read ->
            CLOCKS
                .matcher(read)
                .results()
                .forEach(it -> inputs.put(CLOCK + it.group(1), clock(it.group(1), path, context)));
    noteClocks.accept(text);
    UnaryOperator<String> access =
        absolute -> {
          String file = ProjectPaths.resolve("", absolute, context);
          inputs.computeIfAbsent(file, name -> fingerprint(name, path, context));
          try {
            context.read(file).ifPresent(it -> noteClocks.accept(new String(it.bytes(), UTF_8)));
            return "";
          } catch (DiagnosticException e) {
            return e.diagnostic().message();
          }
        };
    return Conversion.encode(asciidoctor.get().convert(text, all, access), inputs);
  }

  /** Reading a file here is also what has the preview watch it. */
  private static String fingerprint(String input, String page, Context context) {
    if (input.startsWith(CLOCK)) {
      return clock(input.substring(CLOCK.length()), page, context);
    }
    try {
      return context.read(input).map(file -> Hashes.hex(file.bytes())).orElse("missing");
    } catch (DiagnosticException e) {
      return "refused";
    }
  }

  private static String clock(String name, String page, Context context) {
    OffsetDateTime now = context.site().time();
    OffsetDateTime time =
        name.startsWith("doc")
            ? ProjectPaths.find(page, context)
                .map(file -> file.modified().atZone(context.site().zone()).toOffsetDateTime())
                .orElse(now)
            : now;
    String day = time.toLocalDate().toString();
    if (!name.endsWith("time")) {
      return name.endsWith("year") ? String.valueOf(time.getYear()) : day;
    }
    String hour = DateTimeFormatter.ofPattern("HH:mm:ss xx", Locale.ROOT).format(time);
    return name.endsWith("datetime") ? day + " " + hour : hour;
  }
}
