package dev.frontis.engine.internal.read;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.PermalinkPlaceholder;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Sample;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.ResourceRules;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Memory;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns one file into a resource: classifies it, and applies the conventions and the read hooks. It
 * does the same for extensions. Thread-safe.
 */
final class PageReader implements Stage.Reading {
  /** A file that was read; {@code objection} says why its resource is held back, or is "". */
  record Read(Classifier.Found found, @Nullable Resource resource, String objection) {}

  final Defaults defaults;
  final Permalinks permalinks;
  final Map<String, Page> layouts;

  /** The extensions, with contexts that can read pages through this. */
  final Extensions extensions;

  private final Settings settings;
  private final SourceReader reader;
  private final Inventory inventory;
  private final Selection selection;
  private final Classifier classifier;
  private final Problems problems;
  private final List<String> engines;
  private final @Nullable MadeResources made;
  private final boolean besideCode;

  PageReader(
      Settings settings,
      SourceRules rules,
      SourceReader reader,
      Inventory inventory,
      Extensions earlier,
      Problems problems) {
    this.settings = settings;
    this.reader = reader;
    this.inventory = inventory;
    this.problems = problems;
    selection = inventory.selection;
    classifier = rules.classifier(settings, reader, earlier, problems);
    defaults = new Defaults(settings, inventory.folderDefaults);
    permalinks = settings.urlRules().permalinks(settings, new PluggedUrls(earlier));
    layouts = Layouts.read(settings, reader, classifier, problems);
    engines = earlier.engineNames();
    besideCode = Surroundings.of(settings) != Surroundings.NONE;
    // A plugin's placeholder may give a page another URL in each load.
    made = earlier.all(PermalinkPlaceholder.class).isEmpty() ? reader.made() : null;
    if (made != null) {
      made.start(settings, inventory, engines);
    }
    extensions = earlier.at(earlier.stage().with(this));
  }

  /** Reads every file of the inventory, on all cores. A broken one is reported and left out. */
  List<Read> readAll() {
    List<Read> reads =
        Parallel.map(inventory.files, file -> read(file, selection.place(file.path())));
    for (SourceFile file : inventory.files) {
      Read again = selection.isAlsoLoose(file.path()) ? read(file, Place.LOOSE) : null;
      if (again != null) {
        reads.add(again);
      }
    }
    return reads;
  }

  private @Nullable Read read(SourceFile file, Place place) {
    try {
      boolean code = besideCode && BareFolder.isCode(file.path(), extensions);
      Classifier.Found found =
          code ? new Classifier.Found(file, place, null) : classifier.classify(file, place);
      return found == null ? null : read(found);
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
      return null;
    } catch (OutOfMemoryError e) {
      throw Memory.ranOut(e, file.shown());
    }
  }

  private Read read(Classifier.Found found) {
    Page page = found.page();
    if (page == null) {
      return new Read(found, null, "");
    }
    SourceFile file = found.file();
    Place place = found.place();
    ResourceRules rules = settings.resourceRules();
    Draft draft = draft(file, page, place);
    Resource resource =
        made == null ? rules.make(draft) : made.of(draft, extensions.outputSuffix(file.path()));
    if ("show".equals(resource.data().get("matter")) && page.hasFrontMatter()) {
      resource =
          resource.withVariable(
              "front_matter", Map.of("text", page.header(), "format", page.loader()));
    }
    classifier.inspect(resource);
    for (ReadHook hook : extensions.all(ReadHook.class)) {
      Resource given = resource;
      resource = extensions.require(hook, extensions.in(given), c -> hook.afterRead(given, c));
    }
    String objection = rules.objection(resource, settings);
    return new Read(found, resource, objection);
  }

  /** Returns a page with the body that the read hooks leave it. */
  private Page hooked(Page page, String path) {
    String content = page.content();
    for (ReadHook hook : extensions.all(ReadHook.class)) {
      Resource source =
          Resource.of(path, "/").withData(page.data()).withContent(content, page.contentLine());
      content = extensions.require(hook, extensions.in(source), c -> hook.beforeRead(source, c));
    }
    return content.equals(page.content())
        ? page
        : new Page(
            page.shown(),
            page.loader(),
            page.data(),
            page.header(),
            content,
            page.contentLine(),
            page.crLf(),
            page.warnings(),
            page.overlaps());
  }

  private Draft draft(SourceFile file, Page page, Place place) {
    return new Draft(
        settings,
        file,
        hooked(page, file.path()),
        place,
        defaults.of(file.path(), place.collection()),
        inventory.indexed,
        engines,
        new Sample(extensions, file.path()),
        permalinks,
        problems);
  }

  @Override
  public FrontMatter written(String path) {
    SourceFile file = settings.source().find(path);
    return file == null
        ? FrontMatter.empty()
        : settings.resourceRules().written(draft(file, reader.page(file), selection.place(path)));
  }

  @Override
  public Set<String> layouts() {
    return layouts.keySet();
  }

  @Override
  public String permalink(Resource resource) {
    return permalinks.url(resource, selection.place(resource.path()).folder());
  }

  @Override
  public @Nullable Resource page(String path) {
    try {
      for (Folder layer : settings.layers()) {
        SourceFile file = layer.find(path);
        if (file != null) {
          Read read = read(new Classifier.Found(file, Place.LOOSE, reader.page(file)));
          return read.objection.isEmpty() ? read.resource : null;
        }
      }
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
    }
    return null;
  }
}
