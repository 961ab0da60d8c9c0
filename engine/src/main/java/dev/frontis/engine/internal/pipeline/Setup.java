package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Highlighting;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.extensions.Services;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import java.util.List;
import java.util.function.Consumer;

/** A site's kind, settings and extensions, before any page is read. */
public record Setup(
    Conventions conventions,
    Settings settings,
    Plugins plugins,
    SourceReader reader,
    MarkdownConverter markdown,
    Extensions extensions) {
  /** Sets a site up only to look at it, and drops its warnings. */
  public static Setup of(Workspace workspace) {
    return of(
        workspace, FrontMatter.empty(), new Problems(false), new Profile(false), settings -> {});
  }

  /**
   * Loads the plugins and runs the config step.
   *
   * @param edition settings that lie over the config
   * @param guard may throw to refuse the settings
   * @throws DiagnosticException with every problem so far, if the plugins or the config are broken
   */
  public static Setup of(
      Workspace workspace,
      FrontMatter edition,
      Problems problems,
      Profile profile,
      Consumer<Settings> guard) {
    try {
      KnownSite site = KnownSite.of(workspace.options());
      if (workspace.options().safe()) {
        problems.reword(
            problem -> OptionalPlugin.inSafeBuild(problem, site.folder().installed().lock()));
      }
      Conventions conventions = site.conventions();
      Plugins plugins = workspace.plugins(site.folder());
      problems.addAll(plugins.warnings());
      Settings settings =
          new HookedConfig(workspace, site, plugins, problems, profile).settings(edition);
      // An edition is set up though pages are broken, since its config was sound for the main one.
      if (!problems.failed() || !edition.isEmpty()) {
        guard.accept(settings);
        SourceReader reader = workspace.reader(plugins, settings, conventions.config());
        MarkdownConverter markdown =
            new MarkdownConverter(settings, workspace.conversions(settings));
        List<SiteExtension> builtIns = List.of(markdown, new Highlighting.Lexers());
        Services services =
            workspace.services(site.folder(), settings, reader.registry(), problems, profile);
        Extensions extensions =
            new Extensions(Registry.of(plugins, builtIns), services).withProvided();
        return new Setup(conventions, settings, plugins, reader, markdown, extensions);
      }
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
    }
    throw new DiagnosticException(problems.list());
  }
}
