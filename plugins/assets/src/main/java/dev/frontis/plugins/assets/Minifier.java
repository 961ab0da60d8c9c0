package dev.frontis.plugins.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Minifies pages as they are rendered, and replaces each static style sheet and HTML file. */
final class Minifier implements RenderHook, AssetGenerator {
  private final boolean css;
  private final boolean html;

  private Minifier(boolean css, boolean html) {
    this.css = css;
    this.html = html;
  }

  static SiteExtension of(boolean css, boolean html) {
    return new Minifier(css, html);
  }

  @Override
  public String name() {
    return "minify";
  }

  /** Other hooks see the page as it was written. */
  @Override
  public int order() {
    return Phase.LAST;
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    if (List.of("scss", "sass").contains(Names.extension(resource.path()))) {
      return output; // Sass compresses these itself, which keeps their source maps true.
    }
    String suffix = Names.suffix(resource.url());
    boolean named = !resource.url().endsWith("/") && !suffix.isEmpty();
    return minify(output, named ? suffix : context.site().outputSuffix(resource.path()), context);
  }

  @Override
  public List<Asset> assets(Context context) {
    List<Asset> assets = new ArrayList<>();
    for (StaticFile file : context.site().files()) {
      String suffix = Names.suffix(file.url());
      if (file.hasOutput() && wants(suffix) && !file.url().endsWith(".min.css")) {
        assets.add(Asset.of(file.url(), c -> minify(file, suffix, c)).from(file.path()));
      }
    }
    return assets;
  }

  private boolean wants(String suffix) {
    return suffix.equals(".css") ? css : html && Names.isHtml("page" + suffix);
  }

  private byte[] minify(StaticFile file, String suffix, Context context) {
    byte[] bytes = context.read(file.path()).orElseThrow().bytes();
    String text = new String(bytes, UTF_8);
    boolean utf8 = Arrays.equals(bytes, text.getBytes(UTF_8));
    return utf8 ? minify(text, suffix, context).getBytes(UTF_8) : bytes;
  }

  private String minify(String text, String suffix, Context context) {
    if (!wants(suffix)) {
      return text;
    }
    return suffix.equals(".css") ? css(text, context) : Html.minify(text);
  }

  /** Dart Sass, which Frontis has anyway, reads today's CSS and writes it compressed. */
  private static String css(String text, Context context) {
    Site site = context.site();
    if (site.resources().isEmpty()) {
      return text; // A filter can be called only on behalf of a page.
    }
    try {
      return String.valueOf(
          site.evaluate("css | minify_css", site.resources().get(0), Map.of("css", text)));
    } catch (DiagnosticException e) {
      context.report(
          Diagnostic.warning("this style sheet is not minified: " + e.diagnostic().message())
              .withHint("correct it, or end its name in .min.css to have it left alone"));
      return text;
    }
  }
}
