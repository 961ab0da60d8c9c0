package dev.frontis.loaders.json;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Fence;
import dev.frontis.api.Limits;
import dev.frontis.api.Source;
import dev.frontis.api.internal.Lines;
import java.util.Locale;
import java.util.Set;

/** Finds a JSON object that stands at the top of a page with no fence around it. */
final class BareObject {
  /** In any other file a leading object is more likely to be the file's own data. */
  private static final Set<String> PAGES =
      Set.of(
          "md",
          "markdown",
          "mkd",
          "mkdn",
          "mkdown",
          "mdown",
          "mdx",
          "html",
          "htm",
          "xhtml",
          "liquid",
          "erb",
          "serb",
          "haml",
          "slim",
          "adoc",
          "asciidoc",
          "org",
          "rst",
          "textile");

  private BareObject() {}

  static boolean opens(Source file) {
    String text = file.text();
    int start = file.start();
    if (!text.startsWith("{", start) || !isPage(file)) {
      return false;
    }
    int next = JsonParser.skipSpace(text, start + 1);
    return text.startsWith("\"", next)
        || (text.startsWith("}", next) && Lines.isBlankFrom(text, next + 1));
  }

  private static boolean isPage(Source file) {
    String name = file.fileName().toLowerCase(Locale.ROOT);
    if (file.extension().isEmpty()) {
      return name.isEmpty() || name.equals("-");
    }
    // In a template of JSON, such as feed.json.liquid, the object is the content.
    return PAGES.contains(file.extension()) && !name.endsWith(".json." + file.extension());
  }

  static Fence.Span find(Source file, JsonLoader loader) {
    String text = file.text();
    int start = file.start();
    int end = end(text, start);
    if (end < 0) {
      throw new DiagnosticException(
          file.error(start, "this JSON front matter is never closed by its }")
              .withHint("check that every brace, bracket and quote has its partner"));
    }
    if (!Lines.isBlankFrom(text, end)) {
      // A fault within the object is the likelier cause, so it is reported first.
      loader.parse(file.slice(start, Math.min(end, start + Limits.BLOCK_CHARS)));
      throw new DiagnosticException(
          file.error(Lines.skipBlanks(text, end), "there is text after the JSON front matter's }")
              .withHint("start the content on the next line"));
    }
    return new Fence.Span(start, end, Lines.next(text, end));
  }

  private static int end(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at = JsonParser.stringEnd(text, at) - 1;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}
