package dev.frontis.plugins.docs;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Terms and their meanings, as a tree of letters, so that many cost no more to find than one. */
final class Glossary {
  /** A term that was found: where it ends, and what it means. */
  record Found(int end, String meaning) {}

  private final Map<Character, Glossary> longer = new HashMap<>(2);
  private @Nullable String meaning;

  /** With no text, the term is no longer found. */
  void define(String term, @Nullable String text) {
    Glossary node = this;
    for (int at = 0; at < term.length(); at++) {
      node = node.longer.computeIfAbsent(term.charAt(at), letter -> new Glossary());
    }
    node.meaning = text;
  }

  /** Returns the longest term that starts at an index and touches no word, or null. */
  @Nullable Found at(String text, int start) {
    if (start > 0 && isOfWord(text.codePointBefore(start))) {
      return null;
    }
    Found found = null;
    Glossary node = longer.get(text.charAt(start));
    for (int end = start + 1; node != null; end++) {
      boolean last = end == text.length();
      if (node.meaning != null && (last || !isOfWord(text.codePointAt(end)))) {
        found = new Found(end, node.meaning);
      }
      node = last ? null : node.longer.get(text.charAt(end));
    }
    return found;
  }

  private static boolean isOfWord(int c) {
    return c == '_'
        || Character.isAlphabetic(c)
        || Character.isDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
