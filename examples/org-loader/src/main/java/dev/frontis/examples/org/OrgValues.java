package dev.frontis.examples.org;

import dev.frontis.api.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Org's values are all text. These are the ones that a site needs as something else. */
final class OrgValues {
  private static final Set<String> ALWAYS_TEXT =
      Set.of("title", "subtitle", "description", "author");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern TIMESTAMP =
      Pattern.compile("[<\\[](\\d{4}-\\d\\d-\\d\\d)(?: [^\\d\\s>\\]]+)?( \\d\\d?:\\d\\d)?[>\\]]");

  private OrgValues() {}

  static boolean isList(String key) {
    return key.equals("tags") || key.equals("categories");
  }

  /** Splits each line as {@code :a:b:}, as {@code a, b c} or, failing those, at spaces. */
  static List<String> list(String lines) {
    List<String> items = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      String separator = line.startsWith(":") ? ":" : line.contains(",") ? "," : "\\s";
      for (String item : line.split(separator, -1)) {
        if (!item.isBlank()) {
          items.add(item.strip());
        }
      }
    }
    return items;
  }

  static Object scalar(String key, String text) {
    if (ALWAYS_TEXT.contains(key)) {
      return text;
    }
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    if (WHOLE_NUMBER.matcher(text).matches()) {
      return Long.valueOf(text);
    }
    Matcher stamp = TIMESTAMP.matcher(text);
    Object date = Values.parseDate(stamp.matches() ? stamp.replaceFirst("$1$2") : text);
    return date == null ? text : date;
  }
}
