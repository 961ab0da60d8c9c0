package dev.frontis.plugins.theme;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Provides the theme's tags, and the site's identity if its config has one. */
public final class ThemeProvider implements ExtensionProvider, Declaration {
  @Override
  public String name() {
    return "theme";
  }

  @Override
  public void declareSettings(Schema schema) {
    // A site with another theme may keep values of its own under this name, so the settings are
    // checked as they are read.
    schema.add(Schema.Type.ANY, "identity");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    all.add(new ThemeTag(ThemeTag.CODE_STYLES));
    all.add(new ThemeTag(ThemeTag.OPENING));
    all.add(new ThemeTag(ThemeTag.LANDING));
    // A copy of the built-in theme has this part too.
    if (context.config().get("identity") instanceof Map<?, ?>
        && context.readFromTheme("_components/theme/identity.liquid").isPresent()) {
      all.add(new Identity());
      all.add(new LinkFilter(LinkFilter.URL));
      all.add(new LinkFilter(LinkFilter.MARKDOWN));
    }
    if (context.readFromTheme("_components/theme/section.liquid").isPresent()) {
      SiteFile sheet = context.read("assets/theme.css").orElse(null);
      if (sheet != null && !sheet.inTheme() && !sheet.text().contains(".close-sidebar")) {
        all.add(new PlainSidebar());
      }
    }
    return all;
  }
}
