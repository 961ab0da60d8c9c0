package dev.frontis.plugins.mkdocs.jinja;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The methods of Python's strings. */
final class TextMethods {
  private TextMethods() {}

  static Object call(String text, String name, Arguments given) {
    return switch (name) {
      case "upper" -> text.toUpperCase(Locale.ROOT);
      case "lower", "casefold" -> text.toLowerCase(Locale.ROOT);
      case "capitalize" -> capitalize(text);
      case "title" -> capitalizeEach(text, "\\p{L}++");
      case "strip", "lstrip", "rstrip" -> strip(text, name, given.get(0, "chars", null));
      case "startswith", "endswith" -> hasEnd(text, name, given.required(0, "text"));
      case "removeprefix" ->
          text.startsWith(first(given)) ? text.substring(first(given).length()) : text;
      case "removesuffix" ->
          text.substring(
              0, text.length() - (text.endsWith(first(given)) ? first(given).length() : 0));
      case "replace" -> replace(text, given);
      case "split" -> split(text, given.get(0, "sep", null), given.whole(1, "maxsplit", -1));
      case "rsplit" -> splitFromEnd(text, given);
      case "splitlines" -> new Owned.Items(text.lines().toList());
      case "partition" -> partition(text, first(given), text.indexOf(first(given)), false);
      case "rpartition" -> partition(text, first(given), text.lastIndexOf(first(given)), true);
      case "join" -> join(text, Values.items(given.required(0, "items")));
      case "find", "index" -> (long) text.indexOf(first(given), given.whole(1, "start", 0));
      case "rfind", "rindex" -> (long) text.lastIndexOf(first(given));
      case "count" -> split(text, first(given), -1).size() - 1L;
      case "format" -> Formats.braces(text, given);
      case "ljust" -> pad(text, '<', given.whole(0, "width", 0), given.text(1, "fillchar", " "));
      case "rjust" -> pad(text, '>', given.whole(0, "width", 0), given.text(1, "fillchar", " "));
      case "center" -> pad(text, 'c', given.whole(0, "width", 80), given.text(1, "fillchar", " "));
      case "zfill" -> pad(text, '=', given.whole(0, "width", 0), "0");
      case "isdigit", "isnumeric", "isdecimal" -> text.matches("\\p{Nd}++");
      case "isalpha" -> text.matches("\\p{L}++");
      case "isalnum" -> text.matches("[\\p{L}\\p{N}]++");
      case "isspace" -> !text.isEmpty() && text.isBlank();
      case "islower" -> text.matches("[^\\p{Lu}\\p{Ll}]*+\\p{Ll}\\P{Lu}*+");
      case "isupper" -> text.matches("[^\\p{Lu}\\p{Ll}]*+\\p{Lu}\\P{Ll}*+");
      default -> throw new Failure("a text has no method \"" + name + "\"");
    };
  }

  private static String first(Arguments given) {
    return Values.text(given.required(0, "text"));
  }

  static String capitalize(String text) {
    int end = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
    return text.substring(0, end).toUpperCase(Locale.ROOT)
        + text.substring(end).toLowerCase(Locale.ROOT);
  }

  static String capitalizeEach(String text, String word) {
    return Pattern.compile(word)
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(capitalize(found.group())));
  }

  private static String strip(String text, String method, @Nullable Object chars) {
    String cut = chars == null ? " \t\n\r\f\u00a0" : Values.text(chars);
    int start = 0;
    int end = text.length();
    while (!method.equals("rstrip") && start < end && cut.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (!method.equals("lstrip") && start < end && cut.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean hasEnd(String text, String method, @Nullable Object ends) {
    for (Object end : ends instanceof List<?> list ? list : Collections.singletonList(ends)) {
      if (method.equals("endswith")
          ? text.endsWith(Values.text(end))
          : text.startsWith(Values.text(end))) {
        return true;
      }
    }
    return false;
  }

  private static String replace(String text, Arguments given) {
    String old = Values.text(given.required(0, "old"));
    String with = Values.text(given.required(1, "new"));
    if (old.isEmpty()) {
      Values.limit((text.length() + 1L) * with.length());
      return text.replace(old, with);
    }
    return join(with, split(text, old, given.whole(2, "count", -1)));
  }

  private static List<@Nullable Object> split(String text, @Nullable Object separator, int most) {
    int limit = most < 0 || most == Integer.MAX_VALUE ? -1 : most + 1;
    if (separator == null) {
      Owned.Items words = new Owned.Items(List.of(text.stripLeading().split("\\s++", limit)));
      words.remove("");
      return words;
    } else if (Values.text(separator).isEmpty()) {
      throw new Failure("the separator is empty");
    }
    return new Owned.Items(List.of(text.split(Pattern.quote(Values.text(separator)), limit)));
  }

  private static List<@Nullable Object> splitFromEnd(String text, Arguments given) {
    Object separator = given.get(0, "sep", null);
    List<@Nullable Object> parts =
        split(
            reverse(text),
            separator == null ? null : reverse(Values.text(separator)),
            given.whole(1, "maxsplit", -1));
    parts.replaceAll(part -> reverse(Values.text(part)));
    Collections.reverse(parts);
    return parts;
  }

  static String reverse(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static Tuple partition(String text, String separator, int at, boolean fromEnd) {
    return new Tuple(
        at >= 0
            ? List.of(text.substring(0, at), separator, text.substring(at + separator.length()))
            : fromEnd ? List.of("", "", text) : List.of(text, "", ""));
  }

  static String join(String separator, List<@Nullable Object> items) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : separator).append(Values.text(items.get(i)));
      Values.limit(out.length());
    }
    return out.toString();
  }

  /**
   * Fills a text up to a width.
   *
   * @param align a sign of Python's formats, or 'c' to round as the method {@code center} does
   */
  static String pad(String text, char align, int width, String fill) {
    Values.limit((long) width * fill.length());
    int missing = Math.max(0, Math.max(0, width) - text.codePointCount(0, text.length()));
    if (align == '=' && (text.startsWith("-") || text.startsWith("+"))) {
      return text.charAt(0) + fill.repeat(missing) + text.substring(1);
    }
    int before =
        switch (align) {
          case '<' -> 0;
          case '^' -> missing / 2;
          case 'c' -> missing / 2 + (missing & width & 1);
          default -> missing;
        };
    return fill.repeat(before) + text + fill.repeat(missing - before);
  }
}
