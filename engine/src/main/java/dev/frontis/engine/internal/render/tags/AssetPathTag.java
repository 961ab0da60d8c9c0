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

/** {@code asset_path NAME}: the URL of a bundle in Bridgetown's manifest, or of a site's asset. */
final class AssetPathTag implements Tag {
  private static final String MANIFEST = ".bridgetown-cache/frontend-bundling/manifest.json";

  private final TagSite site;
  private final Lazy<Map<String, Object>> manifest = new Lazy<>(this::readManifest);

  AssetPathTag(TagSite site) {
    this.site = site;
  }

  @Override
  public Node parse(TagSource source) {
    Interpolated written = Interpolated.of(source.markup().replaceAll("^[\"']|[\"']$", ""), source);
    return (context, out) -> out.append(url(written.text(context), context));
  }

  private String url(String name, Context context) {
    List<String> candidates =
        switch (name) {
          case "css" -> List.of("styles/index.css", "styles/index.scss", "index.css", "index.scss");
          case "js" -> List.of("javascript/index.js", "javascript/index.ts", "index.js");
          default -> List.of(Names.normalize(name));
        };
    for (String candidate : candidates) {
      if (manifest.get().get(candidate) instanceof String bundle) {
        return site.settings().basePath() + "/_bridgetown/static/" + Escapes.urlPath(bundle);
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
        "Frontis bundles nothing: run the site's esbuild step first, or add assets/"
            + candidates.get(0));
    return "";
  }

  private Map<String, Object> readManifest() {
    SourceFile file = site.settings().root().find(MANIFEST);
    return file == null ? Map.of() : Loose.map(site.reader().data(file).value());
  }
}
