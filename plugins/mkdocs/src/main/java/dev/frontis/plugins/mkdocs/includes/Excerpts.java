package dev.frontis.plugins.mkdocs.includes;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Escapes;
import dev.frontis.plugins.mkdocs.jinja.PythonText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts out what lies between a tag's {@code start} and {@code end}, and notes which it has seen.
 */
final class Excerpts {
  private final String start;
  private final String end;
  private boolean sawStart;
  private boolean sawEnd;

  Excerpts(String start, String end) {
    this.start = PythonText.unescape(start);
    this.end = PythonText.unescape(end);
  }

  String of(String text) {
    sawStart |= text.contains(start);
    sawEnd |= text.contains(end);
    if (end.isEmpty()) {
      return text.contains(start) ? text.substring(offset(text)) : "";
    }
    if (start.isEmpty()) {
      return text.contains(end) ? text.substring(0, text.indexOf(end)) : text;
    }
    // Each start opens a part, and each end within it turns the copying off or on.
    StringBuilder out = new StringBuilder();
    for (String part : text.substring(offset(text)).split(Pattern.quote(start), -1)) {
      String[] pieces = part.split(Pattern.quote(end), -1);
      for (int i = 0; i < pieces.length; i += 2) {
        out.append(pieces[i]);
      }
    }
    return out.toString();
  }

  /** Returns where the excerpt of a text begins. */
  int offset(String text) {
    return text.contains(start) ? text.indexOf(start) + start.length() : 0;
  }

  List<Diagnostic> missing() {
    List<Diagnostic> missing = new ArrayList<>();
    if (!sawStart) {
      missing.add(lacks("start", start));
    }
    if (!sawEnd) {
      missing.add(lacks("end", end));
    }
    return missing;
  }

  private static Diagnostic lacks(String argument, String mark) {
    return Diagnostic.warning("no included file has the " + argument + " " + Escapes.json(mark))
        .withHint("add that text to the file, or correct the tag");
  }

  static int lines(String text, int from, int to) {
    int lines = 0;
    for (int i = Math.max(0, from); i < Math.min(to, text.length()); i++) {
      lines += text.charAt(i) == '\n' ? 1 : 0;
    }
    return lines;
  }
}
