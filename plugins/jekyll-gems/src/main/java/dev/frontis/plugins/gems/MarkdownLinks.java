package dev.frontis.plugins.gems;

import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Points the links in Markdown that name a source file at the URL where that file is published.
 * Like jekyll-relative-links it reads the source, so HTML and what Liquid writes are left alone.
 *
 * @param folder the folder of the page's source
 * @param urls gives the URL of a path in the source, or null
 */
record MarkdownLinks(String folder, Function<String, @Nullable String> urls) {
  String resolve(String markdown) {
    String[] lines = markdown.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      lines[i] = line(lines[i]);
    }
    return String.join("\n", lines);
  }

  private String line(String line) {
    int colon = line.indexOf("]: ");
    if (colon > 0 && line.stripLeading().startsWith("[") && !line.contains("](")) {
      return line.substring(0, colon + 3) + target(line.substring(colon + 3).stripTrailing());
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    while (true) {
      int open = line.indexOf('[', done);
      int middle = open < 0 ? -1 : line.indexOf("](", open);
      int close = middle < 0 ? -1 : line.indexOf(')', middle);
      if (close < 0) {
        return out.append(line, done, line.length()).toString();
      }
      out.append(line, done, middle + 2).append(target(line.substring(middle + 2, close)));
      done = close;
    }
  }

  /** {@code written} is a path, then perhaps a fragment and a title. */
  private String target(String written) {
    int end = 0;
    while (end < written.length()
        && written.charAt(end) != '#'
        && !written.startsWith(" \"", end)) {
      end++;
    }
    String path = Urls.decode(written.substring(0, end));
    String source = Names.normalize(path.startsWith("/") ? path : folder + "/" + path);
    String url = path.isEmpty() ? null : urls.apply(source);
    return url == null ? written : url + written.substring(end);
  }
}
