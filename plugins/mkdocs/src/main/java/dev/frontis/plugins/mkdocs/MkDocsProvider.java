package dev.frontis.plugins.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Translation;
import dev.frontis.plugins.mkdocs.nav.Navigation;
import java.util.ArrayList;
import java.util.List;

/** Creates an extension for each part of {@code mkdocs.yml} that the site's features name. */
public final class MkDocsProvider implements ExtensionProvider, Declaration {
  @Override
  public String name() {
    return "mkdocs";
  }

  @Override
  public FrontMatter translate(String format, FrontMatter written) {
    return Translation.of(written);
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    if (context.hasFeature("mkdocs-nav")) {
      all.add(new Navigation(true));
    }
    if (context.hasFeature("mkdocs-extra-files")) {
      all.add(new ExtraFiles(context.config(), context.basePath()));
    }
    if (context.hasFeature("mkdocs-redirect-maps")) {
      all.add(new RedirectMaps());
    }
    if (context.hasFeature("mkdocs-unused-settings")) {
      UnusedSettings.report(context);
    }
    if (context.hasFeature("mkdocs-blog-drafts")) {
      addBlogs(all, context);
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
