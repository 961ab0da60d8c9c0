package dev.frontis.cli.plugins;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Bundled;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Write a Maven project with a working plugin and its test.",
    footer = {"  frontis plugins new my-loader", "  frontis plugins new --kind filter my-filter"})
final class NewPluginCommand implements Callable<Integer> {
  /** An example to start from. */
  enum Kind {
    LOADER(
        "PercentLoader",
        "It reads front matter of `key = value` lines between two lines of `%%%`."),
    FILTER("Shout", "It adds a filter, with which `{{ \"hi\" | shout }}` gives `HI!`."),
    GENERATOR("Count", "It adds the page `/count.txt`, which counts the posts."),
    MARKDOWN("Spoiler", "It adds Markdown syntax, with which `||text||` is marked as a spoiler.");

    private final String className;
    private final String about;

    Kind(String className, String about) {
      this.className = className;
      this.about = about;
    }

    /** Returns each template, and the file that it becomes. */
    Map<String, String> files() {
      return Map.of(
          "pom.xml",
          "pom.xml",
          "README.md",
          "README.md",
          "gitignore",
          ".gitignore",
          className + ".java",
          "src/main/java/com/example/" + className + ".java",
          className + "Test.java",
          "src/test/java/com/example/" + className + "Test.java");
    }
  }

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "loader (the default), filter, generator or markdown.")
  private Kind kind = Kind.LOADER;

  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder, which names the plugin.")
  private Path folder = Path.of("");

  NewPluginCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (Files.exists(folder) && !isEmptyFolder(folder)) {
      throw new DiagnosticException(
          Diagnostic.error(Files.isDirectory(folder) ? "the folder is not empty" : "this is a file")
              .in(folder.toString())
              .withHint("name a new or empty folder; nothing was written"));
    }
    String id = pluginId(folder);
    for (Map.Entry<String, String> entry : kind.files().entrySet()) {
      String text =
          Bundled.text(NewPluginCommand.class, entry.getKey() + ".template")
              .replace("@id@", id)
              .replace("@class@", kind.className)
              .replace("@about@", kind.about)
              .replace("@version@", Plugins.frontisVersion());
      Path file = folder.toAbsolutePath().resolve(entry.getValue());
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    }
    terminal.note("Wrote the plugin " + id + " in " + folder);
    terminal.note(
        "Run `mvn package` there, then copy target/" + id + ".jar into a site's plugins/");
    return 0;
  }

  /** Keeps what is safe in a Maven id, a manifest, XML and a file name. */
  private static String pluginId(Path folder) {
    String id =
        Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty() || id.equals("frontis") ? "my-plugin" : id;
  }

  /** A repository that was just made or cloned counts as empty. */
  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, f -> !f.endsWith(".git"))) {
      return !files.iterator().hasNext();
    }
  }
}
