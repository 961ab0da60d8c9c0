package dev.frontis.markdown.internal.extend;

import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the lines of an added block while flexmark walks a text. */
public final class AddedBlockParser extends AbstractBlockParser {
  private final AddedBlock block;
  private final int indent;

  private AddedBlockParser(OpenBlock source, int indent) {
    this.block = new AddedBlock(source);
    this.indent = indent;
  }

  /** Starts a block if the line opens one. {@code parent} is the last block that it continues. */
  public static @Nullable BlockStart start(
      ParserState state, BlockParser parent, Calls calls, Origin origin) {
    BasedSequence line = state.getLine();
    String text = line.toString().substring(state.getNextNonSpaceIndex()).stripTrailing();
    Node before = parent.isParagraphParser() ? parent.getBlock() : parent.getBlock().getLastChild();
    OpenBlock open =
        calls.open(text, origin.line(state.getLineNumber() + 1), before instanceof Paragraph);
    if (open == null) {
      return null;
    }
    AddedBlockParser parser = new AddedBlockParser(open, state.getIndent());
    parser.block.setChars(line);
    BlockStart start = BlockStart.of(parser).atIndex(line.length());
    if (open.rule().takesParagraph() && before instanceof Paragraph paragraph) {
      if (parent.isParagraphParser()) {
        open.takeParagraph(join(parent.getBlockContent().getLines()));
        return start.replaceActiveBlockParser();
      }
      open.takeParagraph(join(paragraph.getContentLines()));
      paragraph.unlink();
    }
    return start;
  }

  private static String join(List<BasedSequence> lines) {
    List<String> texts = new ArrayList<>();
    for (BasedSequence line : lines) {
      texts.add(line.toString().strip());
    }
    return String.join("\n", texts);
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return switch (block.source().offer(rest(state))) {
      case INSIDE -> BlockContinue.atIndex(state.getIndex());
      case CLOSING -> BlockContinue.finished();
      case OUTSIDE -> null;
    };
  }

  /** What containers left of the line. Tabs become spaces only where part of one is used up. */
  private String rest(ParserState state) {
    String line = state.getLine().toString();
    int from = Math.min(state.getIndex(), line.length());
    int first = Math.max(from, state.getNextNonSpaceIndex());
    boolean whole = indent == 0 && state.getColumn() % 4 == 0;
    int tab = line.indexOf('\t', from);
    if (whole || (indent == 0 && (tab < 0 || tab >= first))) {
      return line.substring(from);
    }
    return " ".repeat(Math.max(0, state.getIndent() - indent)) + line.substring(first);
  }

  @Override
  public AddedBlock getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
