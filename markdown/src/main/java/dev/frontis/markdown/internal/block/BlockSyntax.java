package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataSet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** What flexmark needs to read any document, made once. Thread-safe. */
public final class BlockSyntax {
  final DataHolder options = new DataSet();
  final List<CustomBlockParserFactory> starts;
  final InlineParserImpl inlines = new NoInlines(options);

  public BlockSyntax(boolean gfm) {
    this.starts = List.of(new BlockStarts(gfm, options));
  }

  /**
   * Inline content is read when a block is written, so this only lends flexmark its patterns. It
   * keeps no document, which lets threads share it.
   */
  private static final class NoInlines extends InlineParserImpl {
    NoInlines(DataHolder options) {
      super(
          options,
          new BitSet(),
          new BitSet(),
          Map.of(),
          new LinkRefProcessorData(List.of(), 0, new int[0]),
          List.of());
    }

    @Override
    public void initializeDocument(Document document) {}

    @Override
    public void finalizeDocument(Document document) {}
  }
}
