package dev.frontis.plugins.mkdocs.includes;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.CodeFences;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fits an included text into its new place: its margin, its headings and its addresses. */
final class Shapes {
  /** What stands before the address of a link, an image, a definition or an HTML element. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(`++)[^`]*+\\1"
              + "|(\\]\\([ \\t]*+<?|^ {0,4}\\[[^\\]^][^\\]]*+\\]:[ \\t]*+<?"
              + "|(?:^|\\s)(?:src|href)=[\"'])([^\\s()<>\"']++)");

  private Shapes() {}

  /**
   * {@code from} and {@code to} are the whole paths of the folders of the included file and of the
   * one with the tag.
   */
  static String apply(Directive tag, String included, String from, String to) {
    boolean keepsEnd = tag.flag("trailing-newlines", true);
    boolean keepsIndent = tag.flag("preserve-includer-indent", true);
    int end = included.length();
    while (!keepsEnd && end > 0 && included.charAt(end - 1) == '\n') {
      end--;
    }
    String text = included.substring(0, end);
    text = tag.flag("dedent", false) ? dedent(text) : text;
    if (tag.isMarkdown()) {
      int offset = tag.headingOffset();
      boolean moves = tag.flag("rewrite-relative-urls", true) && !from.equals(to);
      text = outsideCode(text, line -> shift(moves ? rewrite(line, from, to) : line, offset));
      text = tag.flag("comments", false) ? marked(tag, text, keepsEnd ? "\n" : "") : text;
    }
    // Words before the tag stay on its line, and later lines get as many spaces.
    String margin = tag.indent().isBlank() ? tag.indent() : " ".repeat(tag.indent().length());
    if (keepsIndent && !margin.isEmpty()) {
      text = text.replaceAll("\n(?!\\z)", "\n" + margin);
    }
    return tag.indent() + text;
  }

  private static String marked(Directive tag, String text, String gap) {
    String marks =
        tag.text("start").isEmpty() && tag.text("end").isEmpty()
            ? ""
            : "'" + Escapes.html(tag.text("start")) + "' '" + Escapes.html(tag.text("end")) + "' ";
    return "<!-- BEGIN INCLUDE "
        + Escapes.html(tag.file())
        + " "
        + marks
        + "-->"
        + gap
        + text
        + gap
        + "<!-- END INCLUDE -->";
  }

  private static String dedent(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int margin = Integer.MAX_VALUE;
    for (String line : lines) {
      if (!line.isBlank()) {
        margin = Math.min(margin, line.length() - line.stripLeading().length());
      }
    }
    int cut = margin;
    lines.replaceAll(line -> line.isBlank() ? "" : line.substring(cut));
    return String.join("\n", lines);
  }

  private static String outsideCode(String text, UnaryOperator<String> change) {
    List<String> lines = new ArrayList<>();
    CodeFences fences = new CodeFences();
    for (String line : text.split("\n", -1)) {
      lines.add(fences.holds(line) ? line : change.apply(line));
    }
    return String.join("\n", lines);
  }

  private static String shift(String line, int offset) {
    int level = 0;
    while (line.startsWith("#", level)) {
      level++;
    }
    return level == 0 ? line : "#".repeat(Math.max(1, level + offset)) + line.substring(level);
  }

  private static String rewrite(String line, String from, String to) {
    return ADDRESS
        .matcher(line)
        .replaceAll(
            found ->
                found.group(3) == null
                    ? "$0"
                    : "$2" + Matcher.quoteReplacement(moved(found.group(3), from, to)));
  }

  private static String moved(String address, String from, String to) {
    if (Urls.hasScheme(address) || "#/{".indexOf(address.charAt(0)) >= 0) {
      return address;
    }
    String[] parts = address.split("(?=[#?])", 2);
    List<String> target = names(from + "/" + parts[0]);
    List<String> here = names(to);
    int shared = 0;
    while (shared < Math.min(target.size(), here.size())
        && target.get(shared).equals(here.get(shared))) {
      shared++;
    }
    String path =
        "../".repeat(here.size() - shared)
            + String.join("/", target.subList(shared, target.size()));
    boolean folder = parts[0].endsWith("/") && !path.endsWith("/");
    return (path.isEmpty() ? "." : path) + (folder ? "/" : "") + (parts.length > 1 ? parts[1] : "");
  }

  private static List<String> names(String path) {
    String normal = Names.normalize(path);
    return normal.isEmpty() ? List.of() : List.of(normal.split("/", -1));
  }
}
