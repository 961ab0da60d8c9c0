package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.html.Html;
import dev.frontis.api.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jinja's filters for texts and numbers. Those for lists are in {@link ListFilters}. */
final class Filters {
  private Filters() {}

  static @Nullable Object apply(String name, @Nullable Object value, Arguments given, Run run) {
    run.step();
    Callable added = run.jinja.filter(name);
    if (added != null) {
      List<@Nullable Object> all = new ArrayList<>(given.positional());
      all.add(0, value);
      return added.call(new Arguments(all, given.named()));
    }
    return switch (name) {
      case "default", "d" ->
          value instanceof Undefined || (given.flag(1, "boolean", false) && !Values.isTrue(value))
              ? given.get(0, "default_value", "")
              : value;
      case "safe", "string" -> Values.text(value);
      case "pprint" -> Values.literal(value);
      case "upper", "lower", "capitalize", "replace", "center" ->
          TextMethods.call(Values.text(value), name, given);
      case "trim" -> TextMethods.call(Values.text(value), "strip", given);
      case "title" -> TextMethods.capitalizeEach(Values.text(value), "[^-\\s({\\[<]++");
      case "escape", "e", "forceescape" -> escape(Values.text(value));
      case "striptags" -> stripTags(Values.text(value));
      case "urlencode" -> encode(value);
      case "tojson" -> JsonText.of(value, given.whole(0, "indent", -1));
      case "xmlattr" -> attributes(value);
      case "format" ->
          Formats.percent(
              Values.text(value),
              given.named().isEmpty() ? new Tuple(given.positional()) : given.named());
      case "indent" -> indent(Values.text(value), given);
      case "truncate" -> truncate(Values.text(value), given);
      case "wordwrap" -> wrap(Values.text(value), given);
      case "wordcount" ->
          Pattern.compile("(?U)\\w++").matcher(Values.text(value)).results().count();
      case "int" -> toWhole(value, given);
      case "float" -> toDecimal(value, given.get(0, "default", 0.0));
      case "abs" -> Arithmetic.apply(Values.decimal(value) < 0 ? "-" : "+", 0L, value);
      case "round" -> round(value, given);
      case "filesizeformat" -> fileSize(value, given.flag(0, "binary", false));
      case "attr" -> Members.get(value, given.required(0, "name"), run);
      default -> ListFilters.apply(name, value, given, run);
    };
  }

  private static String escape(String text) {
    Values.limit(text.length());
    return Escapes.html(text).replace("&quot;", "&#34;").replace("'", "&#39;");
  }

  private static String stripTags(String html) {
    return Html.of(html).text().strip().replaceAll("\\s++", " ");
  }

  private static String encode(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      Values.limit(Values.text(value).length());
      return Escapes.percentEncode(Values.text(value), "/_.-~");
    }
    List<String> pairs = new ArrayList<>();
    map.forEach((key, item) -> pairs.add(encode(key) + "=" + encode(item)));
    return String.join("&", pairs).replace("/", "%2F").replace("%20", "+");
  }

  private static String attributes(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    for (Object pair : Values.pairs(value)) {
      if (pair instanceof Tuple it && it.get(1) != null && !(it.get(1) instanceof Undefined)) {
        out.append(' ').append(escape(Values.text(it.get(0))));
        out.append("=\"").append(escape(Values.text(it.get(1)))).append('"');
      }
    }
    return out.toString();
  }

  private static String indent(String text, Arguments given) {
    Object width = given.get(0, "width", 4L);
    Object margin = width instanceof String ? width : Arithmetic.apply("*", " ", width);
    List<@Nullable Object> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      boolean moves =
          lines.isEmpty()
              ? given.flag(1, "first", false)
              : !line.isEmpty() || given.flag(2, "blank", false);
      lines.add(moves ? margin + line : line);
      Values.limit((long) lines.size() * Values.text(margin).length());
    }
    return TextMethods.join("\n", lines);
  }

  private static String truncate(String text, Arguments given) {
    int length = Math.max(0, given.whole(0, "length", 255));
    String end = given.text(2, "end", "...");
    if (text.codePointCount(0, text.length())
        <= (long) length + Math.max(0, given.whole(3, "leeway", 5))) {
      return text;
    }
    String kept = text.substring(0, text.offsetByCodePoints(0, Math.max(0, length - end.length())));
    int space = given.flag(1, "killwords", false) ? -1 : kept.lastIndexOf(' ');
    return (space < 0 ? kept : kept.substring(0, space)) + end;
  }

  private static String wrap(String text, Arguments given) {
    int width = Math.max(1, given.whole(0, "width", 79));
    boolean breaks = given.flag(1, "break_long_words", true);
    List<@Nullable Object> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      StringBuilder line = new StringBuilder();
      for (String word : paragraph.strip().split("\\s++", -1)) {
        boolean cut = breaks && word.length() > width;
        if (!line.isEmpty() && line.length() + 1 + (cut ? 1 : word.length()) > width) {
          lines.add(line.toString());
          line.setLength(0);
        }
        line.append(line.isEmpty() ? "" : " ").append(word);
        int from = 0;
        for (; cut && line.length() - from > width; from += width) {
          lines.add(line.substring(from, from + width));
        }
        line.delete(0, from);
      }
      lines.add(line.toString());
    }
    return TextMethods.join(given.text(2, "wrapstring", "\n"), lines);
  }

  private static @Nullable Object toWhole(@Nullable Object value, Arguments given) {
    if (Values.isWhole(value)) {
      return Values.whole(value);
    }
    try {
      String digits = Values.text(value).strip().replaceFirst("^0[xob]", "");
      return Long.parseLong(digits, given.whole(1, "base", 10));
    } catch (NumberFormatException e) {
      return toDecimal(value, null) instanceof Double number
          ? (Object) number.longValue()
          : given.get(0, "default", 0L);
    }
  }

  private static @Nullable Object toDecimal(@Nullable Object value, @Nullable Object fallback) {
    if (Values.isNumber(value)) {
      return Values.decimal(value);
    }
    String text = Values.text(value).strip();
    return text.matches("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?")
        ? (Object) Double.valueOf(text)
        : fallback;
  }

  private static @Nullable Object round(@Nullable Object value, Arguments given) {
    int digits = Math.max(-300, Math.min(300, given.whole(0, "precision", 0)));
    double number = Values.decimal(value);
    double scale = Math.pow(10, digits);
    return switch (given.text(1, "method", "common")) {
      case "ceil" -> Math.ceil(number * scale) / scale;
      case "floor" -> Math.floor(number * scale) / scale;
      default -> {
        Double rounded = Double.valueOf(Formats.fixed(number, digits));
        yield Values.isWhole(value) ? (Object) rounded.longValue() : rounded;
      }
    };
  }

  private static String fileSize(@Nullable Object value, boolean binary) {
    double size = Values.decimal(toDecimal(value, value));
    int base = binary ? 1024 : 1000;
    if (size < base) {
      return size == 1 ? "1 Byte" : (long) size + " Bytes";
    }
    int unit = -1;
    for (; size >= base && unit < 7; unit++) {
      size /= base;
    }
    return Formats.fixed(size, 1)
        + " "
        + (binary ? "KMGTPEZY".charAt(unit) + "iB" : "kMGTPEZY".charAt(unit) + "B");
  }
}
