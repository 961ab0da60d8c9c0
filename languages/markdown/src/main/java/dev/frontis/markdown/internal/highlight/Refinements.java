package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.inline.Chars;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Distinctions that Rouge makes from a token's neighbours in its line. */
final class Refinements {
  private Refinements() {}

  /** Names that are defined or called, and Ruby's symbols. */
  static void calls(char[] code, int start, int end, @Nullable String[] classes, Style style) {
    int at = start;
    while (at < end) {
      int after = at;
      while (after < end && (Character.isLetterOrDigit(code[after]) || code[after] == '_')) {
        after++;
      }
      String name = classes[at];
      if (after > at && ("n".equals(name) || "nb".equals(name) || "no".equals(name))) {
        boolean member = at > start && code[at - 1] == '.';
        boolean called = after < end && code[after] == '(';
        if (follows(code, start, at, "class ") || follows(code, start, at, "module ")) {
          Arrays.fill(classes, at, after, "nc");
        } else if (follows(code, start, at, "def ")
            || follows(code, start, at, "function ")
            || follows(code, start, at, "fn ")
            || (member && style == Style.RUBY)) {
          Arrays.fill(classes, at, after, "nf");
        } else if (style == Style.JAVA && (member || called)) {
          String role = called ? (member ? "na" : "nf") : "n";
          Arrays.fill(classes, at, after, role);
        } else if (style == Style.RUBY && Chars.startsWith(code, after, end, ": ")) {
          Arrays.fill(classes, at, after + 1, "ss");
        }
      }
      at = after + 1;
    }
  }

  private static boolean follows(char[] code, int start, int at, String word) {
    return at - word.length() >= start && Chars.startsWith(code, at - word.length(), at, word);
  }

  /** Keys, and the markers of items and documents. */
  static void yaml(char[] code, int start, int end, @Nullable String[] classes) {
    int key = Chars.skipBlanks(code, start, end);
    if (Chars.startsWith(code, start, end, "---")) {
      Arrays.fill(classes, start, start + 3, "nn");
      return;
    }
    while (Chars.startsWith(code, key, end, "- ")) {
      classes[key] = "pi";
      key = Chars.skipBlanks(code, key + 1, end);
    }
    for (int at = key; at < end && "#\"'[{".indexOf(code[at]) < 0; at++) {
      if (code[at] == ':' && (at + 1 == end || code[at + 1] == ' ')) {
        Arrays.fill(classes, key, at, "na");
        classes[at] = "pi";
        int value = Chars.skipBlanks(code, at + 1, end);
        String word = new String(code, value, Chars.trimEnd(code, value, end) - value);
        if (word.equals("true") || word.equals("false") || word.equals("null")) {
          Arrays.fill(classes, value, value + word.length(), "no");
        }
        return;
      }
    }
  }

  /** The editor's lexer ends the name of a custom element at its hyphen. */
  static void html(char[] code, int start, int end, @Nullable String[] classes) {
    for (int at = start + 1; at < end; at++) {
      if ("nt".equals(classes[at - 1]) && "na".equals(classes[at]) && code[at] > ' ') {
        classes[at] = "nt";
      }
    }
  }

  /** The variables, directives and line comments of Sass, which is read as Less. */
  static void stylesheet(char[] code, int start, int end, @Nullable String[] classes) {
    int at = start;
    while (at < end) {
      int after = at + 1;
      if (!"s".equals(classes[at]) && !"cm".equals(classes[at])) {
        if (Chars.startsWith(code, at, end, "//") && (at == start || Chars.isBlank(code[at - 1]))) {
          Arrays.fill(classes, at, end, "c1");
          return;
        }
        if (code[at] == '$' || code[at] == '@') {
          while (after < end
              && (Chars.isLetterOrDigit(code[after]) || "-_".indexOf(code[after]) >= 0)) {
            after++;
          }
          String role = code[at] == '$' ? "nv" : "k";
          Arrays.fill(classes, at, after, role);
        } else if (code[at] == ':' && (after == end || Chars.isBlank(code[after]))) {
          classes[at] = "p";
        }
      }
      at = after;
    }
  }

  /** Options; and a command's name is plain where it is only part of a word. */
  static void shell(char[] code, int start, int end, @Nullable String[] classes) {
    int at = Chars.skipBlanks(code, start, end);
    while (at < end) {
      int after = at + 1;
      while (after < end && " \t=;|()`".indexOf(code[after]) < 0) {
        after++;
      }
      boolean option = code[at] == '-' && classes[at] == null && after > at + 1;
      boolean oneToken = Objects.equals(classes[at], classes[after - 1]);
      for (int i = at; i < after; i++) {
        boolean word = "nb".equals(classes[i]) || "k".equals(classes[i]);
        if (option && (word || classes[i] == null)) {
          classes[i] = "nt";
        } else if (word && !oneToken) {
          classes[i] = null;
        }
      }
      at = after + 1;
      at = at < end ? Chars.skipBlanks(code, at, end) : end;
    }
  }
}
