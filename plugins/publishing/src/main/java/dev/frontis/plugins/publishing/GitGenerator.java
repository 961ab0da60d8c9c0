package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Values;
import dev.frontis.api.git.Checkout;
import dev.frontis.api.git.CommitDates;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each page a {@code git} variable: where to edit it, and when it was last committed.
 *
 * @param folder the source folder's path from the top of the project
 */
record GitGenerator(@Nullable Checkout checkout, @Nullable Repository repository, String folder)
    implements PageGenerator {
  /** Returns the extensions of the setting {@code git} that have something to work with. */
  static List<SiteExtension> extensions(Context context) {
    Path top = context.project();
    Checkout checkout = Checkout.around(top).filter(found -> found.top().equals(top)).orElse(null);
    Repository repository = Repository.of(context, checkout);
    String folder = Names.of(top.relativize(context.source()));
    if (context.config().get("git.edit") instanceof String edit
        && Values.toBoolean(edit) == null
        && !hasPath(edit)) {
      Diagnostic problem =
          Diagnostic.error("\"git.edit\" must be true, false or an address with {path} in it")
              .withHint("write it as \"https://example.org/edit/docs/{path}\"");
      context.report(context.atSetting("git.edit", problem));
    }
    List<SiteExtension> all = new ArrayList<>();
    if (checkout != null || repository != null || context.config().has("git.edit")) {
      all.add(new GitGenerator(checkout, repository, folder));
    }
    if (repository != null && Loose.flag(context.config().get("git.links"), true)) {
      all.add(new SourceLinks(repository, checkout != null, folder, context));
      if (Loose.flag(context.config().get("bare_folder"), false)) {
        all.add(new LinkedCode());
      }
    }
    return all;
  }

  @Override
  public String name() {
    return "git";
  }

  @Override
  public int order() {
    return Phase.NAVIGATION + 10;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    File source = context.source().toFile();
    List<Resource> written = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    for (Resource page : resources) {
      if (Pages.isDestination(page) && new File(source, page.path()).isFile()) {
        written.add(page);
        paths.add(page.path());
      }
    }
    Map<String, Object> settings = context.settings();
    Map<String, Instant> dates = Map.of();
    try {
      if (checkout != null && !paths.isEmpty() && Loose.flag(settings.get("dates"), true)) {
        dates = CommitDates.of(paths, true, checkout, context);
      }
    } catch (UncheckedIOException noGit) {
      // Pages then show no date.
    }
    List<Resource> pages = new ArrayList<>(written.size());
    for (Resource page : written) {
      Map<String, Object> git = new HashMap<>(4);
      String edit = editUrl(page, settings.get("edit"));
      if (!edit.isEmpty()) {
        git.put("edit_url", edit);
      }
      Instant date = dates.get(page.path());
      if (date != null) {
        git.put("date", date.atZone(context.site().zone()).toOffsetDateTime());
      }
      if (!git.isEmpty()) {
        pages.add(page.withVariable("git", git));
      }
    }
    return pages;
  }

  private static boolean hasPath(String pattern) {
    return pattern.contains("{path}") || pattern.contains("{path_noext}");
  }

  private String editUrl(Resource page, @Nullable Object setting) {
    if (!Loose.flag(setting, true) || !Loose.flag(page.data().get("edit"), true)) {
      return "";
    }
    if (setting instanceof String pattern && hasPath(pattern)) {
      return pattern
          .replace("{path}", Escapes.urlPath(page.path()))
          .replace("{path_noext}", Escapes.urlPath(Names.withoutSuffix(page.path())));
    }
    return repository == null ? "" : repository.edit(Names.join(folder, page.path()));
  }
}
