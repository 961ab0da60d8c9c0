package dev.frontis.plugins.publishing;

import dev.frontis.api.git.Git;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Points a link that leads nowhere in the site, but to a file of the project, at the repository.
 */
final class SourceLinks implements HtmlHook {
  private final Repository repository;
  private final String folder;
  private final Path project;
  private final String basePath;
  private volatile @Nullable Set<String> outputs;

  /** The files and folders that git tracks; empty where git cannot say. */
  private final Lazy<Optional<Set<String>>> tracked;

  /** {@code folder} is the source folder's path from the top of the project. */
  SourceLinks(Repository repository, boolean checkedOut, String folder, Context context) {
    this.repository = repository;
    this.folder = folder;
    project = context.project();
    basePath = Urls.decode(context.basePath());
    tracked = new Lazy<>(() -> checkedOut ? listTracked() : Optional.empty());
  }

  @Override
  public String name() {
    return "source_links";
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (!Pages.isHtml(page) || !html.toString().contains("href=")) {
      return;
    }
    for (HtmlAddress link : html.addresses()) {
      String target =
          link.element().tag().equals("a") ? target(link.path(), page, context.site()) : null;
      if (target != null) {
        link.setPath(target);
      }
    }
  }

  private @Nullable String target(String href, Resource page, Site site) {
    if (href.isEmpty() || Urls.isAbsolute(href)) {
      return null;
    }
    String written = Urls.decode(href);
    boolean rooted = written.startsWith("/");
    if (isPublished(
        rooted ? written : basePath + Urls.decode(Urls.folder(page.url())) + written, site)) {
      return null;
    }
    String inSource = Names.normalize(Names.join(Names.folder(page.path()), written));
    if (!rooted && site.url(inSource).isPresent()) {
      return null;
    }
    // A repository's host reads a leading slash as the top of the repository.
    String path = Names.normalize(rooted ? written : Names.join(folder, inSource));
    File file = new File(project.toFile(), path);
    if (Names.climbs(path) || !file.exists()) {
      return null;
    }
    boolean known = path.isEmpty() || tracked.get().map(all -> all.contains(path)).orElse(true);
    return known && !(rooted && path.isEmpty()) ? repository.view(path, file.isDirectory()) : null;
  }

  /** Returns whether a path from the host's root leads to a file of the built site. */
  private boolean isPublished(String address, Site site) {
    String whole = Names.normalize(address);
    String base = Names.normalize(basePath);
    if (!Names.isWithin(whole, base)) {
      return false;
    }
    String path = Names.normalize(whole.substring(base.length()));
    Set<String> all = outputs;
    if (all == null) {
      all = new HashSet<>(site.outputs());
      outputs = all;
    }
    return all.contains(path)
        || all.contains(Names.join(path, "index.html"))
        || all.contains(path + ".html");
  }

  private Optional<Set<String>> listTracked() {
    Set<String> all = new HashSet<>();
    try {
      boolean listed =
          Git.read(
              project,
              List.of("ls-files", "-z"),
              file -> {
                String path = file;
                while (!path.isEmpty() && all.add(path)) {
                  path = Names.folder(path);
                }
                return true;
              });
      return listed ? Optional.of(all) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
