package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataSet;
import java.util.List;

/** What flexmark needs to read any document, made once. Thread-safe. */
public final class BlockSyntax {
  final DataHolder options = new DataSet();
  final List<CustomBlockParserFactory> starts;
  final NoInlines inlines = new NoInlines(options);

  public BlockSyntax(boolean gfm) {
    this.starts = List.of(new BlockStarts(gfm, options));
  }
}
