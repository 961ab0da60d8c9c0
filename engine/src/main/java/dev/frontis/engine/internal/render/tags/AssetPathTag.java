package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code asset_path NAME}: the URL of a bundle in Bridgetown's manifest, or of a site's asset. */
public final class AssetPathTag implements Tag {
  private static final List<String> MANIFESTS =
      List.of(
          ".bridgetown-cache/frontend-bundling/manifest.json", ".bridgetown-webpack/manifest.json");

  private final TagSite site;
  private final Lazy<Map<String, Object>> manifest = new Lazy<>(this::readManifest);

  public AssetPathTag(TagSite site) {
    this.site = site;
  }

  @Override
  public Node parse(TagSource source) {
    Interpolated written = Interpolated.of(source.markup().replaceAll("^[\"']|[\"']$", ""), source);
    return (context, out) -> out.append(url(written.text(context), context));
  }

  private String url(String name, Context context) {
    String packed = fromWebpack(name);
    if (packed != null) {
      return bundled(Names.normalize("js/" + packed));
    }
    List<String> candidates =
        switch (name) {
          case "css" -> List.of("styles/index.css", "styles/index.scss", "index.css", "index.scss");
          case "js" -> List.of("javascript/index.js", "javascript/index.ts", "index.js");
          default -> List.of(Names.normalize(name));
        };
    for (String candidate : candidates) {
      if (manifest.get().get(candidate) instanceof String bundle) {
        return bundled(bundle);
      }
      for (String folder : List.of("assets", "")) {
        String url = site.urls().find(Names.join(folder, candidate));
        if (url != null) {
          return url;
        }
      }
    }
    String problem = "there is no asset \"" + name + "\"";
    if (site.settings().mistake(problem).isError()) {
      throw new LiquidException(problem, "add assets/" + candidates.get(0));
    }
    context.warn(
        problem,
        "Frontis bundles nothing: run the site's esbuild or webpack step first, or add assets/"
            + candidates.get(0));
    return "";
  }

  private String bundled(String path) {
    return site.settings().basePath() + "/_bridgetown/static/" + Escapes.urlPath(path);
  }

  /** Webpack calls its bundles "main", and gives every path from the folder of its scripts. */
  private @Nullable String fromWebpack(String name) {
    if (manifest.get().containsKey("main.js")) {
      for (String prefix : List.of("main.", "", "../", "../frontend/", "../src/")) {
        if (manifest.get().get(prefix + name) instanceof String bundle) {
          return bundle;
        }
      }
    }
    return null;
  }

  private Map<String, Object> readManifest() {
    for (String path : MANIFESTS) {
      SourceFile file = site.settings().root().find(path);
      if (file != null) {
        return Loose.map(site.reader().data(file).value());
      }
    }
    return Map.of();
  }
}
