package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Ordering;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.read.PageReader.Read;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The read step. It reports every broken file, and returns the site without them. */
public final class SiteReader {
  /** The site that was read, and the extensions with contexts that show it. */
  public record Result(Site site, Extensions extensions) {}

  private final Settings settings;
  private final Problems problems;
  private final List<String> skipped = new ArrayList<>();

  private SiteReader(Settings settings, Problems problems) {
    this.settings = settings;
    this.problems = problems;
  }

  public static Result read(
      Settings settings,
      SourceRules rules,
      SourceReader reader,
      Extensions extensions,
      Problems problems) {
    return new SiteReader(settings, problems).read(rules, reader, extensions);
  }

  private Result read(SourceRules rules, SourceReader reader, Extensions given) {
    problems.addAll(reader.overlaps());
    Inventory inventory = new Inventory(settings, reader, rules.selection(settings), problems);
    Extensions earlier = given.at(given.stage().withSources(inventory.ownPaths()));
    DataReader dataFiles = rules.data(settings, reader, earlier, problems);
    FrontMatter data = SiteHooks.data(dataFiles.read(), earlier, problems);

    noteSkipped(inventory, rules, reader);

    PageReader pages =
        new PageReader(
            settings,
            rules,
            reader,
            inventory,
            earlier.at(earlier.stage().withData(data)),
            problems);
    List<Read> reads = pages.readAll();
    reportOverlaps(reads);
    List<Resource> resources = limitPosts(new Ordering(settings).all(published(reads)));
    Site site =
        new Site(
            resources,
            resources.size(),
            statics(reads, pages.defaults, pages.permalinks),
            pages.layouts,
            data,
            inventory.themeFiles,
            List.copyOf(skipped));

    site = SiteHooks.site(rules.finish(site), settings, pages.extensions, problems);
    // A bare folder is about to lose the files that no plugin made pages of.
    MissingPlugins.check(site, settings, pages.extensions, problems);
    if (BareFolder.is(settings)) {
      site = BareFiles.sift(site, settings, inventory.selection, pages.extensions.showing(site));
    }
    new Mistakes(settings, reader, problems).report(site, reads);
    return new Result(site, pages.extensions.showing(site));
  }

  private void noteSkipped(Inventory inventory, SourceRules rules, SourceReader reader) {
    for (SourceFile draft : inventory.drafts) {
      skipped.add(draft.shown() + ": " + Objections.DRAFT);
    }
    skipped.addAll(rules.strays(settings, inventory.selection));
    for (String path : reader.ignored()) {
      skipped.add(settings.shown(path) + Site.LEFT_OUT + "git ignores it");
    }
  }

  /** Each pair of loaders is named once, at the first file that both claim. */
  private void reportOverlaps(List<Read> reads) {
    Set<Diagnostic> reported = new HashSet<>();
    for (Read read : reads) {
      Page page = read.found().page();
      for (Diagnostic overlap : page == null ? List.<Diagnostic>of() : page.overlaps()) {
        if (reported.add(overlap)) {
          problems.add(overlap.in(read.found().file().shown()));
        }
      }
    }
  }

  private List<Resource> published(List<Read> reads) {
    List<Resource> resources = new ArrayList<>(reads.size());
    for (Read read : reads) {
      Resource resource = read.resource();
      if (resource != null && read.objection().isEmpty()) {
        resources.add(resource);
      } else if (resource != null) {
        skipped.add(read.found().file().shown() + ": " + read.objection());
        if (settings.resourceRules().isListedWhenHeld(resource)) {
          resources.add(resource.withOutput(false));
        }
      }
    }
    return resources;
  }

  private List<Resource> limitPosts(List<Resource> resources) {
    Integer limit = Loose.whole(settings.config().get("limit_posts"));
    if (limit != null && limit > 0) {
      List<Resource> posts =
          resources.stream().filter(r -> r.collection().equals(Collection.POSTS)).toList();
      List<Resource> newest = new Ordering(settings).by("date", true, posts);
      resources.removeAll(
          new HashSet<>(newest.subList(Math.min(limit, posts.size()), posts.size())));
    }
    return resources;
  }

  private List<CopiedFile> statics(List<Read> reads, Defaults defaults, Permalinks permalinks) {
    List<Resource> owners = new ArrayList<>();
    for (Read read : reads) {
      Resource resource = read.resource();
      if (resource != null) {
        owners.add(read.objection().isEmpty() ? resource : resource.withOutput(false));
      }
    }
    StaticFiles maker = new StaticFiles(settings, defaults, permalinks, owners);
    List<CopiedFile> files = new ArrayList<>();
    for (Read read : reads) {
      if (read.resource() == null) {
        files.add(maker.make(read.found().file(), read.found().place()));
      }
    }
    return files;
  }
}
