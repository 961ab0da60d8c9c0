package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Text;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Lazy;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.LoaderSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the loaders for each file: those of the site around it, under the command's options. */
final class Registries implements AutoCloseable {
  /** What the command line says about reading. */
  record Choices(@Nullable String encoding, boolean yaml11, boolean safe, boolean sites) {}

  private static final Path OWN_PLUGINS = Path.of("plugins");

  private final Choices choices;
  private final Terminal terminal;
  private final Plugins plugins;
  private final LoaderRegistry plain;
  private final Map<Path, LoaderRegistry> byFolder = new HashMap<>();
  private final Map<Path, LoaderRegistry> bySite = new HashMap<>();
  private final List<LoaderRegistry> lackingPlugins = new ArrayList<>();
  private final List<LoaderSetup> open = new ArrayList<>();
  private final Lazy<Boolean> hasJavaPlugin =
      new Lazy<>(() -> Files.isDirectory(OWN_PLUGINS) && !Plugins.sources(OWN_PLUGINS).isEmpty());

  Registries(Choices choices, Plugins plugins, Terminal terminal) {
    this.choices = choices;
    this.terminal = terminal;
    this.plugins = plugins;
    this.plain = chosen(LoaderRegistry.builder().addAll(loaders()));
  }

  /** Returns the loaders of what belongs to no site. */
  LoaderRegistry plain() {
    return plain;
  }

  /** Returns the loaders of a file or folder, or of standard input for null. */
  LoaderRegistry of(@Nullable Path file) {
    if (file == null || !choices.sites || !(Files.isRegularFile(file) || Files.isDirectory(file))) {
      return plain;
    }
    return byFolder.computeIfAbsent(
        Files.isDirectory(file) ? file : file.toAbsolutePath().resolveSibling("."),
        folder ->
            LoaderSetup.siteOf(folder)
                .or(() -> bareSite(folder))
                .map(site -> bySite.computeIfAbsent(site, this::ofSite))
                .orElse(plain));
  }

  /** With no config, only a plugin in Java shows that the working directory is a site. */
  private Optional<Path> bareSite(Path folder) {
    Path here = Path.of("").toAbsolutePath();
    boolean inside = folder.toAbsolutePath().normalize().startsWith(here);
    return inside && hasJavaPlugin.get() ? Optional.of(here) : Optional.empty();
  }

  private LoaderRegistry ofSite(Path site) {
    try {
      LoaderSetup setup = setUp(site);
      open.add(setup);
      LoaderRegistry.Builder builder = setup.registry().toBuilder();
      List<String> present =
          setup.registry().loaders().stream().map(FrontMatterLoader::name).toList();
      for (FrontMatterLoader loader : loaders()) {
        if (!plugins.origin(loader).jar().isEmpty() && !present.contains(loader.name())) {
          builder.add(loader);
        }
      }
      return chosen(builder);
    } catch (DiagnosticException e) {
      Diagnostic cause = e.diagnostic();
      terminal.report(
          Diagnostic.warning("the site's loader settings are not used: " + cause.message())
              .in(cause.file())
              .at(cause.line(), cause.column())
              .withHint("mend the site, or add --no-site"));
      cause.cause().ifPresent(terminal::trace);
      if (!cause.file().endsWith(".java") && !cause.file().endsWith(".jar")) {
        return plain;
      }
      LoaderRegistry partial = plain.toBuilder().build();
      lackingPlugins.add(partial);
      return partial;
    }
  }

  /** Returns whether a file's site has a broken plugin, whose loaders are then missing. */
  boolean lacksPlugins(@Nullable Path file) {
    return lackingPlugins.contains(of(file));
  }

  private LoaderSetup setUp(Path site) {
    Path here = Path.of("").toAbsolutePath();
    BuildOptions.Builder options =
        BuildOptions.builder(site.startsWith(here) ? here.relativize(site) : site)
            .safe(choices.safe);
    if (choices.encoding != null) {
      options.encoding(choices.encoding);
    }
    try {
      return LoaderSetup.of(options.build());
    } catch (DiagnosticException e) {
      // A theme that is not installed stops a build, but front matter can be read without it.
      return LoaderSetup.of(options.set("theme", "false").set("remote_theme", "").build());
    }
  }

  private List<FrontMatterLoader> loaders() {
    return plugins.extensions(FrontMatterLoader.class);
  }

  private LoaderRegistry chosen(LoaderRegistry.Builder builder) {
    if (choices.encoding != null) {
      builder.encoding(Text.charset(choices.encoding));
    }
    if (choices.yaml11) {
      builder.yaml11(true);
    }
    return builder.build();
  }

  @Override
  public void close() {
    open.forEach(LoaderSetup::close);
  }
}
