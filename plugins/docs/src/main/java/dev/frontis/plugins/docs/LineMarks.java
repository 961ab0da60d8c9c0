package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.CodeBlock;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a block of code that are marked, added, removed or in focus. */
final class LineMarks {
  /** What every comment that marks its line holds. */
  static final String SIGN = "[!code ";

  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");

  /** VitePress's comments. The signs before one go with it, if it is all that they introduce. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?:(//|#|--|;|%|/\\*|<!--) ?)?\\[!code (\\+\\+|--|focus|highlight|hl)(?::(\\d{1,4}))?]"
              + "( ?(?:\\*/|-->))?(?= *+$| \\[!code )");

  enum Kind {
    MARKED(""),
    ADDED(" added"),
    REMOVED(" removed"),
    FOCUSED(" focused");

    private final String className;

    Kind(String className) {
      this.className = className;
    }
  }

  private final Map<Kind, BitSet> lines = new EnumMap<>(Kind.class);
  private final int count;

  LineMarks(CodeBlock code) {
    count = (int) code.text().lines().count();
  }

  /** Marks lines that are given as in "2, 4-6". */
  void add(Kind kind, String ranges) {
    for (Matcher range = RANGE.matcher(ranges); range.find(); ) {
      int first = Integer.parseInt(range.group(1));
      add(kind, first, range.group(2) == null ? first : Integer.parseInt(range.group(2)));
    }
  }

  private void add(Kind kind, int first, int last) {
    int end = Math.min(last, count) + 1;
    if (first < end) {
      lines.computeIfAbsent(kind, unused -> new BitSet()).set(first, end);
    }
  }

  /** Takes the comments such as {@code // [!code ++]} out of the code, and marks their lines. */
  void readComments(CodeBlock code) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String line : code.text().lines().toList()) {
      number++;
      int end = line.length();
      String closer = "";
      boolean opened = false;
      for (Matcher it = COMMENT.matcher(line); it.find(); ) {
        int length = it.group(3) == null ? 1 : Integer.parseInt(it.group(3));
        add(kindOf(it.group(2)), number, number + length - 1);
        end = Math.min(end, it.start());
        opened |= it.group(1) != null;
        closer = opened || it.group(4) == null ? "" : it.group(4);
      }
      text.append(end == line.length() ? line : line.substring(0, end).stripTrailing() + closer);
      text.append('\n');
    }
    code.setText(text.toString());
  }

  private static Kind kindOf(String word) {
    return switch (word) {
      case "++" -> Kind.ADDED;
      case "--" -> Kind.REMOVED;
      case "focus" -> Kind.FOCUSED;
      default -> Kind.MARKED;
    };
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  void apply(CodeBlock code) {
    StringBuilder html = new StringBuilder();
    List<String> content = code.content().lines().toList();
    for (int at = 0; at < content.size(); at++) {
      String classes = null;
      for (Map.Entry<Kind, BitSet> kind : lines.entrySet()) {
        if (kind.getValue().get(at + 1)) {
          classes = (classes == null ? "hll" : classes) + kind.getKey().className;
        }
      }
      html.append(classes == null ? "" : "<span class=\"" + classes + "\">")
          .append(content.get(at))
          .append(classes == null ? "\n" : "\n</span>");
    }
    code.setContent(html.toString());
  }
}
