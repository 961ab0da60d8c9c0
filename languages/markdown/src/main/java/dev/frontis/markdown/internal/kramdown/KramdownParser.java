package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.internal.DocumentParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import dev.frontis.markdown.internal.block.LineIndex;
import dev.frontis.markdown.internal.block.NoInlines;
import dev.frontis.markdown.internal.extend.Calls;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * flexmark's parser with kramdown's rules plugged in. flexmark walks the lines and opens the
 * top-level blocks; its own rules are off, as each of them differs from kramdown's somewhere.
 */
final class KramdownParser {
  /** A parsed text, with its definitions and the settings that it changed. */
  record Parsed(Document tree, Context context) {}

  // Otherwise a line that starts with a letter is a paragraph unasked; it may be a table.
  private final DataHolder options =
      new MutableDataSet().set(Parser.CODE_BLOCK_INDENT, 0).toImmutable();

  private final NoInlines inlines = new NoInlines(options);
  private final Settings settings;

  KramdownParser(Settings settings) {
    this.settings = settings;
  }

  /** Takes a text whose lines all end with a line feed. */
  Parsed parse(String text, @Nullable Calls calls) {
    Walk walk = new Walk(text, calls);
    Document tree = walk.parse(LineIndex.of(text));
    BlockReader reader = walk.blocks();
    // flexmark does not ask about blank lines, but those at the end show in the output.
    while (reader.hasMore()) {
      reader.readBlock();
    }
    Spans.complete(reader.context, tree, SpanReader.Mode.ALL);
    return new Parsed(tree, reader.context);
  }

  /** The walk over one document, without the index of blocks that flexmark would keep. */
  private final class Walk extends DocumentParser {
    private final String text;
    private final @Nullable Calls calls;
    private @Nullable BlockReader blocks;

    Walk(String text, @Nullable Calls calls) {
      super(options, List.of(new Starts()), List.of(), List.of(), inlines);
      this.text = text;
      this.calls = calls;
    }

    /** There is no document to read into until the walk has begun. */
    BlockReader blocks() {
      if (blocks == null) {
        blocks =
            new BlockReader(
                new Context(settings, text.length(), calls), text, (Document) getProperties());
      }
      return blocks;
    }

    @Override
    public void blockParserAdded(BlockParser parser) {}

    @Override
    public void blockParserRemoved(BlockParser parser) {}
  }

  private static final class Starts implements CustomBlockParserFactory, BlockParserFactory {
    @Override
    public BlockParserFactory apply(DataHolder options) {
      return this;
    }

    @Override
    public BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
      BlockReader reader = ((Walk) state).blocks();
      reader.context.line = state.getLineNumber() + 1;
      // An HTML block can end in the middle of a line, where the next block then starts.
      do {
        reader.readBlock();
      } while (reader.hasMore()
          && (reader.position <= state.getLine().getStartOffset()
              || reader.lines.at(reader.position - 1) != '\n'));
      return BlockStart.of(new Extent(reader.position)).atIndex(0);
    }

    @Override
    public @Nullable Set<Class<?>> getAfterDependents() {
      return null;
    }

    @Override
    public @Nullable Set<Class<?>> getBeforeDependents() {
      return null;
    }

    @Override
    public boolean affectsGlobalScope() {
      return false;
    }
  }

  /** Holds the lines of a block that has been read, and leaves no node of its own in the tree. */
  private static final class Extent extends AbstractBlockParser {
    private final Element marker = new Element(Kind.MARKER);
    private final int end;

    Extent(int end) {
      this.end = end;
    }

    @Override
    public Block getBlock() {
      return marker;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      marker.unlink();
      return state.getLine().getStartOffset() < end
          ? BlockContinue.atIndex(0)
          : BlockContinue.none();
    }

    @Override
    public void closeBlock(ParserState state) {
      marker.unlink();
    }
  }
}
