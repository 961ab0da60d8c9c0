package dev.frontis.markdown.internal.kramdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The contents of {@code {: #id .class key="value" name}}. */
final class AttributeList {
  private final List<String> references = new ArrayList<>(0);
  private final Map<String, String> values = new LinkedHashMap<>(4);

  /** The index of the brace that closes a list whose inside starts here, or -1. */
  static int close(Context context, String text, int from) {
    int escaped = -1;
    for (int i = text.indexOf('}', from); i >= 0; i = text.indexOf('}', i + 1)) {
      if (i == from || text.charAt(i - 1) != '\\') {
        context.waste(i - from);
        return i;
      }
      escaped = i;
    }
    context.waste(text.length() - from);
    return escaped;
  }

  /** The index after an inline attribute list that starts here, or -1. */
  static int end(Context context, String text, int start) {
    char first = Chars.at(text, start + 2);
    if (!text.startsWith("{:", start) || first == ':' || first == '/' || first == '}') {
      return -1;
    }
    int close = close(context, text, start + 2);
    return close < 0 ? -1 : close + 1;
  }

  /** Adds to a class attribute. */
  static void addClass(Map<String, String> attributes, String name) {
    String old = attributes.get("class");
    String joined = old == null ? name : old + " " + name;
    attributes.put("class", joined.substring(Chars.skipSpace(joined, 0)));
  }

  boolean refersTo(String name) {
    return references.contains(name);
  }

  /**
   * What the ids of terms start with, if {@code auto_ids} or {@code auto_ids-PREFIX} asks for any.
   */
  @Nullable String termIdPrefix() {
    for (String reference : references) {
      if (reference.equals("auto_ids") || reference.startsWith("auto_ids-")) {
        return reference.substring(Math.min(reference.length(), "auto_ids-".length()));
      }
    }
    return null;
  }

  Map<String, String> values() {
    return values;
  }

  /** Adds what the inside of a list says. A word that is no attribute is passed over. */
  AttributeList read(Context context, String text) {
    int i = Chars.skipSpace(text, 0);
    while (i < text.length()) {
      int end = readPair(context, text, i);
      if (end < 0) {
        end = i;
        while (end < text.length() && !Chars.isSpace(text.charAt(end))) {
          end++;
        }
        readWord(text.substring(i, end));
      }
      i = Chars.skipSpace(text, end);
    }
    return this;
  }

  private int readPair(Context context, String text, int start) {
    int equals = Chars.skipLabel(text, start);
    char quote = Chars.at(text, equals + 1);
    if (equals == start || Chars.at(text, equals) != '=' || !Chars.isQuote(quote)) {
      return -1;
    }
    StringBuilder value = new StringBuilder();
    for (int i = equals + 2; i < text.length(); i++) {
      char c = text.charAt(i);
      char next = Chars.at(text, i + 1);
      if (c == '\\' && (next == quote || next == '}')) {
        value.append(next);
        i++;
      } else if (c == quote && (next == Chars.NONE || Chars.isSpace(next))) {
        values.put(text.substring(start, equals), value.toString());
        return i + 1;
      } else {
        value.append(c);
      }
    }
    context.waste(text.length() - start);
    return -1;
  }

  private void readWord(String word) {
    if (Chars.skipLabel(word, 0) == word.length()) {
      references.add(word);
      return;
    }
    for (int i = 0; i < word.length(); i = selectorEnd(word, i)) {
      if (selectorEnd(word, i) == i) {
        return;
      }
    }
    StringBuilder classes = new StringBuilder();
    for (int i = 0; i < word.length(); i = selectorEnd(word, i)) {
      String name = word.substring(i + 1, selectorEnd(word, i));
      if (word.charAt(i) == '#') {
        values.put("id", name);
      } else {
        values.putIfAbsent("class", "");
        classes.append(classes.length() == 0 ? "" : " ").append(name);
      }
    }
    if (classes.length() > 0) {
      addClass(values, classes.toString());
    }
  }

  /** The end of the {@code .class} or {@code #id} that starts here; the start if there is none. */
  private static int selectorEnd(String word, int start) {
    int i = start + 1;
    if (word.charAt(start) == '.') {
      while (i < word.length() && word.charAt(i) != '.' && word.charAt(i) != '#') {
        i++;
      }
    } else if (word.charAt(start) == '#' && Chars.isAsciiLetter(Chars.at(word, i))) {
      while (Chars.isAsciiWord(Chars.at(word, i)) || "-:".indexOf(Chars.at(word, i)) >= 0) {
        i++;
      }
    }
    return i == start + 1 ? start : i;
  }

  void addReferencesOf(AttributeList other) {
    references.addAll(other.references);
  }

  /** Sets the attributes: first those of the named lists that this one refers to, then its own. */
  void applyTo(Context context, Map<String, String> attributes) {
    applyTo(context, attributes, new ArrayList<>(0));
  }

  private void applyTo(Context context, Map<String, String> attributes, List<String> open) {
    for (String reference : references) {
      AttributeList named = context.namedAttributes.get(reference);
      if (named != null && !open.contains(reference)) {
        context.enter();
        context.waste(32);
        open.add(reference);
        named.applyTo(context, attributes, open);
        open.remove(open.size() - 1);
        context.leave();
      }
    }
    for (Map.Entry<String, String> entry : values.entrySet()) {
      context.waste(entry.getValue().length());
      if (entry.getKey().equals("class")) {
        context.waste(attributes.getOrDefault("class", "").length());
        addClass(attributes, entry.getValue());
      } else {
        attributes.put(entry.getKey(), entry.getValue());
      }
    }
  }
}
