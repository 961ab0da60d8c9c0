package dev.frontis.engine.internal.render.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.config.Config;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Markdown;
import dev.frontis.markdown.MarkdownException;
import java.io.File;
import java.net.URL;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Markdown, in the site's dialect. */
public final class MarkdownConverter implements Converter {
  private final Set<String> extensions;
  private final Dialect dialect;
  private final Markdown markdown;
  private final ConversionCache cache;
  private final byte[] variant;

  public MarkdownConverter(Settings settings, ConversionCache cache) {
    this.cache = cache;
    Config config = settings.config();
    extensions = extensions(settings);
    dialect = dialect(settings);
    boolean highlighting = !List.of("none", "false").contains(config.text("highlighter"));
    markdown =
        Markdown.builder()
            .dialect(dialect)
            .highlighting(config.flag("markdown.highlighting", highlighting))
            .lineNumbers(config.flag("markdown.line_numbers", false))
            .smartQuotes(config.flag("markdown.smart_quotes", dialect == Dialect.KRAMDOWN))
            .hardWrap(config.flag("markdown.hard_wrap", false))
            .kramdownOptions(config.map("kramdown"))
            .build();
    List<?> inputs =
        Arrays.asList(dialect, highlighting, config.get("markdown"), config.get("kramdown"));
    variant = (inputs + codeVersion()).getBytes(UTF_8);
  }

  /** Returns the extensions of the site's Markdown files, in lower case. */
  public static Set<String> extensions(Settings settings) {
    Set<String> extensions = new HashSet<>();
    for (String list : settings.config().texts("markdown_ext")) {
      for (String extension : list.split(",", -1)) {
        extensions.add(extension.strip().toLowerCase(Locale.ROOT));
      }
    }
    extensions.remove("");
    return extensions;
  }

  public static Dialect dialect(Settings settings) {
    Config config = settings.config();
    return switch (Loose.text(config.get("markdown.dialect"), config.text("markdown"))
        .toLowerCase(Locale.ROOT)) {
      case "gfm", "commonmarkghpages" -> Dialect.GFM;
      case "commonmark" -> Dialect.COMMONMARK;
      case "kramdown" -> Dialect.KRAMDOWN;
      default -> settings.conventions().isRuby() ? Dialect.KRAMDOWN : Dialect.GFM;
    };
  }

  /** Tells apart two builds of Frontis that have one version number. */
  private static String codeVersion() {
    CodeSource source = Markdown.class.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    File jar = new File(location == null ? "" : Urls.decode(location.getPath()));
    return Plugins.frontisVersion() + " " + jar.length() + " " + jar.lastModified();
  }

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public Set<String> extensions() {
    return Collections.unmodifiableSet(extensions);
  }

  @Override
  public String convert(String content, Resource resource, Context context) {
    try {
      return cache.get(variant, content, markdown::toHtml);
    } catch (MarkdownException e) {
      throw new DiagnosticException(
          Diagnostic.error(String.valueOf(e.getMessage())).at(e.line(), 1).withHint(e.hint()), e);
    }
  }

  /** Converts text that a template made. Liquid places a failure at the filter or the tag. */
  public String fragment(String text) {
    return markdown.toHtml(text);
  }

  public String smartify(String text) {
    return markdown.smartify(text);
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
