package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.SiteHook;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.generate.Generate;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.plan.Plan;
import dev.frontis.engine.internal.plan.Portability;
import dev.frontis.engine.internal.read.SiteReader;
import dev.frontis.engine.internal.render.LateRenderer;
import dev.frontis.engine.internal.render.Renderer;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.engine.internal.write.Changes;
import dev.frontis.engine.internal.write.SiteWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The whole build: config, read, generate, plan, render, write. A preview and a check take the
 * first five steps from {@link #load}, so all three give the same pages.
 */
public final class Pipeline {
  private Pipeline() {}

  /**
   * Builds the site into its destination.
   *
   * @param changed real paths to read again even if they look the same
   * @throws DiagnosticException if the plugins or the config are broken
   */
  public static Outcome build(Workspace workspace, Set<Path> changed) {
    long start = System.nanoTime();
    Snapshot site = load(workspace, changed, SiteWriter::destination);
    Portability.report(site.plan(), site.problems(), false);
    Changes changes = Changes.NONE;
    try {
      changes =
          SiteWriter.write(site.settings(), site.outputs(workspace.progress()), site.extensions());
      if (!site.problems().failed()) {
        workspace.sweepCaches();
      }
    } catch (DiagnosticException e) {
      site.problems().addAll(e.diagnostics());
    }
    return site.outcome(changes, start);
  }

  /**
   * Takes the site up to the point at which any output can be asked for. Broken files are among the
   * snapshot's problems.
   *
   * @param guard may throw to refuse the settings, before anything is read or written
   * @throws DiagnosticException if the plugins or the config are broken
   */
  public static Snapshot load(Workspace workspace, Set<Path> changed, Consumer<Settings> guard) {
    Profile profile = new Profile(workspace.options().profile());
    Problems problems = new Problems(workspace.options().strict());
    workspace.watched().clear();
    Snapshot site = load(workspace, changed, FrontMatter.empty(), guard, problems, profile);
    for (SiteHook hook : site.extensions().all(SiteHook.class)) {
      site.extensions()
          .require(hook, d -> d, hook::editions)
          .forEach(
              (folder, settings) ->
                  site.plan()
                      .mount(
                          folder,
                          load(
                                  workspace,
                                  Set.of(),
                                  FrontMatter.of(settings),
                                  guard,
                                  problems,
                                  profile)
                              .plan()));
    }
    return site;
  }

  /**
   * Loads one edition of the site, whose settings lie over the config. Most sites have only one.
   */
  private static Snapshot load(
      Workspace workspace,
      Set<Path> changed,
      FrontMatter edition,
      Consumer<Settings> guard,
      Problems problems,
      Profile profile) {

    long start = profile.start();
    Setup setup = Setup.of(workspace, edition, problems, profile, guard);
    if (workspace.isFirstLoad()) {
      setup.markdown().warmUp();
    }
    Settings settings = setup.settings();
    Conventions conventions = setup.conventions();
    profile.stop(Profile.STEP, "config", start);

    start = profile.start();
    setup.reader().forget(changed);
    if (!edition.isEmpty()) {
      setup.reader().remember();
    }
    SiteReader.Result read =
        SiteReader.read(
            settings, conventions.sources(), setup.reader(), setup.extensions(), problems);
    profile.stop(Profile.STEP, "read", start);

    start = profile.start();
    Site site = Generate.run(read.site(), read.extensions(), read.gate(), problems);

    // The plan asks for pages, and extensions for parts of them, only once the renderer exists.
    LateRenderer late = new LateRenderer();
    Extensions extensions = late.lendTo(read.extensions().showing(site));
    Plan plan = new Plan(settings, site, extensions, read.gate(), late, problems);
    late.set(
        new Renderer(
            settings,
            conventions.templates(),
            site,
            setup.reader(),
            extensions,
            setup.markdown(),
            problems,
            profile),
        plan);
    profile.stop(Profile.STEP, "generate", start);
    return new Snapshot(settings, site, plan, extensions, setup.reader(), problems, profile);
  }

  /** Deletes what earlier builds wrote. */
  public static Outcome clean(Workspace workspace) {
    long start = System.nanoTime();
    Settings settings = Setup.of(workspace).settings();
    Changes changes = SiteWriter.destination(settings).clean();
    return new Outcome(
        changes.warnings(),
        List.of(),
        settings.places().destination(),
        0,
        0,
        0,
        changes.removed(),
        Duration.ofNanos(System.nanoTime() - start),
        List.of());
  }
}
