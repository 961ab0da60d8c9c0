package dev.frontis.cli.plugins;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.compiler.PluginSources;
import dev.frontis.engine.BuildOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "new",
    description = "Write a working plugin: one Java file, or a Maven project with a test.",
    footer = {
      "  frontis plugins new plugins/Keys.java",
      "  frontis plugins new --kind filter my-filter",
      "  frontis plugins new --from plugins/Keys.java my-keys",
      "  frontis plugins new --ide plugins"
    })
final class NewPluginCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "loader (the default), filter, generator or markdown.")
  private @Nullable Example kind;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Make the project of this Java file, or of all those in this folder.")
  private @Nullable Path from;

  @Option(
      names = "--ide",
      description = "Write only the pom.xml with which an IDE opens the Java files in PATH.")
  private boolean ide;

  @Parameters(
      paramLabel = "PATH",
      description = "A new .java file, or a new or empty folder. It names the plugin.")
  private Path path = Path.of("");

  NewPluginCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean oneFile = path.toString().endsWith(".java") && !Files.isDirectory(path);
    if ((kind == null ? 0 : 1) + (from == null ? 0 : 1) + (ide ? 1 : 0) > 1) {
      throw usage("give only one of --kind, --from and --ide");
    }
    if (oneFile && (ide || from != null)) {
      throw usage("with " + (ide ? "--ide" : "--from") + ", PATH must be a folder");
    }
    Example example = kind == null ? Example.LOADER : kind;
    if (ide) {
      writeIdeProject(new IdeProject(path), PluginSources.of(existing(path)).libraries());
    } else if (oneFile) {
      writeFile(new PluginFile(path, example));
    } else {
      writeProject(example);
    }
    return 0;
  }

  private void writeFile(PluginFile file) throws IOException {
    file.write();
    terminal.note("Wrote " + path + ". " + file.about());
    if (!file.folder().toAbsolutePath().normalize().endsWith("plugins")) {
      terminal.note("Move it into a site's plugins/ to use it.");
      return;
    }
    IdeProject project = new IdeProject(file.folder());
    if (!project.exists()) {
      try {
        writeIdeProject(project, PluginSources.of(file.folder()).libraries());
      } catch (DiagnosticException e) {
        // Another file's line is at fault, which is no reason to fail when this one is written.
        terminal.report(e.diagnostic().withSeverity(Diagnostic.Severity.WARNING));
      }
    }
  }

  private void writeIdeProject(IdeProject project, List<Library> libraries) throws IOException {
    project.write(libraries);
    terminal.note(
        "Wrote "
            + project.file()
            + " for an IDE. It has this machine's paths; keep it out of git.");
  }

  private void writeProject(Example example) throws IOException {
    MavenProject project = new MavenProject(path);
    if (from == null) {
      project.write(example);
    } else {
      PluginSources sources = PluginSources.of(existing(from));
      List<Library> libraries = sources.libraries();
      project.write(sources.standard(jars(sources.folder(), libraries)), libraries);
    }
    terminal.note("Wrote the plugin " + project.id() + " in " + path);
    terminal.note(
        "Run `mvn package` there, then copy target/"
            + project.id()
            + ".jar into a site's plugins/"
            + (from == null ? "" : ", in place of the Java source"));
  }

  /** The site is the one around the folder, or else, as with --plugins, the working directory. */
  private List<Path> jars(Path folder, List<Library> libraries) {
    if (libraries.isEmpty()) {
      return List.of();
    }
    Path around = folder.resolve("..").normalize();
    Path site = Files.exists(around.resolve("frontis.lock")) ? around : Path.of("");
    return new InstallOptions()
        .installer(BuildOptions.builder(site).build(), terminal)
        .installedJars(libraries);
  }

  private static Path existing(Path path) {
    if (!Files.exists(path)) {
      throw new DiagnosticException(
          Diagnostic.error("there is no such file or folder")
              .in(path.toString())
              .withHint("check the name; nothing was written"));
    }
    return path;
  }

  private ParameterException usage(String message) {
    return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
  }
}
