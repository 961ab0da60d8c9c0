package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Filters on text. */
enum TextFilter implements Filter {
  APPEND(1, 1),
  PREPEND(1, 1),
  UPCASE(0, 0),
  DOWNCASE(0, 0),
  CAPITALIZE(0, 0),
  STRIP(0, 0),
  LSTRIP(0, 0),
  RSTRIP(0, 0),
  STRIP_NEWLINES(0, 0),
  NEWLINE_TO_BR(0, 0),
  STRIP_HTML(0, 0),
  REMOVE(1, 1),
  REMOVE_FIRST(1, 1),
  REMOVE_LAST(1, 1),
  REPLACE(1, 2),
  REPLACE_FIRST(1, 2),
  REPLACE_LAST(2, 2),
  SPLIT(1, 1),
  TRUNCATE(0, 2),
  TRUNCATEWORDS(0, 2);

  private final int min;
  private final int max;

  TextFilter(int min, int max) {
    this.min = min;
    this.max = max;
  }

  @Override
  public @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context) {
    arguments.expect(min, max);
    String text = Values.toText(input);
    return switch (this) {
      case APPEND -> concat(text, arguments.text(0), context);
      case PREPEND -> concat(arguments.text(0), text, context);
      case UPCASE -> text.toUpperCase(Locale.ROOT);
      case DOWNCASE -> downcase(text);
      case CAPITALIZE -> capitalize(text);
      case STRIP -> Text.strip(text);
      case LSTRIP -> text.substring(Text.skipSpace(text, 0, text.length()));
      case RSTRIP -> text.substring(0, Text.skipSpaceBack(text, 0, text.length()));
      case STRIP_NEWLINES -> text.replace("\r\n", "\n").replace("\n", "");
      case NEWLINE_TO_BR -> text.replace("\r\n", "\n").replace("\n", "<br />\n");
      case STRIP_HTML -> HtmlStripper.strip(text);
      case REMOVE, REPLACE ->
          Replacer.replace(text, arguments.text(0), arguments.text(1), true, context);
      case REMOVE_FIRST, REPLACE_FIRST ->
          Replacer.replace(text, arguments.text(0), arguments.text(1), false, context);
      case REMOVE_LAST, REPLACE_LAST ->
          Replacer.replaceLast(text, arguments.text(0), arguments.text(1));
      case SPLIT -> split(text, arguments.text(0));
      case TRUNCATE -> input == null ? null : truncate(text, arguments);
      case TRUNCATEWORDS -> input == null ? null : truncateWords(text, arguments);
    };
  }

  private static String concat(String first, String second, Context context) {
    context.checkLength((long) first.length() + second.length());
    return first.concat(second);
  }

  /** Ruby has no special lower case for a sigma at the end of a word. */
  private static String downcase(String text) {
    return text.replace('Σ', 'σ').toLowerCase(Locale.ROOT);
  }

  private static String capitalize(String text) {
    if (text.isEmpty()) {
      return text;
    }
    int first = text.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + downcase(text.substring(Character.charCount(first)));
  }

  private static List<String> split(String text, String separator) {
    if (separator.equals(" ")) {
      return words(text, Long.MAX_VALUE);
    }
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end =
          separator.isEmpty() ? text.offsetByCodePoints(start, 1) : text.indexOf(separator, start);
      end = end < 0 ? text.length() : end;
      parts.add(text.substring(start, end));
      Lists.checkSize(parts.size());
      start = end + separator.length();
    }
    while (!parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    return parts;
  }

  /** Returns up to {@code limit} words, and then, if there is any, the rest of the text. */
  private static List<String> words(String text, long limit) {
    List<String> words = new ArrayList<>();
    int start = Text.skipSpace(text, 0, text.length());
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && !Text.isSpace(text.charAt(end))) {
        end++;
      }
      words.add(text.substring(start, end));
      Lists.checkSize(words.size());
      if (words.size() == limit && end < text.length()) {
        words.add(text.substring(end));
        break;
      }
      start = Text.skipSpace(text, end, text.length());
    }
    return words;
  }

  private static String truncate(String text, Arguments arguments) {
    long length = arguments.size() == 0 ? 50 : Values.toInteger(arguments.get(0));
    if (Text.length(text) <= length) {
      return text;
    }
    String ending = arguments.text(1, "...");
    int kept = (int) Math.max(0, Math.max(0, length) - Text.length(ending));
    return text.substring(0, text.offsetByCodePoints(0, kept)) + ending;
  }

  private static String truncateWords(String text, Arguments arguments) {
    long limit = Math.max(1, arguments.size() == 0 ? 15 : Values.toInteger(arguments.get(0)));
    List<String> words = words(text, limit);
    return words.size() <= limit
        ? text
        : String.join(" ", words.subList(0, (int) limit)) + arguments.text(1, "...");
  }
}
