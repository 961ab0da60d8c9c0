package dev.frontis.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spots front matter that no loader claimed, so that a page never loses it without a word. */
final class NearMisses {
  private static final String RUN_RUBY =
      "run \"frontis plugins add ruby\", or write it as YAML between two lines of ---";

  /** How many characters at the top of a file are looked at. */
  static final int WINDOW = 8192;

  private static final List<String> FENCES = List.of("---", "+++", ";;;");
  private static final String[][] COMMENTS = {
    {"<!--", "-->"},
    {"/*", "*/"},
    {"{% comment %}", "{% endcomment %}"},
    {"<%#", "%>"},
    {"<?xml", "?>"},
    {"<!DOCTYPE", ">"},
    {"<!doctype", ">"},
    {"//", "\n"}
  };

  private final Source file;
  private final String text;

  private NearMisses(Source file) {
    this.file = file;
    this.text = file.text().substring(0, Math.min(WINDOW, file.text().length()));
  }

  /** Returns an error for a label that nothing reads, a warning for a likely slip, or null. */
  static @Nullable Diagnostic find(Source file) {
    String extension = file.extension();
    int start = file.start();
    // In these files a row of dashes belongs to the language.
    if (start >= WINDOW || List.of("diff", "patch", "yml", "yaml", "sql").contains(extension)) {
      return null;
    }
    return new NearMisses(file).at(start);
  }

  private @Nullable Diagnostic at(int start) {
    String line = line(start).strip();
    if (line.isEmpty()) {
      return null;
    }
    if (Character.isLetterOrDigit(line.charAt(0))) {
      return lacksOpeningFence(start)
          ? warning(start, "this looks like front matter, but has no opening line")
              .withHint("put a line of --- above it")
          : null;
    }
    String next = line(nextLine(start)).strip();
    int run = 1;
    while (run < line.length() && line.charAt(run) == line.charAt(0)) {
      run++;
    }
    String label = line.substring(run).strip();
    if (run == 3 && text.startsWith("---", start) && isLabel(label)) {
      return file.error(start, "no loader reads front matter labelled \"" + label + "\"")
          .withHint(
              label.equals("ruby")
                  ? RUN_RUBY
                  : "write it as YAML, TOML or JSON, or add a plugin that reads " + label);
    }
    if (run >= 3 && isRuby(line, label, next)) {
      return warning(start, "this Ruby front matter is not run, and stays in the page")
          .withHint(RUN_RUBY);
    }
    if (isMistypedFence(line, run, label) && isKeyLine(next)) {
      return warning(start, "this looks like front matter, but no loader reads its opening line")
          .withHint(
              "open and close it with exactly --- at the start of a line; +++ and ;;; need their loaders turned on");
    }
    boolean braced = line.equals("{") && List.of("md", "markdown").contains(file.extension());
    if (braced && (next.startsWith("//") || next.startsWith("/*"))) {
      return warning(nextLine(start), "this looks like JSON front matter, but JSON has no comments")
          .withHint("remove the comment");
    }
    if (braced && isKeyLine(next.replace('\'', '"'))) {
      return warning(start, "this looks like JSON front matter, but its keys are not quoted")
          .withHint("put each key in double quotes");
    }
    return afterComments(start);
  }

  /** One line above dashes may be a heading, and prose starts with a capital. */
  private boolean lacksOpeningFence(int start) {
    if (!List.of("md", "markdown", "html").contains(file.extension())) {
      return false;
    }
    int keys = 0;
    for (int at = start; at < text.length(); at = nextLine(at)) {
      String line = line(at).stripTrailing();
      if (line.equals("---")) {
        return keys > 1;
      }
      if (isKeyLine(line) && Character.isLowerCase(line.charAt(0))) {
        keys++;
      } else if (keys == 0 || !(line.startsWith(" ") || line.startsWith("- "))) {
        return false;
      }
    }
    return false;
  }

  private static boolean isRuby(String line, String label, String next) {
    char fence = line.charAt(0);
    if (fence == '`' || fence == '~') {
      // Such a fence also opens an ordinary code block.
      return label.equals("ruby") && (next.startsWith("{") || next.startsWith("front_matter"));
    }
    return (fence == '-' && (label.equals("<%") || label.equals("{%")))
        || (fence == '#' && line.endsWith("#ruby"));
  }

  private static boolean isMistypedFence(String line, int run, String label) {
    char first = line.charAt(0);
    // Word processors turn three hyphens into a dash.
    if (first == '\u2013' || first == '\u2014') {
      return line.length() <= 3;
    }
    if (Character.getType(first) == Character.FORMAT || first == '\u00A0') {
      return line.endsWith("---");
    }
    if (first != '-' && first != '+' && first != ';') {
      return false;
    }
    return run == 3 || (run >= 2 && label.isEmpty());
  }

  private @Nullable Diagnostic afterComments(int start) {
    int at = start;
    for (int end = commentEnd(at); end > 0; end = commentEnd(at)) {
      if (at > start && holdsBlock(at)) {
        return warning(
                at, "this comment looks like front matter, but is not at the top of the file")
            .withHint("move it above everything else");
      }
      at = end;
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    }
    String fence = line(at).strip();
    boolean isFence = FENCES.contains(fence);
    String next = line(nextLine(at)).strip();
    if (at == start || !isFence || !(isKeyLine(next) || next.equals(fence) || next.equals("{"))) {
      return null;
    }
    return warning(at, "this looks like front matter, but it is not at the top of the file")
        .withHint("move what is above it to below the closing " + fence);
  }

  /** Returns whether the comment at an offset opens with a fence and a key. */
  private boolean holdsBlock(int comment) {
    int at = unmarked(line(comment)).isEmpty() ? nextLine(comment) : comment;
    String fence = unmarked(line(at));
    return (FENCES.contains(fence) || fence.equals("~~~yaml"))
        && isKeyLine(unmarked(line(nextLine(at))));
  }

  private static String unmarked(String line) {
    String rest = line.strip();
    for (String[] markers : COMMENTS) {
      if (rest.startsWith(markers[0])) {
        return rest.substring(markers[0].length()).strip();
      }
    }
    return rest.startsWith("#") || rest.startsWith("*") ? rest.substring(1).strip() : rest;
  }

  private int commentEnd(int at) {
    for (String[] markers : COMMENTS) {
      if (text.startsWith(markers[0], at)) {
        int end = text.indexOf(markers[1], at + markers[0].length());
        return end < 0 ? -1 : end + markers[1].length();
      }
    }
    // In Markdown a pound starts a heading, and a rule may well follow it.
    boolean markdown = List.of("md", "markdown", "").contains(file.extension());
    return text.startsWith("#", at) && !markdown ? nextLine(at) : -1;
  }

  private static boolean isLabel(String label) {
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c > 'z' || !(Character.isLetter(c) || (i > 0 && (Character.isDigit(c) || c == '_')))) {
        return false;
      }
    }
    return !label.isEmpty();
  }

  private static boolean isKeyLine(String line) {
    int end = 0;
    while (end < line.length()
        && (Character.isLetterOrDigit(line.charAt(end)) || "_-\"".indexOf(line.charAt(end)) >= 0)) {
      end++;
    }
    String rest = line.substring(end).stripLeading();
    return end > 0 && (rest.equals(":") || rest.startsWith(": ") || rest.startsWith("="));
  }

  private Diagnostic warning(int offset, String message) {
    return file.place(Diagnostic.warning(message), file.position(offset));
  }

  private String line(int start) {
    return text.substring(start, nextLine(start));
  }

  private int nextLine(int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end + 1;
  }
}
