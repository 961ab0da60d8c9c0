package dev.frontis.plugins.samples.page;

import dev.frontis.api.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A block of code that is marked as a sample, or as what samples read or produce.
 *
 * @param words its marks, such as {@code check} or {@code input=a.txt}, without quotes
 */
public record Listing(String language, List<String> words, String text) {
  static final String CHECK = "check";
  static final String INPUT = "input";
  static final String OUTPUT = "output";
  static final String HIDDEN = "hidden";

  private static final Pattern WORD = Pattern.compile("(?:[^\\s{}\"']|\"[^\"]*+\"|'[^']*+')++");

  /** Returns the words of what follows a fence, where a class such as ".check" counts as one. */
  static List<String> words(String info) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(info); word.find(); ) {
      words.add(word.group().replaceAll("^\\.|[\"']", ""));
    }
    return words;
  }

  /** Returns whether these words make a block a listing. */
  static boolean isMarked(List<String> words) {
    Listing marks = new Listing("", words, "");
    return marks.has(CHECK) || marks.value(OUTPUT) != null || marks.value(INPUT) != null;
  }

  /** Returns whether a block of Java has a word like "chek", which would leave it unchecked. */
  static boolean missesCheck(String language, List<String> words) {
    return language.equalsIgnoreCase("java")
        && words.stream().anyMatch(word -> Spelling.nearest(word, List.of(CHECK)) != null);
  }

  boolean has(String word) {
    return words.contains(word);
  }

  /** Returns what follows a word and "=", or "" for the word alone, or null if it is not there. */
  @Nullable String value(String name) {
    for (String word : words) {
      if (word.startsWith(name + "=")) {
        return word.substring(name.length() + 1);
      }
    }
    return has(name) && !name.equals(INPUT) ? "" : null;
  }
}
