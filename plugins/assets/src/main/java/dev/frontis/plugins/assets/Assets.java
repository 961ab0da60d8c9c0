package dev.frontis.plugins.assets;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Provides the filters for fingerprints, and relative or minified pages on request. */
public final class Assets implements ExtensionProvider, Declaration {
  @Override
  public String name() {
    return "assets";
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.SWITCH, "minify");
    schema.add(Schema.Type.FLAG, "minify.html");
    // A site may keep a value of its own under this name.
    schema.add(Schema.Type.ANY, "relative_urls");
    schema.add(Schema.Type.FLAG, "relative_urls.disk");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Map<String, byte[]> hashes = new ConcurrentHashMap<>();
    List<SiteExtension> all =
        new ArrayList<>(
            List.of(new HashFilter("fingerprint", hashes), new HashFilter("integrity", hashes)));
    boolean bundled = context.hasFeature("frontend-bundles");
    if (context.hasFeature("asset-path")) {
      all.add(new AssetPathTag("asset_path", bundled));
    }
    if (bundled) {
      all.add(new AssetPathTag("webpack_path", true));
    }
    Object relative = context.config().get("relative_urls");
    if (Loose.flag(relative, relative instanceof Map<?, ?>)) {
      all.add(RelativeUrls.create(Loose.flag(Loose.map(relative).get("disk"), false)));
    } else if ("disk".equals(relative)) {
      Diagnostic warning =
          Diagnostic.warning("\"relative_urls: disk\" turns nothing on")
              .withHint("write relative_urls: {disk: true}");
      context.report(context.atSetting("relative_urls", warning));
    }
    Object minify = context.config().get("minify");
    if (Loose.flag(Loose.map(minify).get("html"), Loose.flag(minify, false))) {
      all.add(Minifier.create());
    }
    return all;
  }
}
