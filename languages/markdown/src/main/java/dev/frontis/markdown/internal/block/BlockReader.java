package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.internal.DocumentParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.extend.AddedBlock;
import dev.frontis.markdown.internal.extend.AddedBlockParser;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Origin;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Definitions;
import dev.frontis.markdown.internal.python.PythonRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * flexmark's document parser, for one document. It leaves out the index of all blocks that flexmark
 * keeps for its post-processors, and limits the depth.
 */
public final class BlockReader extends DocumentParser {
  /** The source. Every line ends with a line feed, so the index of a line's end can be read. */
  final char[] text;

  /** Null unless the text was written for Python-Markdown. */
  final @Nullable PythonStarts python;

  private final List<Block> mayDefine = new ArrayList<>();
  private final List<AttributeLines> attributeLines = new ArrayList<>();
  private final Reading reading;
  private final Origin origin;
  private final List<AddedBlock> added;
  private int lastClaimedLine = -1;

  private BlockReader(char[] text, Reading reading, Origin origin, List<AddedBlock> added) {
    super(
        reading.syntax.options,
        reading.syntax.starts,
        List.of(),
        List.of(),
        reading.syntax.inlines);
    this.reading = reading;
    this.origin = origin;
    this.added = added;
    this.text = text;
    this.python =
        reading.syntax.python == null ? null : new PythonStarts(this, reading.syntax.python);
  }

  /** Reads a text into blocks, and lists those of added syntaxes in {@code added}. */
  static Tree read(String markdown, Reading reading, Origin origin, List<AddedBlock> added) {
    PythonRules rules = reading.syntax.python;
    Slice source = LineIndex.of(markdown, rules != null && rules.fancyLists);
    BlockReader reader = new BlockReader(source.text, reading, origin, added);
    Document root = reader.parse(source);
    reader.takeDefinitions(reading.definitions());
    Map<Node, Attributes> attributes = new HashMap<>();
    if (!reader.attributeLines.isEmpty()) {
      AttributeLines.attach(reader.attributeLines, attributes);
    }
    return new Tree(source.text, root, attributes, origin, reading);
  }

  private void takeDefinitions(Definitions definitions) {
    for (Block block : mayDefine) {
      // A paragraph that became a heading or a table has left the tree.
      if (block.getParent() != null) {
        List<BasedSequence> lines = block.getContentLines();
        int used = definitions.read(Lines.content(text, lines));
        if (used == lines.size()) {
          block.unlink();
        } else {
          block.setContentLines(lines.subList(used, lines.size()));
        }
      }
    }
  }

  @Override
  public void blockParserAdded(BlockParser parser) {
    if (parser.isParagraphParser()) {
      if (text[first()] == '[') {
        mayDefine(parser.getBlock());
      }
    } else if (parser instanceof AttributeLines lines) {
      attributeLines.add(lines);
    } else if (parser instanceof AddedBlockParser gatherer) {
      added.add(gatherer.getBlock());
    } else if (getActiveBlockParsers().size() > Limits.MAX_DEPTH) {
      checkDepth();
    }
  }

  @Override
  public void blockParserRemoved(BlockParser parser) {}

  private void checkDepth() {
    int depth = -1;
    for (BlockParser open : getActiveBlockParsers()) {
      depth += open.isContainer() && !(open instanceof ListParser) ? 1 : 0;
    }
    if (depth > Limits.MAX_DEPTH) {
      throw Limits.tooDeep(getLineNumber() + 1);
    }
  }

  /** The offset of the first character that is not blank in what is left of the line. */
  int first() {
    return ((Slice) getLine()).start + getNextNonSpaceIndex();
  }

  /** The offset of the line feed. */
  int lineEnd() {
    return ((Slice) getLine()).end;
  }

  /** Whether the page's own line, and not only this text's, opens with at most three spaces. */
  boolean isAtMargin() {
    int start = getLine().getStartOffset();
    return !origin.indented()
        && first() - start < 4
        && Chars.skipRun(text, start, first(), ' ') == first();
  }

  /** Continues a block after at most so many columns of indentation. */
  static BlockContinue skip(ParserState state, int columns) {
    int skipped = Math.min(columns, state.getIndent());
    // Told to stay in its column, flexmark would forget that it is in the middle of a tab.
    return BlockContinue.atColumn(skipped == 0 ? -1 : state.getColumn() + skipped);
  }

  /** Starts a block that uses up the line. */
  BlockStart wholeLine(BlockParser parser) {
    return BlockStart.of(parser).atIndex(getLine().length());
  }

  /** Starts a block of an added syntax, if this line opens one. */
  @Nullable BlockStart startAdded(BlockParser parent) {
    Calls calls = reading.calls();
    return calls != null && calls.additions().mayOpenBlock(text[first()])
        ? AddedBlockParser.start(this, parent, calls, origin)
        : null;
  }

  /** Notes a block that may open with link reference definitions. */
  void mayDefine(Block block) {
    mayDefine.add(block);
  }

  void define(String label, Footnote footnote) {
    reading.define(label, footnote);
  }

  /** Notes that this line, even if blank, is content of a block. */
  void claimLine() {
    lastClaimedLine = getLineNumber();
  }

  /** Whether a blank line is the line before this one, and lies between blocks. */
  boolean followsGap(int blankLine) {
    return blankLine == getLineNumber() - 1 && blankLine != lastClaimedLine;
  }
}
