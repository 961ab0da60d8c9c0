package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.extensions.ContentCache;
import dev.frontis.engine.internal.extensions.Delegation;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Markdown;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.Options;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Markdown, in the site's dialect. */
public final class MarkdownConverter implements Delegation.Caller {
  private final Set<String> extensions;
  private final Dialect dialect;
  private final Options options;
  private final String engine;
  private final ConversionCache cache;
  private volatile @Nullable Prepared prepared;

  /** A reader, and the extensions for which it was made. */
  private record Prepared(Registry registry, MarkdownReader reader) {}

  public MarkdownConverter(Settings settings, ConversionCache cache) {
    this.cache = cache;
    Config config = settings.config();
    extensions = settings.markdownExtensions();
    dialect = dialect(settings);
    engine = config.text("markdown.engine");
    boolean highlighting = !List.of("none", "false").contains(config.text("highlighter"));
    Object listed = config.get("markdown.extensions");
    options =
        new Options(
            Grammar.valueOf(dialect.name()),
            config.flag("markdown.highlighting", highlighting),
            config.flag("markdown.line_numbers", false),
            config.flag("markdown.smart_quotes", dialect == Dialect.KRAMDOWN),
            config.flag("markdown.hard_wrap", false),
            config.map("kramdown"),
            config.text("markdown.heading_ids").equals("mkdocs"),
            listed == null ? Map.of() : ListedExtensions.of(listed).all());
  }

  public static Dialect dialect(Settings settings) {
    Config config = settings.config();
    return switch (Loose.text(config.get("markdown.dialect"), config.text("markdown"))
        .toLowerCase(Locale.ROOT)) {
      case "gfm", "commonmarkghpages" -> Dialect.GFM;
      case "commonmark" -> Dialect.COMMONMARK;
      case "kramdown" -> Dialect.KRAMDOWN;
      default ->
          Dialect.valueOf(settings.resourceRules().markdownDialect().toUpperCase(Locale.ROOT));
    };
  }

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public Set<String> extensions() {
    return Collections.unmodifiableSet(extensions);
  }

  /** With no extensions to call, this is the dialect alone. */
  @Override
  public String convert(String content, Resource resource, Context context) {
    return MarkdownReader.builtIn(options).toHtml(content, null);
  }

  @Override
  public String convert(String content, Resource resource, Delegation calls, boolean hooks) {
    try {
      return reader(calls).toHtml(content, resource, calls, hooks);
    } catch (LimitException e) {
      throw new DiagnosticException(
          Diagnostic.error(String.valueOf(e.getMessage())).at(e.line(), 1).withHint(e.hint()), e);
    }
  }

  /** The extensions are not known until the first conversion, as this is one of them. */
  private MarkdownReader reader(Delegation calls) {
    Prepared known = prepared;
    if (known == null || !known.registry.equals(calls.registry())) {
      synchronized (this) {
        known = prepared;
        if (known == null || !known.registry.equals(calls.registry())) {
          known =
              new Prepared(
                  calls.registry(),
                  new MarkdownReader(
                      options, engine, calls, cache, ContentCache.codeVersion(Markdown.class)));
          prepared = known;
        }
      }
    }
    return known.reader;
  }

  /**
   * Loads the parser on another thread. A small build would else wait for that with one core idle,
   * and has a core to spare while it reads the site.
   */
  public void warmUp() {
    Thread thread =
        new Thread(
            () -> MarkdownReader.builtIn(options).toHtml("# A\n\n- *a* [b](c) `d`\n\n> e\n", null),
            "frontis-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  public String smartify(String text) {
    return MarkdownReader.builtIn(options).smartify(text);
  }

  /**
   * Returns HTML that a tag may write into Markdown. CommonMark ends a block of HTML at a blank
   * line, even in the middle of its code, so line ends there become character references.
   */
  public String shield(String html) {
    if (dialect == Dialect.KRAMDOWN) {
      return html;
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int start = html.indexOf("<pre"); start >= 0; start = html.indexOf("<pre", done)) {
      int close = html.indexOf("</code></pre>", start);
      int end = close < 0 ? html.indexOf("</pre>", start) : close;
      if (end < 0) {
        break;
      }
      out.append(html, done, start).append(html.substring(start, end).replace("\n", "&#10;"));
      done = end;
    }
    return out.append(html, done, html.length()).toString();
  }
}
