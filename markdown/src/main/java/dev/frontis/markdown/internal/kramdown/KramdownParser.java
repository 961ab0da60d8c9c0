package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.InlineParserFactory;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.delimiter.DelimiterProcessor;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.data.NullableDataKey;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * flexmark's parser with kramdown's rules plugged in. flexmark walks the lines and opens the
 * top-level blocks; its own rules are off, as each of them differs from kramdown's somewhere.
 */
final class KramdownParser {
  /** A parsed text, with its definitions and the settings that it changed. */
  record Parsed(Document tree, Context context) {}

  private static final NullableDataKey<Context> CONTEXT = new NullableDataKey<>("KRAMDOWN");

  private final Parser parser;

  KramdownParser(Settings settings) {
    MutableDataSet options =
        new MutableDataSet()
            .set(Parser.BLOCK_QUOTE_PARSER, false)
            .set(Parser.FENCED_CODE_BLOCK_PARSER, false)
            .set(Parser.HEADING_PARSER, false)
            .set(Parser.HTML_BLOCK_PARSER, false)
            .set(Parser.INDENTED_CODE_BLOCK_PARSER, false)
            .set(Parser.LIST_BLOCK_PARSER, false)
            .set(Parser.THEMATIC_BREAK_PARSER, false)
            .set(Parser.ASTERISK_DELIMITER_PROCESSOR, false)
            .set(Parser.UNDERSCORE_DELIMITER_PROCESSOR, false)
            // Otherwise a line that starts with a letter is a paragraph unasked; it may be a table.
            .set(Parser.CODE_BLOCK_INDENT, 0);
    parser =
        Parser.builder(options)
            .customBlockParserFactory(new Starts())
            .customInlineParserFactory(new InlinesFactory(settings))
            .build();
  }

  /** Takes a text whose lines all end with a line feed. */
  Parsed parse(String text) {
    Document tree = parser.parse(text);
    return new Parsed(tree, Objects.requireNonNull(CONTEXT.get(tree)));
  }

  private static final class Starts implements CustomBlockParserFactory, BlockParserFactory {
    @Override
    public BlockParserFactory apply(DataHolder options) {
      return this;
    }

    @Override
    public BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
      BlockReader reader = ((Inlines) state.getInlineParser()).blocks();
      reader.context.line = state.getLineNumber() + 1;
      // An HTML block can end in the middle of a line, where the next block then starts.
      do {
        reader.readBlock();
      } while (reader.hasMore()
          && (reader.position <= state.getLineStart()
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
      return state.getLineStart() < end ? BlockContinue.atIndex(0) : BlockContinue.none();
    }

    @Override
    public void closeBlock(ParserState state) {
      marker.unlink();
    }
  }

  private record InlinesFactory(Settings settings) implements InlineParserFactory {
    @Override
    public InlineParser inlineParser(
        DataHolder options,
        BitSet special,
        BitSet delimiters,
        Map<Character, DelimiterProcessor> processors,
        LinkRefProcessorData references,
        List<InlineParserExtensionFactory> extensions) {
      return new Inlines(options, references, settings);
    }
  }

  /** flexmark makes one for each document, so it also holds the state of the block rules. */
  private static final class Inlines extends InlineParserImpl {
    private final Settings settings;
    private @Nullable BlockReader blocks;

    Inlines(DataHolder options, LinkRefProcessorData references, Settings settings) {
      super(options, new BitSet(0), new BitSet(0), Map.of(), references, List.of());
      this.settings = settings;
    }

    BlockReader blocks() {
      return Objects.requireNonNull(blocks);
    }

    @Override
    public void initializeDocument(Document document) {
      String text = document.getChars().toString();
      blocks = new BlockReader(new Context(settings, text.length()), text, document);
    }

    @Override
    public void finalizeDocument(Document document) {
      BlockReader reader = blocks();
      // flexmark does not ask about blank lines, but those at the end show in the output.
      while (reader.hasMore()) {
        reader.readBlock();
      }
      Spans.complete(reader.context, document, SpanReader.Mode.ALL);
      document.set(CONTEXT, reader.context);
    }
  }
}
