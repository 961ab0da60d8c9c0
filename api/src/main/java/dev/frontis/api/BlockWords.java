package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A text as its runs of letters and digits, in lower case. Formats differ in their punctuation, so
 * this is what can be compared in a format that only a plugin knows.
 */
final class BlockWords {
  /** A word, its offsets, and the offset at which its line starts. */
  record Word(String text, int start, int end, int lineStart) {}

  private BlockWords() {}

  static List<Word> scan(String text) {
    List<Word> words = new ArrayList<>();
    int lineStart = 0;
    int at = 0;
    while (at < text.length()) {
      int start = at;
      while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        words.add(
            new Word(text.substring(start, at).toLowerCase(Locale.ROOT), start, at, lineStart));
      } else if (text.charAt(at++) == '\n') {
        lineStart = at;
      }
    }
    return words;
  }

  static List<String> of(String text) {
    List<String> texts = new ArrayList<>();
    for (Word word : scan(text)) {
      texts.add(word.text());
    }
    return texts;
  }
}
