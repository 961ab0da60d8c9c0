package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Definitions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts headings. A heading's content lines are its text. */
final class Headings {
  private Headings() {}

  static @Nullable BlockStart atx(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    int after = Chars.skipRun(text, first, reader.lineEnd(), '#');
    if (after - first > 6 || (after < reader.lineEnd() && !Chars.isBlank(text[after]))) {
      return null;
    }
    int end = Chars.trimEnd(text, after, reader.lineEnd());
    int closing = end;
    while (closing > after && text[closing - 1] == '#') {
      closing--;
    }
    Slice title = new Slice(text, after, Chars.isBlank(text[closing - 1]) ? closing : end);
    return reader.wholeLine(new OneLineParser(heading(after - first, List.of(title))));
  }

  static @Nullable BlockStart setext(BlockReader reader, BlockParser parent) {
    if (!parent.isParagraphParser()) {
      return null;
    }
    char[] text = reader.text;
    int first = reader.first();
    int end = reader.lineEnd();
    if (Chars.skipBlanks(text, Chars.skipRun(text, first, end, text[first]), end) < end) {
      return null;
    }
    List<BasedSequence> lines = parent.getBlockContent().getLines();
    if (new Definitions().read(Lines.content(text, lines)) == lines.size()) {
      return null;
    }
    Heading heading = heading(text[first] == '=' ? 1 : 2, lines);
    reader.mayDefine(heading);
    return reader.wholeLine(new OneLineParser(heading)).replaceActiveBlockParser();
  }

  private static Heading heading(int level, List<BasedSequence> lines) {
    Heading heading = new Heading();
    heading.setLevel(level);
    heading.setContentLines(lines);
    return heading;
  }
}
