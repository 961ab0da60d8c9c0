package dev.frontis.plugins.docs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file that snippets take lines from. It is split once, however many of them there are. */
final class SnippetFile {
  /** Group 1 is the sign that escapes it, group 2 "start" or "end", and group 3 the name. */
  static final Pattern SECTION =
      Pattern.compile(
          "(?i)(;?)-{1,9}8<-++[ \\t]++\\[[ \\t]*+(start|end)[ \\t]*+:[ \\t]*+([\\w-]++)[ \\t]*+]");

  final List<String> lines;
  final int characters;
  private final Map<String, Integer> starts = new HashMap<>();
  private final Map<String, Integer> ends = new HashMap<>();

  SnippetFile(String text) {
    characters = text.length();
    lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = lines.get(i).contains(Snippets.SIGN) ? SECTION.matcher(lines.get(i)) : null;
      if (mark == null || !mark.find() || !mark.group(1).isEmpty()) {
        continue;
      }
      if (mark.group(2).equalsIgnoreCase("start")) {
        starts.putIfAbsent(mark.group(3), i + 1);
      } else if (starts.containsKey(mark.group(3))) {
        ends.putIfAbsent(mark.group(3), i);
      }
    }
  }

  Set<String> sectionNames() {
    return Collections.unmodifiableSet(starts.keySet());
  }

  /** Returns the lines of a section, or null. One without an end mark runs to the file's end. */
  @Nullable List<String> section(String name) {
    Integer start = starts.get(name);
    return start == null ? null : lines.subList(start, ends.getOrDefault(name, lines.size()));
  }
}
