package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.Definitions;
import dev.frontis.markdown.internal.python.PythonRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The starts of blocks in one text, where Python-Markdown sees them otherwise than CommonMark. */
final class PythonStarts {
  final PythonRules rules;

  /** The index of a closing fence that words follow, once one has been met. */
  int closedAt = -1;

  private final BlockReader reader;
  private final char[] text;
  private @Nullable OpenHtml html;
  private @Nullable LastLines lastLines;

  /** Where the last lines start that could close a fence, and the last heading. */
  private record LastLines(int backticks, int tildes, int longFence, int heading) {}

  PythonStarts(BlockReader reader, PythonRules rules) {
    this.reader = reader;
    this.text = reader.text;
    this.rules = rules;
  }

  @Nullable BlockStart html(BlockParser parent) {
    if (html == null) {
      html = new OpenHtml(reader, rules.has("md_in_html"));
    }
    return html.start(parent);
  }

  /** Starts what a line opens in spite of being indented as code is. */
  @Nullable BlockStart indented(BlockParser parent) {
    boolean inText = isInText(parent);
    if (rules.nestedFences
        && (inText || (html != null && html.isInside()))
        && FenceParser.opens(reader)) {
      return FenceParser.start(reader);
    }
    if (inText) {
      return TableParser.start(reader, parent);
    }
    return html == null ? null : html.startIndented(parent);
  }

  boolean isInText(BlockParser parent) {
    return reader.getActiveBlockParser().isParagraphParser() || parent instanceof MixedHtmlParser;
  }

  /** A link's definition may stand in the middle of a paragraph. */
  @Nullable BlockStart definition() {
    int first = reader.first();
    Content line = new Content(text, first, Chars.trimEnd(text, first, reader.lineEnd()));
    if (!reader.getActiveBlockParser().isParagraphParser()
        || new Definitions(true).read(line) == 0) {
      return null;
    }
    Paragraph paragraph = new Paragraph();
    paragraph.setContentLines(List.of(new Slice(text, first, reader.lineEnd() + 1)));
    reader.mayDefine(paragraph);
    return reader.wholeLine(new OneLineParser(paragraph));
  }

  /** Whether this line is the text of a heading, though it looks like an item: "1. Tea". */
  boolean isUnderlined() {
    int next = reader.lineEnd() + 1;
    if (next >= text.length
        || (text[next] != '=' && text[next] != '-')
        || reader.getActiveBlockParser().isParagraphParser()
        || reader.first() > reader.getLine().getStartOffset()) {
      return false;
    }
    int after = Chars.skipRun(text, next, text.length, text[next]);
    return after - next > 1 && text[Chars.skipBlanks(text, after, text.length)] == '\n';
  }

  /**
   * Whether the fence in this line is text, as nothing closes it. One that names a language is
   * still code to the end, unless that would swallow a heading.
   */
  boolean isStrayFence(boolean bare) {
    LastLines last = lastLines();
    int end = reader.lineEnd();
    int closer = text[reader.first()] == '`' ? last.backticks : last.tildes;
    return closer < end && (bare || last.heading > end);
  }

  /** Whether only fences of three signs follow, so that a longer one here is a slip. */
  boolean hasNoLongCloser() {
    return lastLines().longFence < reader.lineEnd();
  }

  private LastLines lastLines() {
    if (lastLines == null) {
      lastLines = findLastLines();
    }
    return lastLines;
  }

  private LastLines findLastLines() {
    int backticks = -1;
    int tildes = -1;
    int longFence = -1;
    int heading = -1;
    for (int line = 0; line < text.length; line = Lines.end(text, line) + 1) {
      int end = Chars.trimEnd(text, line, Lines.end(text, line));
      int first = line;
      while (first < end && (Chars.isBlank(text[first]) || text[first] == '>')) {
        first++;
      }
      if (end - first >= 3 && Chars.skipRun(text, first, end, text[first]) == end) {
        backticks = text[first] == '`' ? line : backticks;
        tildes = text[first] == '~' ? line : tildes;
        longFence = end - first > 3 && (backticks == line || tildes == line) ? line : longFence;
      }
      heading = text[line] == '#' && line > 1 && text[line - 2] == '\n' ? line : heading;
    }
    return new LastLines(backticks, tildes, longFence, heading);
  }
}
