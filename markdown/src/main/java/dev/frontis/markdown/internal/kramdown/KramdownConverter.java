package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.Highlighter;
import dev.frontis.markdown.internal.Converter;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.gfm.GfmConverter;

/** Converts the kramdown dialect. */
public final class KramdownConverter implements Converter {
  private final Converter gfm;

  public KramdownConverter(Options options, Highlighter highlighter) {
    gfm = new GfmConverter(options, highlighter);
  }

  @Override
  public String toHtml(String markdown) {
    return gfm.toHtml(markdown);
  }

  @Override
  public String smartify(String text) {
    return gfm.smartify(text);
  }
}
