package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.syntax.Lines;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands between a block's line of slashes and its closer.
 *
 * @param argument what follows the bar, or null if there is no bar
 * @param options the indented lines of YAML at its top
 * @param body Markdown that starts at {@code line}
 */
record BlockParts(@Nullable String argument, Options options, String body, int line) {
  /** A line with any other word before a colon is text. */
  private static final Set<String> NAMES =
      Set.of("attrs", "markdown", "new", "open", "select", "type");

  /** Reads the lines below a header, the first of which is {@code firstLine}. */
  static BlockParts of(
      @Nullable String argument, List<String> lines, int firstLine, Context context) {
    int end = 0;
    while (end < lines.size() && Lines.isIndented(lines.get(end)) && !lines.get(end).isBlank()) {
      end++;
    }
    List<String> top = lines.subList(0, end);
    Map<String, Object> options = top.isEmpty() ? Map.of() : yaml(top, context);
    // Indented lines that are neither options nor comments are part of the body.
    end = options.isEmpty() && !top.stream().allMatch(it -> it.strip().startsWith("#")) ? 0 : end;
    return new BlockParts(
        argument,
        new Options(options),
        Lines.join(lines.subList(end, lines.size())),
        firstLine + end);
  }

  private static Map<String, Object> yaml(List<String> lines, Context context) {
    try {
      String text = Lines.join(lines.stream().map(Lines::outdent).toList());
      Map<String, Object> read = Loose.map(context.loaders().readData("options.yml", text).value());
      return NAMES.containsAll(read.keySet()) ? read : Map.of();
    } catch (DiagnosticException notYaml) {
      return Map.of();
    }
  }
}
