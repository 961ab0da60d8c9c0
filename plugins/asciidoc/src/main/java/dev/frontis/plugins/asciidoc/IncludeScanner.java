package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the AsciiDoc files that a document includes as a part of its text, before anything is
 * converted. It takes every conditional to hold.
 */
final class IncludeScanner {
  private static final Pattern VERBATIM = Pattern.compile("-{4,}+|\\.{4,}+|/{4,}+|\\+{4,}+|```");
  private static final Pattern PARTLY = Pattern.compile("\\b(?:tags?|lines)\\s*=");

  private final Attributes attributes;
  private final Context context;
  private final Map<String, Boolean> found = new HashMap<>();

  private IncludeScanner(Attributes attributes, Context context) {
    this.attributes = attributes;
    this.context = context;
  }

  /** Returns the path of each included file, and whether all of it is included. */
  static Map<String, Boolean> scan(Resource page, Map<String, String> site, Context context) {
    String header = Preamble.of(page).text();
    if (!header.contains("include::") && !page.content().contains("include::")) {
      return Map.of();
    }
    Attributes attributes = new Attributes(ProjectPaths.attributesAt(page.path(), site, context));
    IncludeScanner scanner = new IncludeScanner(attributes, context);
    scanner.scan(page.path(), header + page.content());
    scanner.found.remove(page.path());
    return scanner.found;
  }

  private void scan(String path, String text) {
    String open = "";
    String before = "";
    for (String written : text.split("\n", -1)) {
      String line = written.stripTrailing();
      if (!open.isEmpty()) {
        open = line.equals(open) ? "" : open;
      } else if (line.startsWith("```")) {
        open = "```";
      } else if (VERBATIM.matcher(line).matches() && !underlines(line, before)) {
        open = line;
      } else if (line.startsWith(":") || line.startsWith("i")) {
        take(path, line);
      }
      before = line;
    }
  }

  /** An older form of heading has dashes under its text. */
  private static boolean underlines(String line, String before) {
    return Math.abs(line.length() - before.length()) < 2
        && !before.isEmpty()
        && Character.isLetterOrDigit(before.charAt(0));
  }

  private void take(String path, String written) {
    String line = written.replaceFirst("^ifn?def::[^\\[]++\\[(.+)\\]$", "$1");
    Matcher entry = Attributes.ENTRY.matcher(line);
    Matcher include = HeaderLines.INCLUDE.matcher(line);
    if (entry.matches()) {
      // A conditional entry is most often a default for when the file is read alone.
      if (line.equals(written) || attributes.get(Attributes.name(entry)) == null) {
        attributes.set(Attributes.name(entry), Attributes.value(entry));
      }
    } else if (include.matches()) {
      String target =
          ProjectPaths.resolve(Names.folder(path), attributes.expand(include.group(1)), context);
      String text = AsciiDocLoader.isAsciiDoc(target) ? ProjectPaths.text(target, context) : null;
      if (text != null) {
        boolean first = !found.containsKey(target);
        found.merge(target, !PARTLY.matcher(include.group(2)).find(), Boolean::logicalOr);
        if (first) {
          scan(target, text);
        }
      }
    }
  }
}
