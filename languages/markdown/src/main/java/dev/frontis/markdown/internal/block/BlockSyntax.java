package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataSet;
import dev.frontis.markdown.internal.python.PythonRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What flexmark needs to read any document, made once. Thread-safe. */
public final class BlockSyntax {
  final DataHolder options = new DataSet();
  final List<CustomBlockParserFactory> starts;
  final NoInlines inlines = new NoInlines(options);

  final @Nullable PythonRules python;

  public BlockSyntax(boolean gfm, @Nullable PythonRules python) {
    this.python = python;
    this.starts = List.of(new BlockStarts(gfm, options));
  }
}
