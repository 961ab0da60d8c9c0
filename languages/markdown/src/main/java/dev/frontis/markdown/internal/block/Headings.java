package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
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
    boolean spaced =
        after - first <= 6 && (after == reader.lineEnd() || Chars.isBlank(text[after]));
    PythonStarts python = reader.python;
    if (python == null
        ? !spaced
        : (!spaced && !mayBeTight(reader, python)) || TableParser.isHeader(reader)) {
      return null;
    }
    after = Math.min(after, first + 6);
    int end = Chars.trimEnd(text, after, reader.lineEnd());
    int closing = end;
    while (closing > after && text[closing - 1] == '#') {
      closing--;
    }
    boolean closes =
        Chars.isBlank(text[closing - 1]) || (python != null && !isOwnHash(text, closing, end));
    Slice title = new Slice(text, after, closes ? closing : end);
    return reader.wholeLine(new OneLineParser(heading(after - first, List.of(title))));
  }

  /** Python-Markdown needs no space after the hashes, if they are not indented. */
  private static boolean mayBeTight(BlockReader reader, PythonStarts python) {
    BlockParser active = reader.getActiveBlockParser();
    boolean inItemsText =
        active.isParagraphParser()
            && active.getBlock().getParent() instanceof ListItem
            && reader.first() > reader.getLine().getStartOffset();
    return python.rules.tightHeadings && reader.getIndent() == 0 && !inItemsText;
  }

  /** Whether the hashes that end a heading are escaped, or part of a name such as C#. */
  private static boolean isOwnHash(char[] text, int hashes, int end) {
    return text[hashes - 1] == '\\'
        || (end - hashes == 1
            && Character.isUpperCase(text[hashes - 1])
            && !Chars.isLetter(text[hashes - 2]));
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
    Content content = Lines.content(text, lines);
    int own = lines.size() - new Definitions(reader.python != null).read(content);
    // Below several lines of text, Python-Markdown takes dashes for a rule.
    boolean rule =
        reader.python != null
            && own > 1
            && Chars.startsWith(text, first, end, "---")
            && content.text[content.start] != '<';
    if (own == 0 || rule) {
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
