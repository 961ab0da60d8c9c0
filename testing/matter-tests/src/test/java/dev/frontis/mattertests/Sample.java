package dev.frontis.mattertests;

import dev.frontis.api.FrontMatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A random block in the styles that people write, which knows its values and whose each line is.
 *
 * @param lines the lines between the delimiters
 */
record Sample(String format, FrontMatter values, List<Line> lines) {
  /**
   * One line.
   *
   * @param owner the path of the innermost value that it is part of; empty for none
   * @param inline whether that value's parts stand on this line too
   */
  record Line(List<String> owner, boolean inline, String text) {}

  /** A way to put a block into a file. */
  record Frame(String file, String above, String margin, String below) {
    String wrap(String line) {
      return line.isEmpty() ? margin.stripTrailing() : margin + line;
    }
  }

  static final List<Frame> FRAMES =
      List.of(
          new Frame("page.md", "", "", ""),
          new Frame("page.md", "\n", "", ""),
          new Frame("page.html", "<!--\n", "", "-->\n"),
          new Frame("page.erb", "<%#\n", "  ", "%>\n"),
          new Frame("page.haml", "-#\n", "  ", ""),
          new Frame("app.py", "", "# ", ""),
          new Frame("App.java", "/*\n", " * ", " */\n"));

  static Sample of(String format, Random random) {
    return switch (format) {
      case "yaml" -> new YamlSamples(random).next();
      case "toml" -> new TomlSamples(random).next();
      default -> new JsonSamples(random).next();
    };
  }

  String in(Frame frame, String body) {
    String fence = Map.of("yaml", "---", "toml", "+++", "json", ";;;").get(format);
    StringBuilder text = new StringBuilder(frame.above() + frame.wrap(fence) + "\n");
    lines.forEach(line -> text.append(frame.wrap(line.text())).append('\n'));
    return text + frame.wrap(fence) + "\n" + frame.below() + body;
  }

  static List<String> child(List<String> path, Object step) {
    return Stream.concat(path.stream(), Stream.of(step.toString())).toList();
  }
}
