package dev.frontis.markdown.internal.gfm;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import dev.frontis.markdown.Highlighter;
import dev.frontis.markdown.internal.Converter;
import dev.frontis.markdown.internal.Options;

/** Converts CommonMark and GFM. */
public final class GfmConverter implements Converter {
  private final Parser parser = Parser.builder().build();
  private final HtmlRenderer renderer = HtmlRenderer.builder().build();

  public GfmConverter(Options options, Highlighter highlighter) {}

  @Override
  public String toHtml(String markdown) {
    return renderer.render(parser.parse(markdown));
  }

  @Override
  public String smartify(String text) {
    return text;
  }
}
