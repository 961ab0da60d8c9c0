package dev.frontis.examples.readingtime;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import java.util.regex.Pattern;

/** The estimate that the three extensions share. */
final class ReadingTime {
  /** Extensions of one name get the same settings: those under this key of the site's config. */
  static final String NAME = "reading_time";

  /** The key of a page's data that holds its estimate. */
  static final String KEY = "minutes";

  private static final Pattern TAG = Pattern.compile("<[^<>]*>");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]\\S*");

  private ReadingTime() {}

  static long minutes(String text, Context context) {
    long pace = context.settings().getLong("words_per_minute").orElse(200L);
    if (pace < 1) {
      throw new DiagnosticException(
          Diagnostic.error(NAME + ".words_per_minute is " + pace)
              .withHint("set it to 1 or more in the site's config"));
    }
    long words = WORD.matcher(TAG.matcher(text).replaceAll(" ")).results().count();
    return words == 0 ? 1 : (words - 1) / pace + 1;
  }
}
