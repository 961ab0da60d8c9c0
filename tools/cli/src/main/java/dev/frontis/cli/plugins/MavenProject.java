package dev.frontis.cli.plugins;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.compiler.StandardSources;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The Maven project of a plugin, in a folder that is new or empty. */
final class MavenProject {
  private static final String MAIN = "src/main/java/";
  private static final String TESTS = "src/test/java/com/example/";

  private final Path folder;
  private final Map<String, String> files = new LinkedHashMap<>();

  /** Throws {@link DiagnosticException} if the folder holds anything. */
  MavenProject(Path folder) throws IOException {
    if (Files.exists(folder) && !isEmptyFolder(folder)) {
      throw new DiagnosticException(
          Diagnostic.error(Files.isDirectory(folder) ? "the folder is not empty" : "this is a file")
              .in(folder.toString())
              .withHint("name a new or empty folder; nothing was written"));
    }
    this.folder = folder;
    files.put("pom.xml", Templates.text("pom.xml").replace("@id@", id()));
    files.put(".gitignore", Templates.text("gitignore"));
  }

  /** Returns the folder's name, less what is not safe in a Maven id, a manifest or XML. */
  String id() {
    String id =
        Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty() || id.equals("frontis") ? "my-plugin" : id;
  }

  void write(Example example) throws IOException {
    String source = MAIN + "com/example/" + example.className + ".java";
    files.put(source, example.source());
    files.put(TESTS + example.className + "Test.java", example.test());
    writeAll(example.about, "To make it your own, change `" + source + "` and its test.");
  }

  void write(StandardSources sources, List<Library> libraries) throws IOException {
    sources.files().forEach((path, text) -> files.put(MAIN + path, text));
    String index = "src/main/resources/META-INF/extensions.idx";
    files.put(index, String.join("\n", sources.extensions()) + "\n");
    String test = sources.extensions().get(0).replaceFirst(".*[.$]", "") + "Test";
    files.put(
        TESTS + test + ".java",
        Templates.text("PluginTest.java")
            .replace("@test@", test)
            .replace(
                "@extensions@",
                sources.extensions().stream()
                    .map(name -> name.replace('$', '.') + ".class")
                    .collect(Collectors.joining(", "))));
    String dependencies = Templates.dependencies(libraries);
    if (sources.files().values().stream().anyMatch(text -> text.contains(".flexmark."))) {
      // The second brings the modules of flexmark that a file in plugins/ sees without //DEPS.
      for (String module : List.of("frontis-api-flexmark", "frontis-markdown-flexmark")) {
        String coordinates = "dev.frontis:" + module + ":${frontis.version}";
        dependencies += Templates.dependency(coordinates, "scope", "provided");
      }
    }
    insert("  </dependencies>", dependencies);
    if (!libraries.isEmpty()) {
      // Without it a second build would bundle the libraries into a JAR that has them.
      insert("          <archive>", "          <forceCreation>true</forceCreation>\n");
      insert("    </plugins>", Templates.text("shade.xml"));
      files.merge(".gitignore", "dependency-reduced-pom.xml\n", String::concat);
    }
    writeAll(
        "Its extensions are listed in `" + index + "`.",
        "Before you publish it, change `com.example` to your own group and package.");
  }

  private void insert(String line, String lines) {
    files.computeIfPresent("pom.xml", (name, pom) -> pom.replace(line, lines + line));
  }

  private void writeAll(String about, String next) throws IOException {
    files.put(
        "README.md",
        Templates.text("README.md")
            .replace("@id@", id())
            .replace("@about@", about)
            .replace("@next@", next));
    for (Map.Entry<String, String> entry : files.entrySet()) {
      Path file = folder.toAbsolutePath().resolve(entry.getKey());
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, entry.getValue(), StandardOpenOption.CREATE_NEW);
    }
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
