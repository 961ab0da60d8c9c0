package dev.frontis.engine.internal.render.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.extensions.Delegation;
import dev.frontis.flexmark.FlexmarkExtension;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.gfm.GfmConverter;
import dev.frontis.markdown.internal.kramdown.KramdownConverter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts Markdown with the engine, the syntaxes and the hooks of one build. Thread-safe. */
final class MarkdownReader {
  private final Options options;
  private final MarkdownExtensions extensions;
  private final Converter builtIn;
  private final @Nullable FlexmarkEngine flexmark;
  private final ConversionCache cache;
  private final byte[] variant;
  private final boolean plugged;
  private volatile boolean warned;

  /**
   * Asks the site's extensions what they add.
   *
   * @param engine the setting {@code markdown.engine}, or ""
   * @param version tells this build of Frontis from others
   */
  MarkdownReader(
      Options options, String engine, Delegation calls, ConversionCache cache, String version) {
    this.options = options;
    extensions = new MarkdownExtensions(calls);
    builtIn = builtIn(options);
    plugged = !calls.all(FlexmarkExtension.class).isEmpty();
    boolean stock = engine.isEmpty() ? plugged : engine.equals("flexmark");
    flexmark = stock ? new FlexmarkEngine(options, calls) : null;
    // What an extension of flexmark writes may depend on anything.
    this.cache = stock && plugged ? ConversionCache.NONE : cache;
    List<?> inputs =
        List.of(
            options.grammar(),
            options.highlighting(),
            options.lineNumbers(),
            options.smartQuotes(),
            options.hardWrap(),
            options.kramdown(),
            options.mkDocsIds(),
            options.listed(),
            stock,
            extensions.additions);
    variant = (inputs + version).getBytes(UTF_8);
  }

  /** Waits for a whole text, since nothing that a sample reports is shown. */
  private void warnOfEngine(Delegation calls) {
    warned = true;
    if (flexmark != null && options.grammar() == Grammar.KRAMDOWN) {
      calls.warn(
          "markdown",
          Diagnostic.warning("flexmark reads this site's Markdown as GFM, and not as kramdown")
              .withHint("write \"markdown: {dialect: gfm}\" to accept that"));
    } else if (plugged && flexmark == null) {
      calls.warn(
          "markdown.engine",
          Diagnostic.warning("the site's extensions of flexmark are not used with this engine")
              .withHint("take out this setting, or the plugins that add them"));
    }
  }

  static Converter builtIn(Options options) {
    return options.grammar() == Grammar.KRAMDOWN
        ? new KramdownConverter(options)
        : new GfmConverter(options);
  }

  /**
   * A text in which a syntax ran is not cached, as a syntax may read anything. Hooks run on the
   * result of the cache, so they never make it stale.
   */
  String toHtml(String markdown, Resource page, Delegation delegation, boolean hooks) {
    if (hooks && !warned) {
      warnOfEngine(delegation);
    }
    MarkdownCalls calls =
        extensions.isEmpty() ? null : new MarkdownCalls(extensions, delegation, page, markdown);
    UnaryOperator<String> conversion =
        text -> {
          if (calls != null) {
            calls.begin();
          }
          return flexmark == null
              ? builtIn.toHtml(text, calls)
              : flexmark.toHtml(text, calls, delegation);
        };
    String html = cache.get(variant, markdown, conversion, () -> calls == null || calls.isPure());
    if (calls == null || calls.isUnmarked()) {
      return html;
    }
    return hooks ? calls.hooked(html, options) : Marks.resolve(html, Marks.Marked::html);
  }
}
