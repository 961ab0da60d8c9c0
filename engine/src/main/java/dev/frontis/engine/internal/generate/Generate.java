package dev.frontis.engine.internal.generate;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.read.Gate;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The generate step: runs each generator over the site as the ones before it left it. */
public final class Generate {
  private final Site site;
  private final Gate gate;
  private final List<Resource> sources;
  private final List<Resource> generated = new ArrayList<>();

  /** The site's own pages that look like offers, as through a default. */
  private final Set<String> authored = new HashSet<>();

  private Generate(Site site, Gate gate) {
    this.gate = gate;
    this.site = site;
    sources = new ArrayList<>(site.resources());
    for (Resource resource : sources) {
      if (isOffer(resource)) {
        authored.add(resource.path() + '\n' + resource.url());
      }
    }
  }

  public static Site run(Site site, Extensions extensions, Gate gate, Problems problems) {
    Generate step = new Generate(site, gate);
    step.prune();
    List<Resource> all = step.all();
    for (PageGenerator generator : extensions.all(PageGenerator.class)) {
      List<Resource> given = all;
      try {
        List<Resource> made =
            extensions.require(generator, d -> d, c -> List.copyOf(generator.generate(given, c)));
        if (!made.isEmpty()) {
          step.add(made);
          step.prune();
          all = step.all();
        }
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
      }
    }
    if (!problems.failed() && !step.hasPages()) {
      problems.add(
          Diagnostic.warning("the site has no pages")
              .withHint(
                  "a page is a file in the source folder that starts with front matter, such as two"
                      + " lines of ---; for plain Markdown, set \"bare_folder: true\""));
    }
    return site.withResources(all, step.sources.size());
  }

  private List<Resource> all() {
    List<Resource> all = new ArrayList<>(sources);
    all.addAll(generated);
    return List.copyOf(all);
  }

  private void add(List<Resource> made) {
    Map<String, Integer> known = new HashMap<>();
    int index = 0;
    for (Resource resource : all()) {
      // Only a file that Jekyll reads twice comes twice, and the document comes first.
      known.putIfAbsent(resource.path() + '\n' + resource.url(), index++);
    }
    for (Resource resource : made) {
      // What gives way to a file of the site must not replace it, though it has the same name.
      boolean offer = isOffer(resource);
      Integer at = known.remove(resource.path() + '\n' + resource.url());
      at = at != null && offer && at < sources.size() && !yields(sources.get(at)) ? null : at;
      if (at == null) {
        generated.add(resource);
      } else if (at < sources.size()) {
        sources.set(at, resource);
      } else {
        generated.set(at - sources.size(), resource);
      }
    }
  }

  /** Drops pages that only stood for others, and those that give way to a file of the site's. */
  private void prune() {
    sources.removeIf(Generate::isSpent);
    // The plan would refuse these too, but by then a feed or a menu would have listed them.
    for (List<Resource> list : List.of(sources, generated)) {
      for (Iterator<Resource> pages = list.iterator(); pages.hasNext(); ) {
        Resource page = pages.next();
        if (page.hasOutput() && !gate.admits(page)) {
          pages.remove();
        }
      }
    }
    Set<String> offered = new HashSet<>();
    for (Resource resource : all()) {
      if (yields(resource)) {
        offered.add(key(resource.url()));
      }
    }
    if (offered.isEmpty()) {
      return;
    }
    Set<String> taken = new HashSet<>();
    for (Resource resource : all()) {
      if (offered.contains(key(resource.url())) && resource.hasOutput() && !yields(resource)) {
        taken.add(key(resource.url()));
      }
    }
    for (CopiedFile file : site.files()) {
      if (file.hasOutput()) {
        taken.add(key(file.url()));
      }
    }
    for (List<Resource> list : List.of(sources, generated)) {
      list.removeIf(resource -> yields(resource) && !taken.add(key(resource.url())));
    }
  }

  private static boolean isSpent(Resource resource) {
    return !resource.hasOutput()
        && resource.collection().equals(Collection.PAGES)
        && (resource.data().containsKey("prototype") || resource.data().containsKey("generate"));
  }

  private boolean yields(Resource resource) {
    return site.themeFiles().containsKey(resource.path())
        || (isOffer(resource) && !authored.contains(resource.path() + '\n' + resource.url()));
  }

  /** Only a generator can offer a page. In a file, "fallback" is a key like any other. */
  private static boolean isOffer(Resource resource) {
    return Loose.flag(resource.data().get("fallback"), false)
        && resource.data().position("fallback").isEmpty();
  }

  /** A feed or a sitemap is made for any site, and a theme's style sheet comes with it. */
  private boolean hasPages() {
    for (Resource resource : all()) {
      if (resource.hasOutput() && (!yields(resource) || isPage(resource.url()))) {
        return true;
      }
    }
    return site.files().stream().anyMatch(it -> it.hasOutput() && isPage(it.url()));
  }

  private static boolean isPage(String url) {
    return Names.isHtml(url) || url.endsWith("/");
  }

  private static String key(String url) {
    return url.endsWith("/index.html") ? Urls.folder(url) : url;
  }
}
