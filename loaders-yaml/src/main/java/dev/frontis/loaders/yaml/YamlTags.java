package dev.frontis.loaders.yaml;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Source;
import dev.frontis.api.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Honours YAML's standard tags, and refuses the rest. */
final class YamlTags {
  private static final String STANDARD = "tag:yaml.org,2002:";

  private YamlTags() {}

  static @Nullable Object scalar(ScalarEvent event, Source source, YamlEvents events) {
    String text = event.getValue();
    String tag = event.getTag().map(YamlTags::shorten).orElse("");
    if (tag.isEmpty() || isIgnored(tag, source)) {
      return event.isPlain() ? Scalars.resolve(text, source.isYaml11()) : text;
    }
    if (tag.equals("!") || tag.equals("!!str") || tag.equals("!!binary")) {
      return text;
    }
    Object value = Scalars.resolve(text, source.isYaml11());
    if (value instanceof String && (tag.equals("!!int") || tag.equals("!!float"))) {
      value = Objects.requireNonNullElse(Values.parseNumber(text), text);
    }
    boolean whole = value instanceof Long || value instanceof BigInteger;
    boolean fits =
        switch (tag) {
          case "!!null" -> value == null;
          case "!!bool" -> Values.toBoolean(value) != null;
          case "!!int" -> whole;
          case "!!float" -> value instanceof Number;
          case "!!timestamp" -> value instanceof Temporal;
          default -> throw unknown(tag, event, source, events);
        };
    if (!fits) {
      Diagnostic error =
          Diagnostic.error("this value does not fit its tag " + tag).withHint("remove the tag");
      throw new DiagnosticException(source.place(error, events.position(event)));
    }
    if (whole && tag.equals("!!float")) {
      return new BigDecimal(value + ".0");
    }
    return tag.equals("!!bool") ? Values.toBoolean(value) : value;
  }

  static void checkCollection(CollectionStartEvent event, Source source, YamlEvents events) {
    String tag = event.getTag().map(YamlTags::shorten).orElse("!");
    if (!List.of("!", "!!map", "!!seq", "!!set", "!!omap", "!!pairs").contains(tag)
        && !isIgnored(tag, source)) {
      throw unknown(tag, event, source, events);
    }
  }

  /** Jekyll passes over a local tag that names no Ruby class. */
  private static boolean isIgnored(String tag, Source source) {
    return source.isYaml11()
        && tag.length() > 1
        && !tag.startsWith("!!")
        && !tag.startsWith("!ruby/");
  }

  private static String shorten(String tag) {
    return tag.startsWith(STANDARD) ? "!!" + tag.substring(STANDARD.length()) : tag;
  }

  private static DiagnosticException unknown(
      String tag, Event event, Source source, YamlEvents events) {
    Diagnostic error =
        Diagnostic.error("the tag " + tag + " is not supported: YAML holds only plain data here")
            .withHint("remove the tag; if it is text, quote this value");
    return new DiagnosticException(source.place(error, events.position(event)));
  }
}
