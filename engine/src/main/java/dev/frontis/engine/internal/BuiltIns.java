package dev.frontis.engine.internal;

import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.generate.DataPages;
import dev.frontis.engine.internal.generate.Pagination;
import dev.frontis.engine.internal.generate.Prototypes;
import dev.frontis.engine.internal.read.JekyllTables;
import dev.frontis.engine.internal.read.Tables;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import java.util.ArrayList;
import java.util.List;

/** The extensions that come with Frontis, in the order in which they are asked. */
public final class BuiltIns {
  private BuiltIns() {}

  public static List<SiteExtension> of(Settings settings, MarkdownConverter markdown) {
    List<SiteExtension> all = new ArrayList<>(List.of(markdown));
    for (String name : List.of("csv", "tsv")) {
      all.add(settings.isJekyll() ? new JekyllTables(name, settings.config()) : new Tables(name));
    }
    if (!settings.isJekyll()) {
      all.addAll(
          List.of(new DataPages(settings), new Prototypes(settings), new Pagination(settings)));
    }
    return List.copyOf(all);
  }
}
