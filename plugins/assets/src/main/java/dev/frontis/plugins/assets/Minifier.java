package dev.frontis.plugins.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Minifies pages as they are rendered, and replaces each static HTML file. */
final class Minifier implements HtmlHook, AssetGenerator {
  static SiteExtension create() {
    return new Minifier();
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
  public void visit(Html html, Resource page, Context context) {
    // A page that is written as "a.php" may hold code of another language.
    if (page.url().endsWith("/")
        || Names.suffix(page.url()).isEmpty()
        || Names.isHtml(page.url())) {
      WhiteSpace.minify(html);
    }
  }

  @Override
  public List<Asset> assets(Context context) {
    List<Asset> assets = new ArrayList<>();
    for (StaticFile file : context.site().files()) {
      if (file.hasOutput() && Names.isHtml(file.url())) {
        assets.add(Asset.of(file.url(), c -> minify(file, c)).from(file.path()));
      }
    }
    return assets;
  }

  private static byte[] minify(StaticFile file, Context context) {
    byte[] bytes = context.read(file.path()).orElseThrow().bytes();
    Html html = Html.of(new String(bytes, UTF_8));
    if (!Arrays.equals(bytes, html.toString().getBytes(UTF_8))) {
      return bytes; // It has another encoding.
    }
    WhiteSpace.minify(html);
    return html.edited().toString().getBytes(UTF_8);
  }
}
