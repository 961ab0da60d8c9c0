package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Inline content is read after flexmark has finished, so this only lends it its patterns, which are
 * slow to look up. It keeps no document, which lets threads share it.
 */
public final class NoInlines extends InlineParserImpl {
  public NoInlines(DataHolder options) {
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
