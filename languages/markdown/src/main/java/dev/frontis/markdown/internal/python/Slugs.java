package dev.frontis.markdown.internal.python;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a heading's words into its id, as the functions of Python-Markdown and of {@code
 * pymdownx.slugs} do.
 *
 * @param form the normal form to put the words in, if any
 * @param ascii whether all other characters are dropped
 * @param joins whether a run of spaces and separators becomes one separator
 * @param letters the case, by the names that {@code pymdownx.slugs} has for it
 * @param encodes whether the id is percent-encoded
 */
public record Slugs(
    String separator,
    Normalizer.@Nullable Form form,
    boolean ascii,
    boolean joins,
    String letters,
    boolean encodes) {
  /** What {@code toc} does unless it is told otherwise. */
  public static Slugs standard(String separator) {
    return new Slugs(separator, Normalizer.Form.NFKD, true, true, "lower", false);
  }

  /**
   * Returns the function that an option names, or null if it is unknown.
   *
   * @param function a dotted name, or the arguments of a call of {@code pymdownx.slugs.slugify}
   */
  static @Nullable Slugs of(@Nullable Object function, String separator) {
    if (function == null) {
      return standard(separator);
    }
    if (function instanceof Map<?, ?> call) {
      return configured(call.get("kwds") instanceof Map<?, ?> given ? given : Map.of(), separator);
    }
    return switch (function.toString()) {
      case "markdown.extensions.toc.slugify" -> standard(separator);
      case "markdown.extensions.toc.slugify_unicode" ->
          new Slugs(separator, null, false, true, "lower", false);
      case "pymdownx.slugs.uslugify" -> preset(separator, "lower", false);
      case "pymdownx.slugs.uslugify_encoded" -> preset(separator, "lower", true);
      case "pymdownx.slugs.uslugify_cased" -> preset(separator, "none", false);
      case "pymdownx.slugs.uslugify_cased_encoded" -> preset(separator, "none", true);
      case "pymdownx.slugs.gfm" -> preset(separator, "lower-ascii", false);
      case "pymdownx.slugs.gfm_encoded" -> preset(separator, "lower-ascii", true);
      default -> null;
    };
  }

  private static Slugs preset(String separator, String letters, boolean encodes) {
    return new Slugs(separator, Normalizer.Form.NFC, false, false, letters, encodes);
  }

  private static Slugs configured(Map<?, ?> arguments, String separator) {
    Normalizer.Form form = Normalizer.Form.NFC;
    for (Normalizer.Form known : Normalizer.Form.values()) {
      form = known.name().equals(arguments.get("normalize")) ? known : form;
    }
    boolean encodes = Boolean.TRUE.equals(arguments.get("percent_encode"));
    return new Slugs(separator, form, false, false, String.valueOf(arguments.get("case")), encodes);
  }

  /** Returns the id of some words, which may be empty. */
  public String of(String words) {
    String text = form == null ? words : Normalizer.normalize(words, form);
    String slug = joins ? joined(cased(kept(text).strip())) : spaced(text);
    return encodes ? encoded(slug) : slug;
  }

  /** These functions also drop what looks like a tag, even if it stood in code. */
  private String spaced(String text) {
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf('<'); open >= 0; open = text.indexOf('<', done)) {
      int close = text.indexOf('>', open);
      if (close < 0) {
        break;
      }
      rest.append(text, done, open);
      done = close + 1;
    }
    String words = rest.append(text, done, text.length()).toString().strip();
    return kept(cased(words)).replace(" ", separator);
  }

  private String kept(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (ascii && c >= 128) {
        continue;
      }
      if (c == ' ' || (joins && (Character.isWhitespace(c) || Character.isSpaceChar(c)))) {
        kept.append(' ');
      } else if (c == '-' || isWord(c)) {
        kept.appendCodePoint(c);
      }
    }
    return kept.toString();
  }

  /** Python counts fractions and Roman numerals as parts of words, but no combining marks. */
  private static boolean isWord(int c) {
    int type = Character.getType(c);
    return c == '_'
        || Character.isLetterOrDigit(c)
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }

  private String cased(String text) {
    if (letters.equals("lower")) {
      return text.toLowerCase(Locale.ROOT);
    }
    if (letters.equals("fold")) {
      // By way of capitals a sharp s becomes "ss". Folding knows no final sigma.
      return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }
    char[] chars = text.toCharArray();
    for (int at = 0; letters.equals("lower-ascii") && at < chars.length; at++) {
      chars[at] = chars[at] < 128 ? Character.toLowerCase(chars[at]) : chars[at];
    }
    return new String(chars);
  }

  private String joined(String text) {
    StringBuilder slug = new StringBuilder(text.length());
    boolean inGap = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean gap = c == ' ' || separator.indexOf(c) >= 0;
      if (!gap) {
        slug.append(c);
      } else if (!inGap) {
        slug.append(separator);
      }
      inGap = gap;
    }
    return slug.toString();
  }

  private static String encoded(String slug) {
    StringBuilder out = new StringBuilder();
    for (byte b : slug.getBytes(StandardCharsets.UTF_8)) {
      if (b >= 0 && (Character.isLetterOrDigit(b) || "_.-~/".indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }
}
