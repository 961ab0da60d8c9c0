package dev.frontis.plugins.assets;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code asset_path NAME}: the URL of a bundle in Bridgetown's manifest, or of a site's asset. */
final class AssetPathTag implements LiquidTag {
  private static final List<String> MANIFESTS =
      List.of(
          ".bridgetown-cache/frontend-bundling/manifest.json", ".bridgetown-webpack/manifest.json");

  private final String tag;
  private final boolean bundled;
  private volatile @Nullable Map<String, Object> manifest;

  /**
   * If another tool makes the site's assets, they are {@code bundled}, and a missing one only
   * warns.
   */
  AssetPathTag(String tag, boolean bundled) {
    this.tag = tag;
    this.bundled = bundled;
  }

  @Override
  public String name() {
    return tag;
  }

  @Override
  public String render(Call call, Context context) {
    String name = call.markup().replaceAll("^[\"']|[\"']$", "");
    return url((name.contains("{{") ? call.render(name) : name).strip(), context);
  }

  private String url(String name, Context context) {
    Map<String, Object> bundles = manifest(context);
    String packed = fromWebpack(name, bundles);
    if (packed != null) {
      return urlOf(Names.normalize("js/" + packed), context);
    }
    List<String> candidates =
        switch (name) {
          case "css" -> List.of("styles/index.css", "styles/index.scss", "index.css", "index.scss");
          case "js" -> List.of("javascript/index.js", "javascript/index.ts", "index.js");
          default -> List.of(Names.normalize(name));
        };
    for (String candidate : candidates) {
      if (bundles.get(candidate) instanceof String bundle) {
        return urlOf(bundle, context);
      }
      for (String folder : List.of("assets", "")) {
        String url = context.site().url(Names.join(folder, candidate)).orElse(null);
        if (url != null) {
          return url;
        }
      }
    }
    String problem = "there is no asset \"" + name + "\"";
    if (!bundled) {
      throw new DiagnosticException(
          Diagnostic.error(problem).withHint("add assets/" + candidates.get(0)));
    }
    context.report(
        Diagnostic.warning(problem)
            .withHint(
                "Frontis bundles nothing: run the site's esbuild or webpack step first, or add assets/"
                    + candidates.get(0)));
    return "";
  }

  private static String urlOf(String path, Context context) {
    return context.basePath() + "/_bridgetown/static/" + Escapes.urlPath(path);
  }

  /** Webpack calls its bundles "main", and gives every path from the folder of its scripts. */
  private static @Nullable String fromWebpack(String name, Map<String, Object> bundles) {
    if (bundles.containsKey("main.js")) {
      for (String prefix : List.of("main.", "", "../", "../frontend/", "../src/")) {
        if (bundles.get(prefix + name) instanceof String bundle) {
          return bundle;
        }
      }
    }
    return null;
  }

  private Map<String, Object> manifest(Context context) {
    Map<String, Object> known = manifest;
    if (known == null) {
      known = readManifest(context);
      manifest = known;
    }
    return known;
  }

  private static Map<String, Object> readManifest(Context context) {
    for (String path : MANIFESTS) {
      SiteFile file = context.readFromSiteFolder(path).orElse(null);
      if (file != null) {
        return Loose.map(context.loaders().readData(file.shown(), file.bytes()).value());
      }
    }
    return Map.of();
  }
}
