package dev.frontis.plugins.assets;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The filters {@code fingerprint} and {@code integrity}, which hash a file of the built site.
 *
 * @param hashes the hash of each output that either has seen in this build, by its path
 */
record HashFilter(String name, Map<String, byte[]> hashes) implements LiquidFilter {
  /** The preview knows a fingerprinted style sheet by this many digits. */
  private static final int DIGITS = 12;

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    Object given = input instanceof Map<?, ?> file ? file.get("url") : input;
    if (!(given instanceof CharSequence) || !arguments.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error("the filter '" + name + "' takes the URL of a file, and no arguments")
              .withHint("write {{ '/site.css' | " + name + " }}"));
    }
    String url = given.toString();
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    String address = url.substring(0, end);
    String path = find(address, context);
    byte[] hash = Objects.requireNonNull(hashes.get(path));
    if (name.equals("integrity")) {
      return "sha256-" + Base64.getEncoder().encodeToString(hash);
    }
    // The copy lies beside the file, so that the relative addresses in it still hold.
    String mark = "." + HexFormat.of().formatHex(hash, 0, DIGITS / 2);
    context.publish(
        Asset.of(
            Escapes.urlPath("/" + marked(path, mark)), c -> c.site().output(path).orElseThrow()));
    return marked(address, mark) + url.substring(end);
  }

  private static String marked(String path, String mark) {
    return Names.withoutSuffix(path) + mark + Names.suffix(path);
  }

  /** Returns the output that an address means, with or without the site's URL and base path. */
  private String find(String address, Context context) {
    String host = Loose.text(context.config().get("url"), "");
    String base = Names.normalize(Urls.decode(context.basePath()));
    boolean whole = !host.isEmpty() && address.startsWith(host + "/");
    String path = Names.normalize(Urls.decode(whole ? address.substring(host.length()) : address));
    String bare =
        Names.isWithin(path, base) ? Names.normalize(path.substring(base.length())) : path;
    for (String candidate : whole ? List.of(bare) : List.of(path, bare)) {
      // No lock is held while the file renders, since it may itself hash other files.
      if (!hashes.containsKey(candidate)) {
        byte[] bytes = context.site().output(candidate).orElse(null);
        if (bytes == null) {
          continue;
        }
        hashes.computeIfAbsent(candidate, unused -> Hashes.sha256().digest(bytes));
      }
      return candidate;
    }
    Set<String> urls = new TreeSet<>();
    context.site().outputs().forEach(output -> urls.add("/" + output));
    throw new DiagnosticException(
        Diagnostic.error("the filter '" + name + "' finds no file at \"" + address + "\"")
            .withHint(
                Spelling.hint(
                    "/" + bare, urls, "give the URL of a file of the built site, from its root")));
  }
}
