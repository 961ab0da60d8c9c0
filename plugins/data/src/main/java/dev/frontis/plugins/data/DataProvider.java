package dev.frontis.plugins.data;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;

/**
 * Creates the readers of tables that the site's features name, and the check of schemas if it has
 * any.
 */
public final class DataProvider implements ExtensionProvider {
  @Override
  public String name() {
    return "frontis-data";
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    for (String format : List.of("csv", "tsv")) {
      if (context.hasFeature("tables")) {
        all.add(new Tables(format));
      } else if (context.hasFeature("literal-tables")) {
        all.add(new LiteralTables(format));
      }
    }
    for (Object collection : Loose.map(context.config().get("collections")).values()) {
      if (Loose.map(collection).get("schema") != null) {
        all.add(new Schemas());
        break;
      }
    }
    return all;
  }
}
