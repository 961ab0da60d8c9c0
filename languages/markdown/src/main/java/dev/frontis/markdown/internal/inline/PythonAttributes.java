package dev.frontis.markdown.internal.inline;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An attribute list as Python-Markdown's {@code attr_list} reads it.
 *
 * @param start the index of its opening brace
 * @param end the index after its closing brace
 * @param prose whether it is only words, as in {@code GET /users {id}}, and so is better shown
 */
public record PythonAttributes(Attributes values, int start, int end, boolean prose) {
  /** A value may hold braces, but not so many that each must be tried as the list's start. */
  private static final int MOST_BRACES = 8;

  private static final String FLAGS =
      " allowfullscreen async checked defer disabled markdown nowrap playsinline reversed ";

  /** The list that opens at a brace, if one does. */
  public static @Nullable PythonAttributes at(char[] text, int brace, int rangeEnd) {
    int end = Math.min(rangeEnd, brace + Attributes.LONGEST);
    boolean colon = brace + 1 < end && text[brace + 1] == ':';
    Attributes values = new Attributes();
    boolean prose = !colon;
    int first = Chars.skipBlanks(text, brace + (colon ? 2 : 1), end);
    int at = first;
    while (at < end && text[at] != '}') {
      int after = wordEnd(text, at, end, "={}");
      String word = new String(text, at, after - at);
      if (after < end && text[after] == '=' && isName(word)) {
        after = readValue(values, word.toLowerCase(Locale.ROOT), text, after + 1, end);
        prose = false;
      } else if (word.length() > 1 && (text[at] == '.' || text[at] == '#')) {
        values.put(text[at] == '#' ? "id" : "class", Escapes.resolve(text, at + 1, after));
        prose = false;
      } else if (isName(word)) {
        values.put(word, "");
        prose &= !Attributes.needsNoValue(word) && !FLAGS.contains(" " + word + " ");
      } else {
        return null;
      }
      if (after < 0) {
        return null;
      }
      boolean separated = after < end && (text[after] == ',' || text[after] == ';');
      at = Chars.skipBlanks(text, separated ? after + 1 : after, end);
    }
    return at > first && at < end ? new PythonAttributes(values, brace, at + 1, prose) : null;
  }

  /** The list that ends a heading or a cell, after a space. */
  public static @Nullable PythonAttributes trailing(Content content) {
    return last(content, ' ');
  }

  /** The list that is the last line of a paragraph. */
  public static @Nullable PythonAttributes below(Content content) {
    PythonAttributes list = last(content, '\n');
    return list == null || list.prose ? null : list;
  }

  private static @Nullable PythonAttributes last(Content content, char before) {
    char[] text = content.text;
    if (content.end == content.start || text[content.end - 1] != '}') {
      return null;
    }
    int tries = MOST_BRACES;
    for (int at = content.end - 2; at > content.start && text[at] != '\n' && tries > 0; at--) {
      if (text[at] == '{' && text[at - 1] == before) {
        PythonAttributes list = at(text, at, content.end);
        if (list != null && list.end == content.end) {
          return list;
        }
        tries--;
      }
    }
    return null;
  }

  /** The content that this list ends, without it. */
  public Content cutFrom(Content content) {
    return content.part(content.start, Chars.trimEnd(content.text, content.start, start));
  }

  private static int readValue(Attributes values, String name, char[] text, int start, int end) {
    if (start < end && (text[start] == '"' || text[start] == '\'')) {
      int after = Chars.after(text, start + 1, end, text[start] == '"' ? "\"" : "'");
      if (after > 0) {
        values.put(name, Escapes.resolve(text, start + 1, after - 1));
      }
      return after;
    }
    int after = wordEnd(text, start, end, "{}");
    int last = after > start && text[after - 1] == ',' ? after - 1 : after;
    values.put(name, Escapes.resolve(text, start, last));
    return after > start ? after : -1;
  }

  private static int wordEnd(char[] text, int start, int end, String stops) {
    int at = start;
    while (at < end && text[at] > ' ' && stops.indexOf(text[at]) < 0) {
      at++;
    }
    return at;
  }

  private static boolean isName(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (!Character.isLetterOrDigit(word.charAt(at)) && "-_:.".indexOf(word.charAt(at)) < 0) {
        return false;
      }
    }
    return !word.isEmpty();
  }
}
