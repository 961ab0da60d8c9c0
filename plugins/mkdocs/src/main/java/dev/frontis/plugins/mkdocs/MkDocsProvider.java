package dev.frontis.plugins.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Forms;
import dev.frontis.plugins.mkdocs.config.Translation;
import dev.frontis.plugins.mkdocs.i18n.ThemeWords;
import dev.frontis.plugins.mkdocs.nav.Navigation;
import dev.frontis.plugins.mkdocs.theme.ProjectLook;
import dev.frontis.plugins.mkdocs.unsupported.Losses;
import dev.frontis.plugins.mkdocs.variables.Surroundings;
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
    return Translation.of(Forms.usual(format, written));
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    boolean arranged = context.hasFeature("mkdocs-page-plugins");
    if (context.hasFeature("mkdocs-nav")) {
      all.add(new Navigation(!arranged));
    }
    if (arranged || context.hasFeature("mkdocs-file-plugins")) {
      all.addAll(PagePlugins.extensions(context));
    }
    if (context.hasFeature("mkdocs-nav")
        && !Loose.text(context.config().get("lang"), "en").startsWith("en")) {
      all.add(new ThemeWords());
    }
    if (context.hasFeature("mkdocs-extra-files")) {
      all.add(new ExtraFiles(context.config(), context.basePath()));
    }
    if (context.hasFeature("mkdocs-redirect-maps")) {
      all.add(new RedirectMaps());
    }
    if (context.hasFeature("mkdocs-unused-settings")) {
      all.addAll(Losses.extensions(context));
    }
    if (context.hasFeature("mkdocs-plugin-macros")
        || context.hasFeature("mkdocs-plugin-markdownextradata")
        || context.hasFeature("mkdocs-plugin-include-markdown")) {
      all.addAll(TextPlugins.extensions(context));
    }
    if (context.hasFeature("mkdocs-look")) {
      all.add(new ProjectLook(new Surroundings()));
    }
    return all;
  }
}
