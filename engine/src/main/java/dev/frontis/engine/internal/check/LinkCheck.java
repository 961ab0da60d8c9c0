package dev.frontis.engine.internal.check;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Address;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.check.Page.Link;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.plan.Routes;
import dev.frontis.engine.internal.plan.Routes.Route;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Follows the links of built pages within the site. Thread-safe. */
final class LinkCheck {
  /** The kind of link that only warns: style sheets hold many rules that no page uses. */
  static final String CSS = "url()";

  private final Routes routes;
  private final Lazy<KnownUrls> known;
  private final Map<String, Page> pages;
  private final String basePath;
  private final String host;
  private final List<String> ignored;
  private final List<String> allowed;
  private final Sources sources;
  private final Mentions mentions;
  private final Map<String, String> hints = new ConcurrentHashMap<>();

  /**
   * Makes a check of {@code pages}, which are by path.
   *
   * @param ignored beginnings of paths that something other than this site serves
   * @param allowed the kinds of broken link that are not reported
   */
  LinkCheck(
      String url,
      String basePath,
      Map<String, Output> outputs,
      Map<String, Page> pages,
      List<String> ignored,
      List<String> allowed,
      Sources sources) {
    this.routes = new Routes(basePath, outputs);
    this.known = new Lazy<>(() -> new KnownUrls(outputs.keySet()));
    this.pages = pages;
    this.basePath = basePath;
    this.host = new Address("", "/", "").resolve(url).host();
    this.ignored = ignored;
    this.allowed = allowed;
    this.sources = sources;
    this.mentions = new Mentions(url, basePath, sources);
  }

  List<Diagnostic> check(Page page) {
    String path = basePath + "/" + Escapes.urlPath(page.output().path());
    Address base = new Address("", path, "").resolve(page.base());
    return page.links().stream().flatMap(link -> check(page, link, base).stream()).toList();
  }

  private List<Diagnostic> check(Page page, Link link, Address base) {
    Address target = base.resolve(link.address());
    String path = target.decodedPath();
    boolean ours = target.host().isEmpty() || (target.host().equals(host) && routes.isInside(path));
    if (!ours || isIgnored(path)) {
      return List.of();
    }
    Route route = routes.find(path);
    Diagnostic problem = route == null ? missing(link, path) : missingAnchor(link, target, route);
    if (problem == null || allowed.contains(route != null ? "anchors" : kind(page, link, path))) {
      return List.of();
    }
    Output output = page.output();
    problem = problem.via("in the built file /" + output.path());
    List<Diagnostic> placed = sources.place(problem, link.address(), output);
    if (placed.isEmpty()) {
      placed = mentions.place(problem, link.address(), route != null, output);
    }
    return placed.isEmpty() ? List.of(problem.in(output.source())) : placed;
  }

  /** An address that was written from the root may have been made relative since. */
  private String kind(Page page, Link link, String path) {
    if (link.address().startsWith("/") || sources.writes(page.output(), path)) {
      return "rooted";
    }
    return Names.extension(path).isEmpty() ? "folders" : "files";
  }

  private boolean isIgnored(String path) {
    String base = Urls.decode(basePath);
    return ignored.stream().anyMatch(it -> path.startsWith(it) || path.startsWith(base + it));
  }

  private Diagnostic missing(Link link, String path) {
    String message = "broken " + link.kind() + ": the site has no \"" + link.address() + "\"";
    Diagnostic problem =
        link.kind().equals(CSS) ? Diagnostic.warning(message) : Diagnostic.error(message);
    return problem.withHint(hints.computeIfAbsent(path, this::hint));
  }

  private String hint(String path) {
    String base = Urls.decode(basePath);
    if (!routes.isInside(path)) {
      return "it is outside the base path " + base + "; write it with the filter relative_url";
    }
    String wanted = path.substring(base.length());
    String nearest = known.get().nearest(wanted);
    return nearest != null
        ? "did you mean \"" + base + nearest + "\"?"
        : "it leads to " + path + "; if something else serves that, list it under check.ignore";
  }

  private @Nullable Diagnostic missingAnchor(Link link, Address target, Route route) {
    // What follows ":~:" is text for the browser to find, and "#/" and "#!" are scripts' routes.
    String written = target.fragment().split(":~:", -1)[0];
    String anchor = Urls.decode(written);
    Page page = pages.get(route.output().path());
    if (page == null
        || page.redirects()
        || !Names.isHtml(page.output().path())
        || anchor.isEmpty()
        || anchor.equalsIgnoreCase("top")
        || anchor.startsWith("/")
        || anchor.startsWith("!")
        || page.anchors().contains(anchor)
        || page.anchors().contains(written)) {
      return null;
    }
    return Diagnostic.error("broken anchor: \"" + link.address() + "\" names no id on its page")
        .withHint(
            Spelling.hint(
                anchor,
                new TreeSet<>(page.anchors()),
                "give an element of /" + page.output().path() + " that id, or correct the link"));
  }
}
