package dev.frontis.engine.internal.check;

import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Suggests a URL for a broken one. A new permalink style breaks thousands, so it must be quick. */
final class KnownUrls {
  // Spelling allows two edits, and each changes the count of at most two characters.
  private static final int MOST_ODD = 4;

  private record Url(String text, long parity) {}

  private final List<Url> urls;

  KnownUrls(Set<String> outputs) {
    urls =
        outputs.stream()
            .map(
                path ->
                    Names.file(path).equals("index.html")
                        ? path.substring(0, path.lastIndexOf('/') + 1)
                        : path)
            .sorted()
            .map(path -> new Url("/" + path, parity("/" + path)))
            .toList();
  }

  @Nullable String nearest(String wanted) {
    long parity = parity(wanted);
    return Spelling.nearest(
        wanted,
        urls.stream()
            .filter(url -> Long.bitCount(url.parity ^ parity) <= MOST_ODD)
            .map(Url::text)
            .toList());
  }

  /** Returns a bit for each character that occurs an odd number of times. */
  private static long parity(String text) {
    long bits = 0;
    for (int c : text.toLowerCase(Locale.ROOT).chars().toArray()) {
      bits ^= 1L << (c % 63);
    }
    return bits;
  }
}
