package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Ordering;
import dev.frontis.engine.internal.model.Page;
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
  public record Result(Site site, Extensions extensions, Gate gate) {}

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

    Extensions withData = earlier.at(earlier.stage().withData(data));
    Gate gate = new Gate(settings, inventory, withData, problems);
    skipped.addAll(gate.holdFiles());
    PageReader pages =
        new PageReader(
            settings,
            rules,
            reader,
            inventory,
            withData.at(withData.stage().withClearance(gate)),
            problems);
    List<Read> reads = gate.holdPages(pages.readAll(), pages.permalinks);
    reportOverlaps(reads);
    List<Resource> resources = limitPosts(new Ordering(settings).all(published(reads)));
    Site site =
        new Site(
            resources,
            resources.size(),
            statics(reads, pages, gate),
            pages.layouts,
            data,
            inventory.themeFiles,
            List.copyOf(skipped));

    site = SiteHooks.site(rules.finish(site), settings, pages.extensions, problems);
    site = withoutBarredCopies(site, gate);
    // A bare folder is about to lose the files that no plugin made pages of.
    MissingPlugins.check(site, settings, pages.extensions, problems);
    site =
        BareFiles.sift(
            site, settings, inventory.selection, gate, pages.extensions.showing(site), problems);
    new Mistakes(settings, reader, problems).report(site, reads);
    return new Result(site, pages.extensions.showing(site), gate);
  }

  private void noteSkipped(Inventory inventory, SourceRules rules, SourceReader reader) {
    for (SourceFile draft : inventory.drafts) {
      skipped.add(draft.shown() + ": " + Objections.DRAFT);
    }
    skipped.addAll(rules.strays(settings, inventory.selection));
    for (String path : reader.ignored()) {
      skipped.add(settings.shown(path) + Site.LEFT_OUT + Objections.IGNORED);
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
        if (isListedWhenHeld(resource, read.objection())) {
          resources.add(resource.withOutput(false));
        }
      }
    }
    return resources;
  }

  /** What a plugin holds back is in no list, whatever the conventions do with their own. */
  private boolean isListedWhenHeld(Resource resource, String objection) {
    return settings.resourceRules().isListedWhenHeld(resource)
        && objection.equals(Objections.toDate(resource, settings));
  }

  /** Takes the output from each file that a plugin does not want published as it is. */
  private Site withoutBarredCopies(Site site, Gate gate) {
    if (!gate.hasRules()) {
      return site;
    }
    List<String> lines = new ArrayList<>(site.skipped());
    List<CopiedFile> files = new ArrayList<>();
    for (CopiedFile file : site.files()) {
      String objection = "";
      try {
        objection = file.hasOutput() ? gate.objectionToCopy(file.path()) : "";
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
        continue;
      }
      files.add(objection.isEmpty() ? file : file.withOutput(false));
      if (!objection.isEmpty()) {
        lines.add(file.file().shown() + ": " + objection);
      }
    }
    return site.withFiles(files).withSkipped(lines);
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

  private List<CopiedFile> statics(List<Read> reads, PageReader pages, Gate gate) {
    List<Resource> owners = new ArrayList<>();
    for (Read read : reads) {
      Resource resource = read.resource();
      if (resource != null && read.objection().isEmpty()) {
        owners.add(resource);
      }
    }
    StaticFiles maker = new StaticFiles(settings, pages.defaults, pages.permalinks, owners);
    List<CopiedFile> files = new ArrayList<>();
    for (Read read : reads) {
      if (read.resource() == null) {
        CopiedFile file = maker.make(read.found().file(), read.found().place());
        files.add(file);
        if (!Loose.flag(file.data().get("published"), true)) {
          gate.hold(file.path(), Objections.UNPUBLISHED);
        }
      }
    }
    return files;
  }
}
