package dev.frontis.cli.plugins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A POM beside a site's Java files, from which an IDE learns their class path. It points at this
 * installation's JARs, so that Frontis need not be in a Maven repository.
 */
record IdeProject(Path folder) {
  private static final String MARK = "<artifactId>frontis-plugins-in-an-ide</artifactId>";
  private static final String API_JARS = "{frontis-api,pf4j,slf4j-api,jsoup,flexmark}-*.jar";

  Path file() {
    return folder.resolve("pom.xml");
  }

  boolean exists() {
    return Files.exists(file(), LinkOption.NOFOLLOW_LINKS);
  }

  /** Writes the POM, over no file but one that this class wrote. */
  void write(List<Library> libraries) throws IOException {
    if (exists()
        && !(Files.isRegularFile(file()) && Files.readString(file(), ISO_8859_1).contains(MARK))) {
      throw new DiagnosticException(
          Diagnostic.error("this file exists, and Frontis did not write it")
              .in(file().toString())
              .withHint("move it away first; nothing was written"));
    }
    StringBuilder dependencies = new StringBuilder(Templates.dependencies(libraries));

    for (Path jar : apiJars()) {
      String name = Names.withoutSuffix(String.valueOf(jar.getFileName()));
      dependencies.append(
          Templates.dependency(
              "frontis.installed:" + name.replaceAll("[^\\w.-]", "-") + ":0",
              "scope",
              "system",
              "systemPath",
              jar.toString()));
    }
    Files.writeString(file(), Templates.text("ide.xml").replace("@dependencies@\n", dependencies));
  }

  /** Returns the API and its libraries, which in the single JAR are one file. */
  private static Set<Path> apiJars() throws IOException {
    Path api =
        Bundled.location(Plugins.class)
            .orElseThrow(() -> new IOException("cannot tell where Frontis is installed"))
            .normalize();
    Set<Path> jars = new TreeSet<>(Set.of(api));
    if (String.valueOf(api.getFileName()).startsWith("frontis-api-")) {
      try (DirectoryStream<Path> lib = Files.newDirectoryStream(api.resolveSibling(""), API_JARS)) {
        lib.forEach(jars::add);
      }
    }
    return jars;
  }
}
