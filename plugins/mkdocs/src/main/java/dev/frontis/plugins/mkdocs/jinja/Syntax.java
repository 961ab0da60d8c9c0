package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.text.Loose;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How tags are written, and what becomes of the white space around them. */
public record Syntax(
    String blockStart,
    String blockEnd,
    String variableStart,
    String variableEnd,
    String commentStart,
    String commentEnd,
    boolean trimBlocks,
    boolean lstripBlocks,
    boolean keepTrailingNewline) {
  public static final Syntax USUAL = of(Map.of(), "");

  /** Reads the options of Jinja's environment, whose names may have a prefix such as "j2_". */
  public static Syntax of(Map<String, Object> options, String prefix) {
    return new Syntax(
        delimiter(options.get(prefix + "block_start_string"), "{%"),
        delimiter(options.get(prefix + "block_end_string"), "%}"),
        delimiter(options.get(prefix + "variable_start_string"), "{{"),
        delimiter(options.get(prefix + "variable_end_string"), "}}"),
        delimiter(options.get(prefix + "comment_start_string"), "{#"),
        delimiter(options.get(prefix + "comment_end_string"), "#}"),
        Loose.flag(options.get(prefix + "trim_blocks"), false),
        Loose.flag(options.get(prefix + "lstrip_blocks"), false),
        Loose.flag(options.get(prefix + "keep_trailing_newline"), false));
  }

  /** Returns whether a text has any tag, without which it needs no rendering. */
  public boolean isIn(String text) {
    return text.contains(variableStart) || text.contains(blockStart) || text.contains(commentStart);
  }

  private static String delimiter(@Nullable Object written, String usual) {
    return Loose.text(written, "").isEmpty() ? usual : Loose.text(written, "");
  }
}
