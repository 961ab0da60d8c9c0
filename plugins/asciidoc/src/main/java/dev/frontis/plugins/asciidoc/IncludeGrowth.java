package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Finds includes that go round in a circle or multiply, without waiting for Ruby to start. It
 * follows only those that are sure to bring in a whole file, and bridge.rb limits the others.
 */
final class IncludeGrowth {
  private static final int DEEPEST = 64;
  private static final int MOST_REPEATED = 5_000_000;

  /** Opening a file takes as long as reading so many characters. */
  private static final int PER_FILE = 1000;

  private final String document;
  private final Context context;
  private final Set<String> open = new HashSet<>();
  private final Map<String, Long> sizes = new HashMap<>();
  private long repeated;
  private Conversion.@Nullable Message refusal;

  private IncludeGrowth(String document, Context context) {
    this.document = document;
    this.context = context;
  }

  /** Returns why a document cannot be converted, or null. */
  static Conversion.@Nullable Message refusal(String path, String text, Context context) {
    IncludeGrowth growth = new IncludeGrowth(path, context);
    growth.size(path, text);
    return growth.refusal;
  }

  /** Returns the size of a file with all that it includes. */
  private long size(String path, String text) {
    long size = PER_FILE + (long) text.length();
    open.add(path);
    int conditions = 0;
    boolean comment = false;
    List<String> lines = text.contains("include::") ? text.lines().toList() : List.of();
    for (int i = 0; i < lines.size() && refusal == null; i++) {
      String line = lines.get(i).stripTrailing();
      // Which comment marks pair up, or stand in a listing, only Asciidoctor can tell.
      comment |= line.startsWith("////") || line.startsWith("[comment");
      if (line.startsWith("ifeval::") || (line.startsWith("if") && line.endsWith("[]"))) {
        conditions++;
      } else if (line.startsWith("endif::")) {
        conditions--;
      } else if (conditions == 0 && !comment && line.startsWith("include::")) {
        size += include(path, line, i + 1);
      }
    }
    open.remove(path);
    return size;
  }

  private long include(String from, String line, int number) {
    Matcher include = HeaderLines.INCLUDE.matcher(line);
    if (!include.matches()
        || include.group(1).contains("{")
        || !include.group(2).matches("(?:leveloffset=[+-]?\\d)?")) {
      return 0;
    }
    String path = ProjectPaths.resolve(Names.folder(from), include.group(1), context);
    if (open.contains(path) || open.size() >= DEEPEST) {
      return refuse(from, number, "maximum include depth of " + DEEPEST + " exceeded");
    }
    Long size = sizes.get(path);
    if (size == null) {
      String text = AsciiDocLoader.isAsciiDoc(path) ? ProjectPaths.text(path, context) : null;
      size = text == null ? 0 : size(path, text);
      sizes.put(path, size);
      return size;
    }
    repeated += size;
    return repeated > MOST_REPEATED
        ? refuse(from, number, "includes repeat more than 5 million characters")
        : size;
  }

  private long refuse(String path, int line, String text) {
    String file = path.equals(document) ? "" : Names.of(context.source().resolve(path));
    refusal = new Conversion.Message("fatal", file, line, text);
    return 0;
  }
}
