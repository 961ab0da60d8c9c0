package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.HtmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pages that link to a page. It reads the site once for each build, when it is first
 * asked, so keep one instance for all pages. Thread-safe.
 *
 * <pre>{@code
 * add.pageFilter("backlinks", new Backlinks()::to);
 * }</pre>
 *
 * <p>A link is an {@code a} element in the {@linkplain Site#ownContent own content} of a listed web
 * page that is written, whether it comes from Markdown, HTML or a tag. So the links of layouts do
 * not count, nor do lists of backlinks. It may be relative or have the site's {@code url}, have a
 * query or a fragment, and leave out a last "/", "index.html" or ".html".
 */
public final class Backlinks {
  /**
   * The links between the resources of one build. A failure is kept too, so that it is not met anew
   * for every page.
   */
  private record Known(List<Resource> resources, LinkGraph graph, List<Diagnostic> problems) {}

  private volatile @Nullable Known known;

  /** Makes an instance that has read nothing yet. */
  public Backlinks() {}

  /**
   * Returns the other pages that link to a page, each once, in the order of {@link
   * Site#resources()}. The answer does not depend on which pages have been rendered.
   *
   * @param page one of {@link Site#resources()}
   * @throws DiagnosticException if the body of a page is broken
   * @throws IllegalStateException if pages are not being rendered yet
   */
  public List<Resource> to(Resource page, Context context) {
    Site site = context.site();
    if (site.ownContent(page).isEmpty()) {
      // The page that asks is itself being read for its links.
      return List.of();
    }
    Known links = of(site, context);
    if (!links.problems.isEmpty()) {
      throw new DiagnosticException(links.problems);
    }
    return links.graph.to(page);
  }

  /** Takes no lock, since the pages that it renders may wait for a lock that a caller holds. */
  @SuppressWarnings("ReferenceEquality") // Each build has one list, and comparing items is slow.
  private Known of(Site site, Context context) {
    Known last = known;
    if (last == null || last.resources != site.resources()) {
      last = read(site, context);
      known = last;
    }
    return last;
  }

  private static Known read(Site site, Context context) {
    String url = context.config().getString("url").orElse("");
    LinkGraph graph = new LinkGraph(site.resources(), url, context.basePath());
    try {
      for (Resource page : Added.webPages(site)) {
        if (page.hasOutput()) {
          graph.add(page, links(site, page, context));
        }
      }
    } catch (DiagnosticException e) {
      return new Known(site.resources(), graph, e.diagnostics());
    }
    return new Known(site.resources(), graph, List.of());
  }

  private static List<String> links(Site site, Resource page, Context context) {
    List<String> links = new ArrayList<>();
    for (HtmlElement link : context.html(site.ownContent(page).orElse("")).elements("a")) {
      String address = link.attribute("href");
      if (address != null) {
        links.add(address);
      }
    }
    return links;
  }
}
