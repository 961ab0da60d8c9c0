package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.BulletList;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import dev.frontis.markdown.internal.inline.Chars;
import org.jspecify.annotations.Nullable;

/** Reads a list, whose items each have an {@link ItemParser}. */
final class ListParser extends AbstractBlockParser {
  private final ListBlock block;

  /** The bullet, or the sign after the number. */
  private final char sign;

  /** How the items are numbered, as the attribute "type" says it. */
  private final char type;

  private int lastBlankLine = -2;

  private ListParser(ListBlock block, char sign, char type) {
    this.type = type;
    this.block = block;
    this.sign = sign;
    block.setTight(true);
  }

  /** Starts an item, and a list unless the item continues one. */
  static @Nullable BlockStart start(BlockReader reader, BlockParser parent) {
    char[] text = reader.text;
    int first = reader.first();
    int end = reader.lineEnd();
    int at = first;
    int number = 0;
    while (at < first + 9 && Chars.isDigit(text[at])) {
      number = number * 10 + text[at++] - '0';
    }
    PythonStarts python = reader.python;
    char type = '1';
    boolean fancy = python != null && python.rules.fancyLists;
    int lettersEnd = fancy && at == first ? FancyList.markerEnd(text, first) : -1;
    if (python != null && lettersEnd > 0) {
      char open =
          parent instanceof ListParser list && list.sign == text[lettersEnd] ? list.type : 0;
      FancyList.Marker lettered = FancyList.marker(text, first, lettersEnd, open, python.rules);
      if (lettered == null) {
        return null;
      }
      type = lettered.type();
      number = lettered.number();
      at = lettersEnd;
    }
    boolean ordered = at > first;
    char sign = text[at++];
    boolean marker =
        ordered ? sign == '.' || sign == ')' : sign == '-' || sign == '*' || sign == '+';
    if (!marker || (at < end && !Chars.isBlank(text[at]))) {
      return null;
    }
    int markerEnd = reader.getColumn() + reader.getIndent() + at - first;
    int column = markerEnd;
    for (; at < end && Chars.isBlank(text[at]); at++) {
      column += text[at] == '\t' ? 4 - column % 4 : 1;
    }
    boolean anyNumber =
        python != null
            && parent.getBlock().getParent() instanceof ListItem
            && reader.getColumn() + reader.getIndent() >= 4;
    if ((parent.isParagraphParser()
            && (at == end || (ordered && (number != 1 || lettersEnd > 0) && !anyNumber)))
        || (python != null && ordered && python.isUnderlined())) {
      return null;
    }
    if (python != null && !ordered) {
      // Any bullet goes on with a list.
      sign = '-';
    }
    if (at == end || (column - markerEnd > 4 && python == null)) {
      column = markerEnd + 1;
    }
    int indent = column - reader.getColumn();
    if (parent instanceof ListParser list && list.sign == sign && list.type == type) {
      if (reader.followsGap(list.lastBlankLine)) {
        list.block.setTight(false);
      }
      if (python != null && !python.rules.saneLists) {
        list.countFromOneUnlessNext(number);
      }
      return BlockStart.of(new ItemParser(list.block, indent, reader.getIndent(), python))
          .atColumn(column);
    }
    ListBlock list =
        !ordered ? new BulletList() : fancy ? FancyList.of(type, number) : startingAt(number);
    return BlockStart.of(
            new ListParser(list, sign, type),
            new ItemParser(list, indent, reader.getIndent(), python))
        .atColumn(column);
  }

  /**
   * Python-Markdown counts every list from 1. An author who wrote "0." twice relies on that, while
   * one who wrote "3." and "4." means those numbers.
   */
  @SuppressWarnings("ReferenceEquality")
  private void countFromOneUnlessNext(int number) {
    if (block instanceof OrderedList list
        && list.getFirstChild() == list.getLastChild()
        && number != list.getStartNumber() + 1) {
      list.setStartNumber(1);
    }
  }

  private static ListBlock startingAt(int number) {
    OrderedList list = new OrderedList();
    list.setStartNumber(number);
    return list;
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    if (state.isBlank()) {
      lastBlankLine = state.getLineNumber();
    }
    return BlockReader.skip(state, 0);
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public boolean canContain(ParserState state, BlockParser parser, Block child) {
    return parser instanceof ItemParser;
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
