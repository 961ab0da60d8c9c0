package dev.frontis.plugins.mkdocs;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.mkdocs.config.Listed;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.includes.IncludeMarkdown;
import dev.frontis.plugins.mkdocs.variables.ExtraData;
import dev.frontis.plugins.mkdocs.variables.Macros;
import java.util.ArrayList;
import java.util.List;

/** Creates the extensions that stand in for the plugins which fill in a page's text. */
final class TextPlugins {
  private TextPlugins() {}

  static List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    for (String name : Listed.plugins(context.config()).keySet()) {
      Options options = Options.of(name, context);
      if (options != null) {
        switch (name) {
          // MkDocs runs this one first, wherever it is listed.
          case "include-markdown" -> all.add(0, new IncludeMarkdown(options));
          case "macros" -> all.add(new Macros(options, context));
          case "markdownextradata" -> all.add(new ExtraData(options, context));
          default -> {}
        }
      }
    }
    return all;
  }
}
