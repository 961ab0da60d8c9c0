package dev.frontis.engine.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.read.Site;
import dev.frontis.engine.internal.read.StaticFile;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.write.Output;
import dev.frontis.engine.internal.write.OutputPaths;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each page and static file its path in the destination, and reports those that collide. */
public final class Plan {
  private final Settings settings;
  private final Problems problems;
  private final Map<String, Output> outputs = new LinkedHashMap<>();
  private final Map<String, Resource> pages = new HashMap<>();

  /** Nothing is rendered until the content of an output is asked for. */
  public Plan(
      Settings settings, Site site, Extensions extensions, Renderer renderer, Problems problems) {
    this.settings = settings;
    this.problems = problems;
    for (int i = 0; i < site.resources().size(); i++) {
      int index = i;
      Resource resource = site.resources().get(index);
      if (resource.hasOutput()) {
        String path =
            path(resource, extensions.outputSuffix(resource), index >= site.firstGenerated());
        add(
            new Output.Rendered(
                path, site.shown(resource, settings), () -> renderer.page(index).getBytes(UTF_8)),
            resource);
      }
    }
    for (StaticFile file : site.files()) {
      SourceFile source = file.file();
      String path = Urls.decode(file.url()).substring(1);
      if (file.hasOutput()) {
        add(
            source instanceof SourceFile.OnDisk onDisk
                ? new Output.Copied(path, source.shown(), onDisk.file())
                : new Output.Rendered(path, source.shown(), source::bytes),
            null);
      }
    }
  }

  /** Returns every output by its path, pages first and in the order in which they render. */
  public Map<String, Output> outputs() {
    return Collections.unmodifiableMap(outputs);
  }

  /** Returns the resource of each output that is a page, by its path. */
  public Map<String, Resource> pages() {
    return Collections.unmodifiableMap(pages);
  }

  /** Places a problem at the line that gives one of the outputs its path. */
  public Diagnostic atPermalink(Output output, Diagnostic problem) {
    return place(problem, output, pages.get(output.path()));
  }

  private String path(Resource resource, String suffix, boolean generated) {
    String path = Urls.tidy(Urls.decode(resource.url())).substring(1);
    boolean jekyll = settings.isJekyll() && !generated;
    if (path.isEmpty() || path.endsWith("/")) {
      return path
          + "index"
          + (jekyll && settings.collectionOf(resource) == null ? suffix : ".html");
    }
    return (jekyll ? path.endsWith(suffix) : !Names.suffix(path).isEmpty()) ? path : path + suffix;
  }

  private void add(Output output, @Nullable Resource resource) {
    try {
      OutputPaths.require(output);
    } catch (DiagnosticException e) {
      problems.add(place(e.diagnostic(), output, resource));
      return;
    }
    Output rival = outputs.get(output.path());
    boolean wins = rival == null || rank(resource) >= rank(pages.get(output.path()));
    // A post in a folder that Jekyll is told to include is a page too, at the same permalink.
    boolean twin = settings.isJekyll() && rival != null && rival.source().equals(output.source());
    if (rival != null && !twin) {
      String message = "this and " + rival.source() + " are both written to " + output.path();
      Diagnostic collision =
          settings.isJekyll()
              ? Diagnostic.warning(message + "; " + (wins ? "this" : "that") + " one wins")
              : Diagnostic.error(message);
      problems.add(
          place(
              collision.withHint("give one of them another permalink or name"), output, resource));
    }
    if (wins) {
      outputs.put(output.path(), output);
      pages.compute(output.path(), (path, earlier) -> resource);
    }
  }

  /** Jekyll writes pages, then static files, then collections, each over the ones before. */
  private int rank(@Nullable Resource resource) {
    return resource == null ? 1 : settings.collectionOf(resource) == null ? 0 : 2;
  }

  private static Diagnostic place(Diagnostic problem, Output output, @Nullable Resource resource) {
    return resource == null
        ? problem.in(output.source())
        : Problems.at(output.source(), resource.data(), "permalink", problem);
  }
}
