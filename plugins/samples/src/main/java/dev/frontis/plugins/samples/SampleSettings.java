package dev.frontis.plugins.samples;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Loose;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What samples are compiled against, and how they are run.
 *
 * @param seconds how long one sample may take
 */
record SampleSettings(List<Path> classpath, int seconds, List<String> jvmArgs) {
  private static final String CLASSPATH = "samples.classpath";
  private static final String TIMEOUT = "samples.timeout";

  static SampleSettings of(Context context) {
    List<Path> classpath = new ArrayList<>();
    for (String entry : Loose.texts(context.config().get(SamplesPlugin.PROJECT_CLASSPATH))) {
      // A build tool also names the folders of what a project does not have, such as resources.
      if (Files.exists(context.siteFolder().resolve(entry))) {
        classpath.add(context.siteFolder().resolve(entry));
      }
    }
    for (String entry : Loose.texts(context.config().get(CLASSPATH))) {
      List<Path> found = find(entry, context.siteFolder());
      if (found.isEmpty()) {
        Diagnostic missing =
            Diagnostic.error("the class path of the samples has nothing at \"" + entry + "\"")
                .withHint("build the project first, and give the path from the config's folder");
        throw new DiagnosticException(context.atSetting(CLASSPATH, missing));
      }
      classpath.addAll(found);
    }
    if (Loose.flag(context.config().get("samples.with_frontis"), false)) {
      classpath.addAll(frontis());
    }
    Integer seconds = Loose.whole(context.config().get(TIMEOUT));
    if (seconds != null && seconds < 1) {
      Diagnostic wrong =
          Diagnostic.error("\"" + TIMEOUT + "\" should be 1 or more")
              .withHint("give the seconds that one sample may take");
      throw new DiagnosticException(context.atSetting(TIMEOUT, wrong));
    }
    return new SampleSettings(
        classpath,
        seconds == null ? 10 : seconds,
        Loose.texts(context.config().get("samples.jvm_args")));
  }

  /** In Maven, Frontis has a class loader of its own, and is not on the JVM's class path. */
  private static List<Path> frontis() {
    Stream<Path> entries =
        SampleSettings.class.getClassLoader() instanceof URLClassLoader loader
            ? Stream.of(loader.getURLs()).map(url -> Path.of(URI.create(url.toString())))
            : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
    return entries.filter(Files::exists).map(Path::toAbsolutePath).toList();
  }

  /** As for {@code java}, a last name of "*" stands for the JARs of a folder. */
  private static List<Path> find(String entry, Path site) {
    try {
      if (!entry.equals("*") && !entry.endsWith("/*")) {
        Path path = site.resolve(entry).normalize();
        return Files.exists(path) ? List.of(path) : List.of();
      }
      try (Stream<Path> files = Files.list(site.resolve(entry.substring(0, entry.length() - 1)))) {
        return files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .map(Path::normalize)
            .sorted()
            .toList();
      }
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  /** Goes by the content of the class path, so that compiling the same code again keeps results. */
  String fingerprint() {
    StringBuilder all = new StringBuilder(Runtime.version() + " " + seconds + " " + jvmArgs);
    for (Path entry : classpath) {
      all.append('\n');
      try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          CRC32C checksum = new CRC32C();
          try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            all.append(entry.relativize(file) + " " + size + " " + checksum.getValue() + " ");
          }
        }
      } catch (IOException e) {
        throw new DiagnosticException(
            Diagnostic.error("the class path of the samples cannot be read: " + e.getMessage())
                .withHint("make " + entry + " readable, or take it off the class path"),
            e);
      }
    }
    return Hashes.hex(all.toString().getBytes(StandardCharsets.UTF_8));
  }
}
