package dev.frontis.plugins.mkdocs;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;

/** Creates an extension for each part of {@code mkdocs.yml} that the site's features name. */
public final class MkDocsProvider implements ExtensionProvider {
  /** Creates the provider, as pf4j does. */
  public MkDocsProvider() {}

  @Override
  public String name() {
    return "mkdocs";
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    for (String feature : context.features()) {
      switch (feature) {
        case "mkdocs-nav" -> all.add(new Navigation(context.config()));
        case "mkdocs-extra-files" -> all.add(new ExtraFiles(context.config(), context.basePath()));
        case "mkdocs-redirect-maps" -> all.add(new RedirectMaps());
        case "mkdocs-unused-settings" -> UnusedSettings.report(context);
        case "mkdocs-blog-drafts" -> addBlogs(all, context);
        default -> {}
      }
    }
    return all;
  }

  private static void addBlogs(List<SiteExtension> all, Context context) {
    for (String name : Loose.map(context.config().get("mkdocs.plugins")).keySet()) {
      BlogDrafts rule = name.startsWith("blog") ? BlogDrafts.of(name, context) : null;
      if (rule != null) {
        all.add(rule);
      }
    }
  }
}
