package dev.frontis.markdown.internal.inline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An attribute list, such as {@code {#id .class key="value"}}, with or without a leading colon. */
public final class Attributes {
  static final int LONGEST = 2000;

  /** Starts of attributes that no sentence in braces has. MkDocs projects open lists with them. */
  private static final List<String> TELLING =
      List.of("data-", "{ id=", "id=\"", "class=\"", "style=\"", "title=\"");

  /** The attributes that need no value, beside those that start with "data-". */
  private static final String BARE = " autoplay controls download hidden loop muted open ";

  private final Map<String, String> values = new LinkedHashMap<>();
  private final StringBuilder classes = new StringBuilder();
  private boolean toc;

  /** Adds the list that opens at a brace, and returns the index after it; -1 if it is not one. */
  public int read(char[] text, int brace, int rangeEnd) {
    int end = Math.min(rangeEnd, brace + LONGEST);
    boolean colon = brace + 1 < end && text[brace + 1] == ':';
    int at = Chars.skipBlanks(text, brace + (colon ? 2 : 1), end);
    while (at < end) {
      at = readOne(text, at, end, colon);
      if (at < 0) {
        return -1;
      }
      // Material's manual puts a comma after a quoted value, and so its users do.
      boolean comma = at < end && text[at] == ',' && text[at - 1] == '"';
      at = Chars.skipBlanks(text, comma ? at + 1 : at, end);
      if (at < end && text[at] == '}') {
        return at + 1;
      }
    }
    return -1;
  }

  /**
   * The list that fills a range, if it cannot be mistaken for prose: it opens with a colon, an id,
   * a class or one of the {@link #TELLING} names.
   */
  public static @Nullable Attributes filling(char[] text, int start, int end) {
    int first = Chars.skipBlanks(text, start + 1, end);
    if (first >= end
        || text[start] != '{'
        || (":#.".indexOf(text[first]) < 0 && !isTelling(text, start, first, end))) {
      return null;
    }
    Attributes attributes = new Attributes();
    return attributes.read(text, start, end) == end ? attributes : null;
  }

  private static boolean isTelling(char[] text, int brace, int first, int end) {
    for (String opening : TELLING) {
      if (Chars.startsWith(text, first, end, opening)
          || Chars.startsWith(text, brace, end, opening)) {
        return true;
      }
    }
    return false;
  }

  /** Where the list that ends a heading or an info string opens, after a blank; or -1. */
  public static int trailing(char[] text, int start, int end) {
    if (end > start && text[end - 1] == '}') {
      for (int at = end - 2; at > start && text[at] != '\n'; at--) {
        if (text[at] == '{' && Chars.isBlank(text[at - 1])) {
          return filling(text, at, end) != null ? at : -1;
        }
      }
    }
    return -1;
  }

  private int readOne(char[] text, int start, int end, boolean colon) {
    char sign = text[start];
    int name = sign == '#' || sign == '.' ? start + 1 : start;
    int at = name;
    while (at < end && (Character.isLetterOrDigit(text[at]) || "-_:".indexOf(text[at]) >= 0)) {
      at++;
    }
    if (at == name) {
      return -1;
    }
    String word = new String(text, name, at - name);
    if (name > start) {
      put(sign == '#' ? "id" : "class", word);
      return at;
    }
    if (at < end && text[at] == '=') {
      return readValue(word.toLowerCase(Locale.ROOT), text, at + 1, end);
    }
    if (needsNoValue(word)) {
      put(word, "");
      return at;
    }
    toc |= word.equals("toc");
    return colon && word.equals("toc") ? at : -1;
  }

  private int readValue(String name, char[] text, int start, int end) {
    if (start < end && (text[start] == '"' || text[start] == '\'')) {
      int after = Links.titleEnd(text, start, end);
      if (after > 0) {
        put(name, Escapes.resolve(text, start + 1, after - 1));
      }
      return after;
    }
    int at = start;
    while (at < end && text[at] > ' ' && text[at] != '}' && text[at] != '{') {
      at++;
    }
    put(name, Escapes.resolve(text, start, at));
    return at > start ? at : -1;
  }

  static boolean needsNoValue(String name) {
    return name.startsWith("data-") || BARE.contains(" " + name + " ");
  }

  void put(String name, String value) {
    if (name.equals("class")) {
      classes.append(classes.length() == 0 ? "" : " ").append(value);
    } else {
      values.put(name, value);
    }
  }

  /** Adds a later list: its classes join these, and its other values win. */
  public void addAll(Attributes later) {
    values.putAll(later.values);
    if (later.classes.length() > 0) {
      put("class", later.classes.toString());
    }
    toc |= later.toc;
  }

  /** What two lists say together, if there is either. */
  public static @Nullable Attributes both(@Nullable Attributes first, @Nullable Attributes second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Attributes both = new Attributes();
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** Whether the list asks for a table of contents. */
  public boolean toc() {
    return toc;
  }

  public @Nullable String id() {
    return values.get("id");
  }

  public @Nullable String value(String name) {
    return values.get(name);
  }

  public boolean hasClass(String name) {
    return (" " + classes + " ").contains(" " + name + " ");
  }

  /** The attributes by name, not escaped. */
  public Map<String, String> toMap() {
    Map<String, String> all = new LinkedHashMap<>(values);
    if (classes.length() > 0) {
      all.put("class", classes.toString());
    }
    return all;
  }
}
