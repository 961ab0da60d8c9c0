package dev.frontis.engine.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.read.Gate;
import dev.frontis.engine.internal.support.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives each page, static file and asset that the {@link Gate} admits its path in the destination,
 * and reports those that collide. Nothing becomes an output in any other way.
 */
public final class Plan {
  private final Settings settings;
  private final Problems problems;
  private final Map<String, Output> outputs = new LinkedHashMap<>();
  private final Map<String, Resource> pages = new HashMap<>();
  private final Outputs all = new Outputs(outputs);
  private final Extensions extensions;
  private final Gate gate;

  /** The name that messages give each static file, which may be the theme's, by its path. */
  private final Map<String, String> shownFiles = new HashMap<>();

  /** The outputs whose bytes this thread is making for an extension. */
  @SuppressWarnings("ThreadLocalUsage") // A static one would be shared by two builds.
  private final ThreadLocal<@Nullable Set<String>> asked = new ThreadLocal<>();

  /**
   * {@code render} gives the page at an index of the site, and is called only when its output is
   * asked for.
   */
  public Plan(
      Settings settings,
      Site site,
      Extensions extensions,
      Gate gate,
      IntFunction<String> render,
      Problems problems) {
    this.settings = settings;
    this.problems = problems;
    this.extensions = extensions;
    this.gate = gate;
    for (int i = 0; i < site.resources().size(); i++) {
      int index = i;
      Resource resource = site.resources().get(index);
      if (resource.hasOutput() && gate.admits(resource)) {
        String path =
            settings
                .urlRules()
                .outputPath(
                    resource,
                    extensions.outputSuffix(resource.path()),
                    index >= site.firstGenerated(),
                    settings);
        add(
            new Output.Rendered(
                path, site.shown(resource, settings), () -> render.apply(index).getBytes(UTF_8)),
            resource);
      }
    }
    for (CopiedFile file : site.files()) {
      SourceFile source = file.file();
      shownFiles.put(source.path(), source.shown());
      String path = Urls.decode(file.url()).substring(1);
      if (file.hasOutput() && gate.objectionToCopy(source.path()).isEmpty()) {
        add(
            source instanceof SourceFile.OnDisk onDisk
                ? new Output.Copied(path, source.shown(), onDisk.file())
                : new Output.Rendered(path, source.shown(), source::bytes),
            null);
      }
    }
    addAssets();
  }

  private void addAssets() {
    for (AssetGenerator generator : extensions.all(AssetGenerator.class)) {
      extensions.run(
          generator,
          context -> {
            for (Asset asset : generator.assets(context)) {
              if (admits(asset, generator)) {
                add(output(asset, generator), null);
              }
            }
          });
    }
  }

  private boolean admits(Asset asset, SiteExtension maker) {
    String objection = isDerived(asset) ? gate.objection(asset.source()) : "";
    if (!objection.isEmpty()) {
      String message = "what \"" + maker.name() + "\" makes from this file is left out: ";
      problems.add(
          Diagnostic.warning(message + objection)
              .in(shown(asset.source()))
              .withHint("move the file to where it is not held back, or stop using it"));
    }
    return objection.isEmpty();
  }

  private static boolean isDerived(Asset asset) {
    return !asset.source().isEmpty() && !asset.isQuotation();
  }

  /** A file that must not be copied does not get out as an asset of the same bytes. */
  private byte[] bytes(Asset asset, Context context) throws IOException {
    byte[] bytes = asset.content().bytes(context);
    String objection = isDerived(asset) ? gate.objectionToCopy(asset.source()) : "";
    SiteFile file = objection.isEmpty() ? null : context.read(asset.source()).orElse(null);
    if (file != null && file.size() == bytes.length && Arrays.equals(file.bytes(), bytes)) {
      throw new DiagnosticException(
          Diagnostic.error("a plugin would copy this file to " + asset.url() + ", but " + objection)
              .withHint("remove that plugin, or have it ask Context.mayCopy first"));
    }
    return bytes;
  }

  private Output output(Asset asset, SiteExtension maker) {
    String path = Urls.tidy(Urls.decode(asset.url())).substring(1);
    String source = asset.source().isEmpty() ? "(" + maker.name() + ")" : shown(asset.source());
    return new Output.Rendered(
        path.isEmpty() || path.endsWith("/") ? path + "index.html" : path,
        source,
        () ->
            extensions.require(
                maker,
                problem -> problem.file().isEmpty() ? problem.in(source) : problem,
                context -> {
                  try {
                    return bytes(asset, context);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
  }

  private String shown(String path) {
    String known = shownFiles.get(path);
    return known != null ? known : settings.shown(path);
  }

  /** Adds the outputs of an edition of the site under a folder, and those that it will publish. */
  public void mount(String folder, Plan edition) {
    edition.all.forward(output -> all.publish(output.under(folder)));
    for (Output output : edition.outputs.values()) {
      add(output.under(folder), edition.pages.get(output.path()));
    }
  }

  /** Adds an asset that a page turned out to need. Thread-safe. */
  public void publish(Asset asset, SiteExtension maker) {
    if (admits(asset, maker)) {
      Output output = output(asset, maker);
      OutputPaths.require(output);
      all.publish(output);
    }
  }

  /** Returns the bytes of an output for an extension, which may itself be a part of that output. */
  public Optional<byte[]> bytes(String path) {
    Output output = all.get(path);
    if (output == null) {
      return Optional.empty();
    }
    Set<String> outer = asked.get();
    Set<String> inner = outer == null ? new HashSet<>() : new HashSet<>(outer);
    if (!inner.add(path)) {
      throw new DiagnosticException(
          Diagnostic.error("the bytes of /" + path + " depend on themselves")
              .withHint("do not ask for a file's final bytes, or its hash, from within that file"));
    }
    asked.set(inner);
    try {
      return Optional.of(output.bytes());
    } finally {
      asked.set(outer);
    }
  }

  /**
   * Returns every output by its path, pages first and in the order in which they render. It is a
   * view, which grows as pages publish the assets that they need.
   */
  public Map<String, Output> outputs() {
    return all;
  }

  /** Returns the resource of each output that is a page, by its path. */
  public Map<String, Resource> pages() {
    return Collections.unmodifiableMap(pages);
  }

  /** Places a problem at the line that gives one of the outputs its path. */
  public Diagnostic atPermalink(Output output, Diagnostic problem) {
    return place(problem, output, pages.get(output.path()));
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
    // An asset may stand in for the static file that it is made from.
    boolean standsIn =
        rival != null
            && rival.source().equals(output.source())
            && resource == null
            && !pages.containsKey(output.path());
    Diagnostic collision =
        rival == null || standsIn ? null : settings.urlRules().collision(rival, output, wins);
    if (collision != null) {
      problems.add(
          place(
              collision.withHint("give one of them another permalink or name"), output, resource));
    }
    if (wins) {
      outputs.put(output.path(), output);
      pages.compute(output.path(), (path, earlier) -> resource);
    }
  }

  /**
   * Where a collision is allowed, a static file wins over a loose page, and a member of a
   * collection over both.
   */
  private int rank(@Nullable Resource resource) {
    return resource == null ? 1 : settings.collectionOf(resource) == null ? 0 : 2;
  }

  private static Diagnostic place(Diagnostic problem, Output output, @Nullable Resource resource) {
    return resource == null
        ? problem.in(output.source())
        : problem.in(output.source()).at(resource.data(), "permalink");
  }
}
