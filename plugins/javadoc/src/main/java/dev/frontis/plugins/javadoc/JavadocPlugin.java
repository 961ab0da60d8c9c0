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
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Turns the feature on for a site that sets {@code javadoc.from}, or that keeps Dokka's output in a
 * folder of its source.
 */
public final class JavadocPlugin implements ConfigHook, ExtensionProvider, Declaration, Check {
  static final String NAME = "javadoc";

  @Override
  public String name() {
    return NAME;
  }

  /** The tools' own pages have dead links that no author can mend, which differ by version. */
  @Override
  public Map<String, ?> configure(Context context) {
    List<String> paths = new ArrayList<>();
    if (isNamed(context)) {
      paths.add(Sources.path(context));
    }
    for (String folder : kept(context)) {
      paths.add("/" + folder + "/");
    }
    if (paths.isEmpty()) {
      return Map.of();
    }
    paths.addAll(0, Loose.texts(context.config().get("check.skip")));
    return Map.of("check", Map.of("skip", paths));
  }

  @Override
  public void declareSettings(Schema schema) {
    // A site may keep the address of its Javadoc under this key, for its own templates.
    schema.add(Schema.Type.ANY, "javadoc", "javadoc.from");
    schema.add(Schema.Type.TEXT, "javadoc.path");
    schema.add(Schema.Type.FLAG, "javadoc.autolink", "javadoc.search");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<String> kept = kept(context);
    return isNamed(context) || !kept.isEmpty() ? Api.extensions(kept, context) : List.of();
  }

  private static boolean isNamed(Context context) {
    return context.settings().get("from") != null;
  }

  /**
   * Returns the folders at the top of the source that Dokka wrote, unless the config names others.
   * The last in the alphabet comes first, so that "2.x" is preferred to "1.x".
   */
  private static List<String> kept(Context context) {
    List<String> kept = new ArrayList<>();
    File source = context.source().toFile();
    String[] names = isNamed(context) ? null : source.list();
    for (int i = 0; names != null && i < names.length; i++) {
      String name = names[i];
      // Every build comes here, so a source of thousands of pages must not cost a look at each.
      boolean isPage = name.endsWith(".md") || name.endsWith(".html") || name.endsWith(".adoc");
      if (!isPage
          && new File(source, name + "/" + DokkaReference.PAGES).isFile()
          && new File(source, name + "/navigation.html").isFile()) {
        kept.add(name);
      }
    }
    Collections.sort(kept);
    Collections.reverse(kept);
    return kept;
  }

  /** With no Javadoc, a link to it would pass for one that leads to another site. */
  @Override
  public void check(Context context) {
    if (isNamed(context) || !kept(context).isEmpty()) {
      return;
    }
    for (Resource page : context.site().resources()) {
      if (page.content().contains(Links.SCHEME)) {
        Links.reportAll(context.site().content(page), page, context);
      }
    }
  }
}
