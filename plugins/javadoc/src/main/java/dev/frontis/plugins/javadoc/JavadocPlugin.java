package dev.frontis.plugins.javadoc;

import dev.frontis.api.site.Check;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the feature on for a site that sets {@code javadoc.from}. */
public final class JavadocPlugin implements ConfigHook, ExtensionProvider, Declaration, Check {
  static final String NAME = "javadoc";

  @Override
  public String name() {
    return NAME;
  }

  /** Javadoc's own pages have dead links that no author can mend, which differ from JDK to JDK. */
  @Override
  public Map<String, ?> configure(Context context) {
    if (context.settings().get("from") == null) {
      return Map.of();
    }
    List<String> skipped = new ArrayList<>(Loose.texts(context.config().get("check.skip")));
    skipped.add(JavadocFolder.path(context));
    return Map.of("check", Map.of("skip", skipped));
  }

  @Override
  public void declareSettings(Schema schema) {
    // A site may keep the address of its Javadoc under this key, for its own templates.
    schema.add(Schema.Type.ANY, "javadoc");
    schema.add(Schema.Type.TEXT, "javadoc.from", "javadoc.path");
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
