package dev.frontis.markdown;

import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.gfm.GfmConverter;
import dev.frontis.markdown.internal.kramdown.KramdownConverter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts Markdown to HTML.
 *
 * <pre>{@code
 * String html = Markdown.builder().dialect(Dialect.GFM).build().toHtml("*Hello*");
 * }</pre>
 *
 * <p>Immutable and thread-safe. Building one is cheap: the parser is loaded by the first
 * conversion. No method takes or returns null. HTML in the text is passed through, so sanitize the
 * result if you do not trust the author.
 */
public final class Markdown {
  private final Options options;
  private volatile @Nullable Converter converter;

  private Markdown(Options options) {
    this.options = options;
  }

  /** Starts from GFM with highlighting. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the text as an HTML fragment.
   *
   * @throws MarkdownException if the text passes a limit, such as the depth of nesting
   */
  public String toHtml(String markdown) {
    try {
      return converter().toHtml(Objects.requireNonNull(markdown, "markdown"), null);
    } catch (LimitException e) {
      throw refused(e);
    }
  }

  /**
   * Returns the text with curly quotes, dashes and ellipses, whether or not {@link
   * Builder#smartQuotes} is on. Markdown is not converted, and HTML tags are left as they are.
   */
  public String smartify(String text) {
    try {
      return converter().smartify(Objects.requireNonNull(text, "text"));
    } catch (LimitException e) {
      throw refused(e);
    }
  }

  private static MarkdownException refused(LimitException e) {
    return new MarkdownException(e.line(), String.valueOf(e.getMessage()), e.hint());
  }

  private Converter converter() {
    Converter made = converter;
    return made != null ? made : load();
  }

  private synchronized Converter load() {
    Converter made = converter;
    if (made == null) {
      made =
          options.grammar() == Grammar.KRAMDOWN
              ? new KramdownConverter(options)
              : new GfmConverter(options);
      converter = made;
    }
    return made;
  }

  /** Collects the settings of a {@link Markdown}. Not thread-safe. */
  public static final class Builder {
    private Dialect dialect = Dialect.GFM;
    private @Nullable Boolean highlighting;
    private boolean lineNumbers;
    private @Nullable Boolean smartQuotes;
    private boolean hardWrap;
    private Map<String, Object> kramdown = Map.of();

    private Builder() {}

    /** The default is {@link Dialect#GFM}. */
    public Builder dialect(Dialect dialect) {
      this.dialect = Objects.requireNonNull(dialect, "dialect");
      return this;
    }

    /** Whether fenced code is highlighted. By default it is, except in CommonMark. */
    public Builder highlighting(boolean on) {
      this.highlighting = on;
      return this;
    }

    /** Whether highlighted blocks get a column of line numbers. Off by default. */
    public Builder lineNumbers(boolean on) {
      this.lineNumbers = on;
      return this;
    }

    /** Whether quotes, dashes and ellipses become typographic. By default, only in kramdown. */
    public Builder smartQuotes(boolean on) {
      this.smartQuotes = on;
      return this;
    }

    /** Whether each line end inside a paragraph becomes a line break. Off by default. */
    public Builder hardWrap(boolean on) {
      this.hardWrap = on;
      return this;
    }

    /**
     * A site's {@code kramdown} settings, under kramdown's own names ({@code auto_ids}, {@code
     * toc_levels}). They win over this builder's other settings, and only {@link Dialect#KRAMDOWN}
     * reads them. The map is copied; its values may be null and must not change afterwards.
     */
    public Builder kramdownOptions(Map<String, Object> options) {
      this.kramdown = Collections.unmodifiableMap(new LinkedHashMap<>(options));
      return this;
    }

    /** Later changes to this builder do not affect the result. */
    public Markdown build() {
      return new Markdown(
          new Options(
              Grammar.valueOf(dialect.name()),
              highlighting != null ? highlighting : dialect != Dialect.COMMONMARK,
              lineNumbers,
              smartQuotes != null ? smartQuotes : dialect == Dialect.KRAMDOWN,
              hardWrap,
              kramdown));
    }
  }
}
