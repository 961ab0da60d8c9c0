package dev.frontis.engine.internal.model;

import dev.frontis.api.text.Names;
import java.time.LocalDate;

/**
 * What the name of a file says: {@code 2024-03-05-my-post.md}.
 *
 * @param day the date as written, such as "2024-3-5", or "" if the name starts with none
 */
public record FileName(String day, String slug) {
  public static FileName of(String path) {
    String stem = Names.stem(path.endsWith(".liquid") ? Names.withoutSuffix(path) : path);
    int end = dateEnd(stem);
    return new FileName(end == 0 ? "" : stem.substring(0, end - 1), stem.substring(end));
  }

  /** Returns the length of a leading date and its dash, or 0. */
  private static int dateEnd(String stem) {
    int at = 0;
    for (int part = 0; part < 3; part++) {
      int start = at;
      while (at < stem.length() && stem.charAt(at) >= '0' && stem.charAt(at) <= '9') {
        at++;
      }
      int digits = at - start;
      boolean fits = part == 0 ? digits == 2 || digits == 4 : digits == 1 || digits == 2;
      if (!fits || !stem.startsWith("-", at++)) {
        return 0;
      }
    }
    return at;
  }

  /**
   * Returns the date.
   *
   * @throws java.time.DateTimeException if there is no such day
   */
  LocalDate date() {
    String[] parts = day.split("-", -1);
    int year = Integer.parseInt(parts[0]);
    return LocalDate.of(
        year >= 100 ? year : year + (year < 69 ? 2000 : 1900),
        Integer.parseInt(parts[1]),
        Integer.parseInt(parts[2]));
  }
}
