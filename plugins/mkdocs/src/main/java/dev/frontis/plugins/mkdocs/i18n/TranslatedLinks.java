package dev.frontis.plugins.mkdocs.i18n;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leads a link or a picture to the file in the reader's language, or else in the default one. */
final class TranslatedLinks implements HtmlHook {
  /**
   * The addresses of the site's files, with the base path.
   *
   * @param urls each address by the name of its file and then by its locale
   * @param names the name of each file that is copied in the default language, by its address
   */
  private record Targets(Map<String, Map<String, String>> urls, Map<String, String> names) {}

  private final Structure structure;
  private @Nullable Targets targets;

  TranslatedLinks(Structure structure) {
    this.structure = structure;
  }

  @Override
  public String name() {
    return "mkdocs_i18n";
  }

  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    Targets known = targets(context);
    for (HtmlAddress address : html.addresses()) {
      String path = address.path();
      if (path.isEmpty() || Urls.isAbsolute(path)) {
        continue;
      }
      // An address that named a file which is there has become that file's already.
      String name =
          path.startsWith("/")
              ? known.names().get(path)
              : structure.nameOf(
                  Names.normalize(Names.folder(page.path()) + "/" + Urls.decode(path)));
      Map<String, String> urls = known.urls().getOrDefault(name, Map.of());
      String url = urls.getOrDefault(page.locale(), urls.get(structure.languages().usual()));
      if (url != null && !url.equals(path)) {
        address.setPath(url);
      }
    }
  }

  private synchronized Targets targets(Context context) {
    if (targets == null) {
      Map<String, Map<String, String>> urls = new HashMap<>();
      Map<String, String> names = new HashMap<>();
      for (Resource page : context.site().resources()) {
        if (page.hasOutput() && context.site().isMarkdown(page.path())) {
          urls.computeIfAbsent(LocalPages.name(page), name -> new HashMap<>())
              .put(page.locale(), context.basePath() + page.url());
        }
      }
      for (StaticFile file : context.site().files()) {
        String name = structure.nameOf(file.path());
        String locale = structure.localeOf(file.path());
        if (file.hasOutput()) {
          urls.computeIfAbsent(name, it -> new HashMap<>())
              .put(locale, context.basePath() + file.url());
        }
        if (locale.equals(structure.languages().usual())) {
          names.put(context.basePath() + file.url(), name);
        }
      }
      targets = new Targets(urls, names);
    }
    return targets;
  }
}
