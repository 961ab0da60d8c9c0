package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.schema.FrontMatterSchema;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The read step. It reports every broken file, and returns the site without them. */
public final class SiteReader {
  /** A file that was read; {@code objection} says why its resource is held back, or is "". */
  record Read(Classifier.Found found, @Nullable Resource resource, String objection) {}

  private final Settings settings;
  private final SourceReader reader;
  private Extensions extensions;
  private final Problems problems;
  private final Selection selection;
  private final Publisher publisher;
  private final List<ReadHook> hooks;
  private final Map<String, FrontMatterSchema> schemas = new HashMap<>();
  private final Inventory inventory;
  private final List<String> skipped = new ArrayList<>();

  private SiteReader(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    this.settings = settings;
    this.reader = reader;
    this.extensions = extensions;
    this.problems = problems;
    selection = new Selection(settings);
    publisher = new Publisher(settings);
    inventory = new Inventory(settings, reader, selection, problems);
    for (SourceFile draft : inventory.drafts) {
      skipped.add(draft.shown() + ": " + Publisher.DRAFT);
    }
    if (!settings.isJekyll()) {
      skipped.addAll(new Strays(settings, selection).lines());
    }
    for (String path : reader.ignored()) {
      skipped.add(settings.shown(path) + Site.LEFT_OUT + "git ignores it");
    }
    hooks = extensions.all(ReadHook.class);
    for (Collection collection : settings.collections().values()) {
      if (collection.metadata().get("schema") != null) {
        try {
          schemas.put(
              collection.label(), new FrontMatterSchema(settings, reader.registry(), collection));
        } catch (DiagnosticException e) {
          problems.addAll(e.diagnostics());
        }
      }
    }
  }

  /** The site that was read, and the extensions with contexts that show it. */
  public record Result(Site site, Extensions extensions) {}

  public static Result read(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    problems.addAll(reader.overlaps());
    FrontMatter data =
        SiteHooks.data(
            new DataReader(settings, reader, extensions, problems).read(), extensions, problems);
    return new SiteReader(
            settings, reader, extensions.at(extensions.stage().withData(data)), problems)
        .read(data);
  }

  private Result read(FrontMatter data) {
    List<SourceFile> files = inventory.files;
    Map<String, String> themeFiles = inventory.themeFiles;
    Defaults defaults = new Defaults(settings, inventory.folderDefaults);
    Permalinks permalinks = Permalinks.of(settings, extensions);
    Map<String, Page> layouts = Layouts.read(settings, reader, extensions, problems);

    ResourceMaker maker =
        new ResourceMaker(
            settings,
            defaults,
            permalinks,
            inventory.indexed,
            new KnownKeys(settings, extensions.engineNames(), problems));
    Classifier classifier = new Classifier(settings, reader, extensions, problems);
    extensions =
        extensions.at(
            extensions
                .stage()
                .with(new ForExtensions(this, layouts.keySet(), permalinks, classifier, maker)));

    List<Read> reads =
        new ArrayList<>(
            Parallel.map(
                files,
                file ->
                    read(() -> classifier.classify(file, selection.place(file.path())), maker)));
    if (settings.isJekyll()) {
      List<SourceFile> twice =
          files.stream().filter(file -> selection.isAlsoLoose(file.path())).toList();
      reads.addAll(
          Parallel.map(
              twice, file -> read(() -> classifier.classify(file, Selection.LOOSE), maker)));
    }
    reportOverlaps(reads);
    for (FrontMatterSchema schema : schemas.values()) {
      problems.addAll(schema.check());
    }
    List<Resource> resources = limitPosts(new Ordering(settings).all(published(reads)));
    if (settings.isJekyll()) {
      // The pages of a theme come last, by path.
      resources.sort(Comparator.comparing(r -> themeFiles.containsKey(r.path()) ? r.path() : ""));
    }
    Site site =
        new Site(
            resources,
            resources.size(),
            statics(reads, defaults, permalinks),
            layouts,
            data,
            new DataReader(settings, reader, extensions, problems).translations(),
            themeFiles,
            List.copyOf(skipped));
    site = settings.conventions().isRuby() ? site : CapitalIndexes.move(site);
    site = SiteHooks.site(site, settings, extensions, problems);
    if (BareFolder.is(settings)) {
      site = BareFiles.sift(site, settings, SiteHooks.showing(site, settings, extensions));
    }
    new Mistakes(settings, reader, problems).report(site, reads);
    return new Result(site, SiteHooks.showing(site, settings, extensions));
  }

  /** Reads pages and makes URLs for extensions, by the same rules as for the site. */
  private record ForExtensions(
      SiteReader step,
      Set<String> layouts,
      Permalinks permalinks,
      Classifier classifier,
      ResourceMaker maker)
      implements Stage.Reading {
    @Override
    public String permalink(Resource resource) {
      return permalinks.url(resource, step.selection.place(resource.path()).folder());
    }

    @Override
    public @Nullable Resource page(String path) {
      SourceFile file =
          step.settings.layers().stream()
              .map(layer -> layer.find(path))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      Read read = file == null ? null : step.read(() -> classifier.asPage(file), maker);
      return read == null || !read.objection.isEmpty() ? null : read.resource;
    }
  }

  private @Nullable Read read(
      Supplier<Classifier.@Nullable Found> classified, ResourceMaker maker) {
    try {
      Classifier.Found found = classified.get();
      Page page = found == null ? null : found.page();
      if (found == null || page == null) {
        return found == null ? null : new Read(found, null, "");
      }
      SourceFile file = found.file();
      Resource resource = maker.make(file, page, found.place());
      if (!settings.isJekyll() && extensions.engineOf(resource.path(), resource.data()) == null) {
        RubyFiles.checkBody(resource, settings, problems);
      }
      for (ReadHook hook : hooks) {
        Resource given = resource;
        resource = extensions.require(hook, extensions.in(given), c -> hook.afterRead(given, c));
      }
      String objection = publisher.objection(resource);
      FrontMatterSchema schema = schemas.get(found.place().collection());
      if (schema != null && objection.isEmpty() && isAuthored(file, found.place())) {
        schema.add(file.shown(), maker.written(file, page, found.place()));
      }
      return new Read(found, resource, objection);
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
      return null;
    }
  }

  /** A schema for pages is not meant for the theme's, nor for a style sheet or robots.txt. */
  private boolean isAuthored(SourceFile file, Selection.Place place) {
    return !inventory.themeFiles.containsKey(file.path())
        && (!place.folder().isEmpty() || extensions.outputSuffix(file.path()).equals(".html"));
  }

  /** Each pair of loaders is named once, at the first file that both claim. */
  private void reportOverlaps(List<Read> reads) {
    Set<Diagnostic> reported = new HashSet<>();
    for (Read read : reads) {
      Page page = read.found.page();
      for (Diagnostic overlap : page == null ? List.<Diagnostic>of() : page.overlaps()) {
        if (reported.add(overlap)) {
          problems.add(overlap.in(read.found.file().shown()));
        }
      }
    }
  }

  private List<Resource> published(List<Read> reads) {
    List<Resource> resources = new ArrayList<>(reads.size());
    for (Read read : reads) {
      Resource resource = read.resource;
      if (resource != null && read.objection.isEmpty()) {
        resources.add(resource);
      } else if (resource != null) {
        skipped.add(read.found.file().shown() + ": " + read.objection);
        // Jekyll lists a future member of a collection, though it writes no page for it.
        if (settings.isJekyll()
            && !resource.collection().equals(Collection.POSTS)
            && Loose.flag(resource.data().get("published"), true)) {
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

  private List<StaticFile> statics(List<Read> reads, Defaults defaults, Permalinks permalinks) {
    List<Resource> owners = new ArrayList<>();
    for (Read read : reads) {
      if (read.resource != null) {
        owners.add(read.objection.isEmpty() ? read.resource : read.resource.withOutput(false));
      }
    }
    StaticFiles maker = new StaticFiles(settings, defaults, permalinks, owners);
    List<StaticFile> files = new ArrayList<>();
    for (Read read : reads) {
      if (read.resource == null) {
        files.add(maker.make(read.found.file(), read.found.place()));
      }
    }
    return files;
  }
}
