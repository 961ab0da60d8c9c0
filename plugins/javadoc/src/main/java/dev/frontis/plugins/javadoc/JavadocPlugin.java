package dev.frontis.plugins.javadoc;

import dev.frontis.api.site.Check;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import java.util.List;

/** Turns the feature on for a site that sets {@code javadoc.from}. */
public final class JavadocPlugin implements ExtensionProvider, Check {
  static final String NAME = "javadoc";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    return context.settings().get("from") == null ? List.of() : JavadocFolder.extensions(context);
  }

  /** With no Javadoc, a link to it would pass for one that leads to another site. */
  @Override
  public void check(Context context) {
    if (context.settings().get("from") != null) {
      return;
    }
    for (Resource page : context.site().resources()) {
      if (page.content().contains(Links.SCHEME)) {
        Links.reportAll(context.site().content(page), page, context);
      }
    }
  }
}
