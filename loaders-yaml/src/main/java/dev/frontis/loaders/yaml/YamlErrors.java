package dev.frontis.loaders.yaml;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Source;
import dev.frontis.api.internal.Lines;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Says what the parser objects to in an author's words, with the fix. */
final class YamlErrors {
  static final String QUOTE = "quote this value, as in title: \"Tea: a history\"";
  private static final String ALIGN = "line it up with the keys or dashes that it belongs with";

  private final Source source;
  private final String text;

  private YamlErrors(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static Diagnostic explain(Source source, RuntimeException failure) {
    YamlErrors errors = new YamlErrors(source);
    if (failure instanceof ReaderException) {
      return errors.unprintable();
    }
    if (failure instanceof MarkedYamlEngineException marked) {
      int at = errors.offset(marked.getProblemMark(), 0);
      return errors.syntax(
          Objects.toString(marked.getContext(), ""),
          errors.offset(marked.getContextMark(), at),
          Objects.toString(marked.getProblem(), ""),
          at);
    }
    return errors.error(0, "this is not valid YAML: " + failure.getMessage(), "");
  }

  private Diagnostic unprintable() {
    int at = 0;
    while (at < text.length() - 1 && StreamReader.isPrintable(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    String code = String.format(Locale.ROOT, "%04X", text.codePointAt(at));
    return error(
        at,
        "YAML does not allow the invisible character U+" + code,
        "delete it, or write it as \\u" + code + " within double quotes");
  }

  private Diagnostic syntax(String context, int from, String problem, int at) {
    int line = Lines.start(text, at);
    int first = Lines.skipBlanks(text, line);
    char found = Lines.charAt(text, at);
    int conflict = ("\n" + text).indexOf("\n<<<<<<< ");
    if (conflict >= 0) {
      return error(
          conflict, "a merge conflict starts here", "keep one side, and delete the markers");
    }
    int tab = text.substring(line, first).indexOf('\t');
    if (tab >= 0 && !context.contains("quoted scalar")) {
      return error(line + tab, "this line is indented with a tab", "indent with spaces, not tabs");
    }
    if (found == '\t') {
      return error(at, "YAML does not allow a tab here", "use spaces, not tabs");
    }
    if (problem.contains("escape")) {
      return error(
          at,
          "a backslash within double quotes starts an escape, and this is not one",
          "double the backslash, or use single quotes");
    }
    if (context.contains("quoted scalar")) {
      return error(from, "this quote is never closed", "end the value with the same quote");
    }
    if (problem.contains("mapping values are not allowed")) {
      int colon = unspacedColonAbove(line);
      if (colon >= 0 && !text.substring(first, at).contains(":")) {
        if (text.startsWith(":\u00a0", colon)) {
          return error(colon, "a no-break space follows this colon", "type a plain space there");
        }
        return error(
            colon, "this line is not \"key: value\"", "put a colon and a space after the key");
      }
      return text.substring(first, at).contains(":") || text.startsWith("- ", first)
          ? error(at, "a colon and a space inside a value start a new key", QUOTE)
          : error(
              first,
              "this key continues the value on the line above",
              ALIGN + ", and check that the key above has a colon and a space");
    }
    if (problem.contains("could not find expected ':'")) {
      return error(
          from,
          "this line is not \"key: value\"",
          "put a colon and a space after the key; indent a value that continues from above");
    }
    if (context.contains("flow")) {
      int place = problem.contains("stream end") || from < line ? from : at;
      return error(
          Math.min(place, text.stripTrailing().length() - 1),
          "a value that starts with [ or { is a list or a map, and this one is not closed properly",
          "check its commas and brackets; if it is text, quote this value");
    }
    if (at == first && context.contains("block")) {
      return error(at, "this line is not indented like those around it", ALIGN);
    }
    if (context.contains("block")
        || context.contains("alias")
        || context.contains("next token")
        || context.contains("anchor")
        || context.contains("tag")
        || problem.contains("not allowed here")
        || (at > first && problem.contains("<document start>"))) {
      return error(
          at,
          "this value starts with a character that has a meaning in YAML, or has text after its closing quote",
          "quote this value as a whole; within single quotes, write an apostrophe twice");
    }
    return error(at, "this is not valid YAML: " + problem, "check the indentation and the quotes");
  }

  /**
   * The parser takes a first line of "key:value" for text, and objects only to the line after it.
   * Returns the offset of that colon, which may be a full-width one, or -1.
   */
  private int unspacedColonAbove(int line) {
    int start = Lines.start(text, text.substring(0, line).stripTrailing().length());
    int first = Lines.skipBlanks(text, start);
    int at = first;
    while (at < line
        && (Character.isLetterOrDigit(text.charAt(at)) || "_-".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    char next = Lines.charAt(text, at + 1);
    boolean unspaced =
        Lines.charAt(text, at) == '\uFF1A'
            || (Lines.charAt(text, at) == ':' && !Character.isWhitespace(next));
    boolean aligned = first - start == Lines.skipBlanks(text, line) - line;
    return at > first && unspaced && aligned ? at : -1;
  }

  private int offset(Optional<Mark> mark, int otherwise) {
    if (mark.isEmpty()) {
      return otherwise;
    }
    int index = Math.min(mark.get().getIndex(), text.codePointCount(0, text.length()));
    return text.offsetByCodePoints(0, index);
  }

  private Diagnostic error(int at, String message, String hint) {
    return source.error(at, message).withHint(hint);
  }
}
