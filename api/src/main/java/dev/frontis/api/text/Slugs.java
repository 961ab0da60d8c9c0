package dev.frontis.api.text;

import java.text.Normalizer;
import java.util.Locale;

/** Makes the part of a URL that stands for a title, in Jekyll's and Bridgetown's modes. */
public final class Slugs {
  private static final String PRETTY = "._~!$&'()+,;=@";

  private Slugs() {}

  /**
   * Replaces each run of characters that the mode does not keep with one hyphen, and drops a hyphen
   * at either end.
   *
   * @param mode {@code raw} keeps all but white space; {@code default} and {@code simple} keep
   *     letters and digits; {@code pretty} also keeps the punctuation that a URL may hold; {@code
   *     ascii} keeps ASCII letters and digits; {@code latin} takes accents off first. Any other
   *     mode, such as {@code none}, replaces nothing.
   * @param cased whether capital letters stay
   */
  public static String slugify(String text, String mode, boolean cased) {
    String slug =
        switch (mode) {
          case "raw", "default", "simple", "pretty", "ascii" -> hyphenate(text, mode);
          case "latin" -> hyphenate(withoutAccents(text), "ascii");
          default -> text;
        };
    if (cased) {
      return slug;
    }
    // Java writes a final sigma at the end of a word; Ruby does not, and URLs must agree.
    return slug.replace('Σ', 'σ').toLowerCase(Locale.ROOT);
  }

  private static String hyphenate(String text, String mode) {
    StringBuilder slug = new StringBuilder(text.length());
    boolean inRun = false;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      boolean kept = keeps(mode, c);
      if (kept) {
        slug.appendCodePoint(c);
      } else if (!inRun) {
        slug.append('-');
      }
      inRun = !kept;
    }
    int start = !slug.isEmpty() && slug.charAt(0) == '-' ? 1 : 0;
    int end = slug.length();
    return slug.substring(start, end > start && slug.charAt(end - 1) == '-' ? end - 1 : end);
  }

  private static boolean keeps(String mode, int c) {
    return switch (mode) {
      case "raw" -> c != ' ' && (c < '\t' || c > '\r');
      case "ascii" -> c < 128 && Character.isLetterOrDigit(c);
      case "pretty" -> isWordPart(c) || PRETTY.indexOf(c) >= 0;
      default -> isWordPart(c);
    };
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Covers Latin-1 and Latin Extended-A, as Jekyll does; other letters are left to be dropped. */
  private static String withoutAccents(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c >= 'À' && c <= 'ž') || c == 'ẞ') {
        plain.append(spelling(c));
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static String spelling(char c) {
    int single = "ÐðĐđØøĦħıĸĿŀŁłŦŧ×".indexOf(c);
    if (single >= 0) {
      return "DdDdOoHhikLlLlTtx".substring(single, single + 1);
    }
    int pair = "ÆæÞþßẞĲĳŉŊŋŒœ".indexOf(c);
    if (pair >= 0) {
      return "AEaeThthssSSIJij'nNGngOEoe".substring(2 * pair, 2 * pair + 2);
    }
    return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).substring(0, 1);
  }

  /** Returns "My Post" for "my-post". */
  public static String titleize(String slug) {
    StringBuilder title = new StringBuilder();
    for (String word : slug.split("-", -1)) {
      int first = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
      title.append(word.substring(0, first).toUpperCase(Locale.ROOT));
      title.append(word.substring(first).toLowerCase(Locale.ROOT)).append(' ');
    }
    return title.toString().strip();
  }
}
