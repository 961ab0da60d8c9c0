package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import dev.frontis.api.Values;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Front matter that is Ruby, between Bridgetown's delimiters. */
final class RubyFrontMatter {
  private static final String OPENER = "[-~`#]{3,}+(?:ruby|<%|\\{%)[ \\t]*+\\n";

  static final Pattern HEADER = Pattern.compile(OPENER);
  static final Pattern BLOCK =
      Pattern.compile("(?s)" + OPENER + "(.*?)(?<=\\n)(?:%>|%\\})?[-~`#]{3,}+[ \\t]*+(?:\\n|\\z)");

  private RubyFrontMatter() {}

  /** Runs the block, within a build if there is one. */
  static FrontMatter parse(Source block, Interpreter ruby, @Nullable Session session) {
    if (block.text().isBlank()) {
      return FrontMatter.empty();
    }
    String file = block.fileName().isEmpty() ? "(front matter)" : block.fileName();
    List<Object> arguments = List.of(block.text(), file, block.position(0).line());
    Object values =
        session == null
            ? ruby.call(null, null, "front_matter", arguments)
            : session.callLayer("front_matter", arguments);
    FrontMatter.Builder placed = FrontMatter.builder();
    for (Map.Entry<String, Object> entry : Loose.map(values).entrySet()) {
      Position position = position(block, entry.getKey());
      try {
        placed.put(entry.getKey(), Values.normalize(entry.getValue()), position, null);
      } catch (IllegalArgumentException e) {
        throw new DiagnosticException(
            block.place(
                Diagnostic.error("front matter cannot hold the value of \"" + entry.getKey() + "\"")
                    .withHint("give text, a number, a date, or a list or a hash of these"),
                position),
            e);
      }
    }
    return placed.build();
  }

  /** A key can be computed, so its place is only where its name first stands as a word. */
  private static Position position(Source block, String key) {
    Matcher word =
        Pattern.compile("(?<!\\w)" + Pattern.quote(key) + "(?!\\w)").matcher(block.text());
    return block.position(word.find() ? word.start() : 0);
  }
}
