package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Minifies the style sheets that are plain CSS, whether they are rendered or copied. */
record CssMinifier(Sheets sheets) implements RenderHook, AssetGenerator {
  /** The file for which a text of plain CSS stands. */
  static final String PATH = "filter.css";

  static SiteExtension of(Sheets sheets) {
    return new CssMinifier(sheets);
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
    boolean css = (named ? suffix : context.site().outputSuffix(resource.path())).equals(".css");
    return css ? minify(output, context) : output;
  }

  @Override
  public List<Asset> assets(Context context) {
    List<Asset> assets = new ArrayList<>();
    for (StaticFile file : context.site().files()) {
      if (file.hasOutput() && file.url().endsWith(".css") && !file.url().endsWith(".min.css")) {
        assets.add(Asset.of(file.url(), c -> minify(file, c)).from(file.path()));
      }
    }
    return assets;
  }

  private byte[] minify(StaticFile file, Context context) {
    byte[] bytes = context.read(file.path()).orElseThrow().bytes();
    String text = new String(bytes, UTF_8);
    boolean utf8 = Arrays.equals(bytes, text.getBytes(UTF_8));
    return utf8 ? minify(text, context).getBytes(UTF_8) : bytes;
  }

  private String minify(String css, Context context) {
    try {
      return sheets.compile(PATH, css, context).css();
    } catch (DiagnosticException e) {
      context.report(
          Diagnostic.warning("this style sheet is not minified: " + e.diagnostic().message())
              .withHint("correct it, or end its name in .min.css to have it left alone"));
      return css;
    }
  }
}
