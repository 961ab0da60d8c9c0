package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.frontis.engine.internal.model.Page;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines such as "Title: Tea" with which a page may open in place of front matter. */
final class Metadata {
  /** MkDocs also hides an address or a remark in the first line, which nobody means it to. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?id) {0,3}+(?!(?:note|tip|warning|caution|important):)([\\w-]++):(?!//)(.*+)\\n?"
              + "|(?: {4}|\\t)[ \\t]*+(\\S.*+)\\n?");

  private Metadata() {}

  /** Returns the page with those lines as its front matter, if it has any. */
  static Page read(Page page) {
    String text = page.content();
    FrontMatter.Builder data = FrontMatter.builder();
    StringBuilder value = new StringBuilder();
    Matcher line = LINE.matcher(text);
    String key = "";
    int end = 0;
    int lines = 0;
    Position position = null;
    while (line.region(end, text.length()).lookingAt() && (lines > 0 || line.group(1) != null)) {
      lines++;
      end = line.end();
      if (line.group(1) == null || line.group(1).equalsIgnoreCase(key)) {
        value.append(' ').append(line.group(line.group(1) == null ? 3 : 2).strip());
        continue;
      }
      if (lines > 1) {
        data.put(key, value.toString().strip(), position, null);
      }
      key = line.group(1).toLowerCase(Locale.ROOT);
      value = new StringBuilder(line.group(2).strip());
      position = new Position(lines, 1);
    }
    if (lines == 0) {
      return page;
    }
    return new Page(
        page.shown(),
        "metadata",
        data.put(key, value.toString().strip(), position, null).build(),
        text.substring(0, end),
        text.substring(end),
        lines + 1,
        page.crLf(),
        page.warnings(),
        page.overlaps());
  }
}
