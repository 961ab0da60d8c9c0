package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.extend.Marks;

/** Reads indented and fenced code. */
final class CodeBlocks {
  private CodeBlocks() {}

  static void readIndented(BlockReader in) {
    int end = indentedEnd(in.lines, in.position);
    StringBuilder code = new StringBuilder(end - in.position);
    for (int line = in.position; line < end; line = in.lines.next(line)) {
      int indent = in.lines.indent(line);
      if (line > in.position && !Chars.isSpace(in.lines.at(in.lines.start(line)))) {
        // A line without the indentation continues the one before it.
        code.setCharAt(code.length() - 1, ' ');
      }
      code.append(in.text, line + indent, in.lines.next(line));
    }
    in.add(Element.withText(Kind.CODE_BLOCK, code.toString()));
    in.position = end;
  }

  /** The end of the indented lines from here on, with the lazy and blank lines among them. */
  static int indentedEnd(Lines lines, int from) {
    int end = from;
    for (int line = lines.skipBlank(from); lines.indent(line) > 0; line = lines.skipBlank(end)) {
      do {
        line = lines.next(line);
      } while (!lines.endsLazyLines(line));
      end = line;
    }
    return end;
  }

  static boolean readFenced(BlockReader in) {
    Lines lines = in.lines;
    int fenceEnd = lines.afterFence(in.position);
    if (fenceEnd < 0) {
      return false;
    }
    int start = lines.start(in.position);
    int body = lines.next(start);
    // If nothing closes the whole fence, its last marks count as the start of the language.
    for (int end = fenceEnd; end >= start + 3; end--) {
      String language = Chars.strip(in.text, end, body);
      in.context.waste(body - start);
      String info = language;
      if (!isOneWord(language)) {
        // kramdown takes this for no fence, but a hook may know what the other words mean.
        if (!in.context.marks(Marks.INFO) || info.indexOf('`') >= 0) {
          return false;
        }
        language = info.split("\\s", 2)[0];
      }
      int close = closingLine(in, in.text.substring(start, end), body);
      if (close >= 0) {
        Element block = in.add(Element.withText(Kind.CODE_BLOCK, in.text.substring(body, close)));
        block.info = info;
        if (!language.isEmpty()) {
          int options = language.indexOf('?', 1);
          block.name = language;
          block
              .attributes()
              .put(
                  "class", "language-" + (options < 0 ? language : language.substring(0, options)));
        }
        in.position = lines.next(close);
        return true;
      }
    }
    return false;
  }

  private static boolean isOneWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Chars.isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static int closingLine(BlockReader in, String fence, int from) {
    char mark = fence.charAt(fence.length() - 1);
    for (int line = from; line < in.text.length(); line = in.lines.next(line)) {
      int start = in.context.settings.gfm ? in.lines.start(line) : line;
      if (in.text.startsWith(fence, start)
          && in.lines.isBlank(Chars.skipRun(in.text, start + fence.length(), mark))) {
        return line;
      }
    }
    in.context.waste(in.text.length() - from);
    return -1;
  }
}
