package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads attribute lists on lines of their own. They belong to the block that ends on the line
 * above, or else to the next. Their node is a paragraph, so that they stay text if there is
 * neither.
 */
final class AttributeLines extends AbstractBlockParser {
  private final Paragraph block = new Paragraph();
  private final List<BasedSequence> lines = new ArrayList<>();
  private final Attributes attributes = new Attributes();
  private final boolean adjacent;

  private AttributeLines(boolean adjacent) {
    this.adjacent = adjacent;
    block.setContentLines(lines);
  }

  static @Nullable BlockStart start(BlockReader reader) {
    if (!isList(reader)) {
      return null;
    }
    char[] text = reader.text;
    int above = reader.getLine().getStartOffset() - 2;
    while (above >= 0 && (Chars.isBlank(text[above]) || text[above] == '>')) {
      above--;
    }
    return BlockStart.of(new AttributeLines(above >= 0 && text[above] != '\n'))
        .atIndex(reader.getNextNonSpaceIndex());
  }

  private static boolean isList(BlockReader reader) {
    int end = Chars.trimEnd(reader.text, reader.first(), reader.lineEnd());
    return Attributes.filling(reader.text, reader.first(), end) != null;
  }

  /** Gives each list to its block, once the tree is complete. */
  static void attach(List<AttributeLines> all, Map<Node, Attributes> byBlock) {
    Set<Node> own = new HashSet<>();
    for (AttributeLines lists : all) {
      own.add(lists.block);
    }
    for (AttributeLines lists : all) {
      Node target = lists.adjacent ? lists.block.getPrevious() : null;
      if (target == null) {
        target = lists.block.getNext();
      }
      if (target != null
          && !(own.contains(target) || target instanceof HtmlBlock || target instanceof Footnote)) {
        Attributes earlier = byBlock.putIfAbsent(target, lists.attributes);
        if (earlier != null) {
          earlier.addAll(lists.attributes);
        }
        lists.block.unlink();
      }
    }
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return isList((BlockReader) state) ? BlockContinue.atIndex(state.getNextNonSpaceIndex()) : null;
  }

  @Override
  public void addLine(ParserState state, BasedSequence line) {
    lines.add(line);
    attributes.read(((BlockReader) state).text, line.getStartOffset(), line.getEndOffset());
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
