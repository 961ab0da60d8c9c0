import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * Makes the self-contained archive from the ordinary one, with the JDK that runs this program. The
 * layout of {@code lib} stays the business of archive.xml, and the JVM's options that of the
 * launchers. The arguments are Maven's build folder, the archive's name and the time of its files.
 */
final class Standalone {
  private static final long MAX_BYTES = 90_000_000;
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  /** A plugin may need any module, so only the developer's tools and the incubators are dropped. */
  private static final Pattern TOOLS =
      Pattern.compile(
          "jdk\\.(attach|compiler|editpad|graal.*|hotspot.*|incubator.*|internal.*|jartool|javadoc"
              + "|jcmd|jconsole|jdeps|jdi|jlink|jpackage|jshell|jstatd)");

  private Standalone() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path target = Path.of(args[0]).toAbsolutePath();
    String name = args[1];
    FileTime time = FileTime.from(Instant.parse(args[2]));
    Path work = target.resolve("standalone");
    Path home = work.resolve(name);
    String platform = platform();

    delete(work);
    unpack(target.resolve(name + ".zip"), work, platform, time);
    link(home.resolve("runtime"));
    addStartUpCache(home, work.resolve("cache"));
    Path archive = target.resolve(name + "-" + platform + ".tar.gz");
    pack(home, archive, time);
    // The start-up cache remembers this folder, which no user has, so no trial may find it either.
    delete(work);

    long size = Files.size(archive);
    if (size >= MAX_BYTES) {
      throw new IOException(archive + " has " + size + " bytes, and the limit is " + MAX_BYTES);
    }
    System.out.printf(Locale.ROOT, "Made %s (%.1f MB)%n", archive, size / 1e6);
  }

  /** Returns the name that Dart Sass has for the JDK's platform, such as linux-x64. */
  private static String platform() throws IOException {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String cpu = System.getProperty("os.arch").replaceAll("amd64|x86_64", "x64");
    boolean musl = Files.readString(JDK.resolve("release")).contains("LIBC=\"musl\"");
    return (WINDOWS ? "windows" : mac ? "macos" : system)
        + "-"
        + cpu.replace("aarch64", "arm64")
        + (musl ? "-musl" : "");
  }

  /** Leaves out the optional plugins, and the Sass of other platforms. */
  private static void unpack(Path archive, Path folder, String platform, FileTime time)
      throws IOException {
    boolean hasSass = false;
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        boolean sass = name.contains("/dart-sass-");
        boolean other = sass && !name.contains("-" + platform + ".");
        if (entry.isDirectory() || other || name.matches("[^/]+/optional/.*")) {
          continue;
        }
        hasSass |= sass;
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        if (name.endsWith(".jar")) {
          inflate(zip.getInputStream(entry), file);
        } else {
          Files.copy(zip.getInputStream(entry), file);
        }
        file.toFile().setExecutable(name.endsWith("/bin/frontis"));
        // Java accepts a start-up cache only while each JAR has the time that it had in training.
        Files.setLastModifiedTime(file, time);
      }
    }
    if (!hasSass) {
      throw new IOException(archive + " has no Sass for " + platform);
    }
  }

  /** Small files shrink more when the archive compresses them together than a JAR does singly. */
  private static void inflate(InputStream jar, Path file) throws IOException {
    try (var in = new ZipInputStream(new BufferedInputStream(jar));
        var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] bytes = in.readAllBytes();
        entry.setMethod(ZipEntry.STORED);
        entry.setCompressedSize(bytes.length);
        out.putNextEntry(entry);
        out.write(bytes);
      }
    }
  }

  /** The runtime is not compressed: the archive is, and Java starts sooner without. */
  private static void link(Path runtime) throws IOException, InterruptedException {
    String modules =
        ModuleFinder.ofSystem().findAll().stream()
            .map(module -> module.descriptor().name())
            .filter(TOOLS.asMatchPredicate().negate())
            .sorted()
            .collect(joining(","));
    run(
        Map.of(),
        JDK.resolve("bin/jlink").toString(),
        "--add-modules=" + modules,
        "--strip-java-debug-attributes",
        "--no-header-files",
        "--no-man-pages",
        "--output=" + runtime);
  }

  /** The launcher trains a cache, as it would for a user, and that one is kept. */
  private static void addStartUpCache(Path home, Path cache)
      throws IOException, InterruptedException {
    if (Runtime.version().feature() < 21) {
      // This Java ties a cache to the paths of its JARs, so only its own classes can be shipped.
      run(Map.of(), home.resolve("runtime/bin/java").toString(), "-Xshare:dump", "-Xlog:disable");
      return;
    }
    Path launcher = home.resolve(WINDOWS ? "bin/frontis.cmd" : "bin/frontis");
    run(
        Map.of("FRONTIS_CACHE", cache.toString(), "FRONTIS_PREPARE", "now"),
        launcher.toString(),
        "--version");
    for (Path file : walk(cache)) {
      if (file.toString().endsWith(".jsa") && Files.size(file) > 0) {
        file.toFile().setWritable(true);
        Files.move(file, home.resolve("runtime/frontis.jsa"));
        return;
      }
    }
    throw new IOException("the launcher made no start-up cache: see the log in " + cache);
  }

  /** Windows gets a tar file too, as a ZIP file gives its files other times in other time zones. */
  private static void pack(Path home, Path archive, FileTime time) throws IOException {
    try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(archive));
        var tar = new TarArchiveOutputStream(new GZIPOutputStream(file, 1 << 16))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Path path : walk(home)) {
        boolean folder = Files.isDirectory(path);
        String name = home.getParent().relativize(path).toString().replace('\\', '/');
        TarArchiveEntry entry = new TarArchiveEntry(folder ? name + "/" : name);
        entry.setMode(folder || Files.isExecutable(path) ? 0755 : 0644);
        entry.setModTime(time.toMillis());
        entry.setSize(folder ? 0 : Files.size(path));
        tar.putArchiveEntry(entry);
        if (!folder) {
          Files.copy(path, tar);
        }
        tar.closeArchiveEntry();
      }
    }
  }

  private static void run(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    // The builder's own options for Java must not shape what users get.
    builder.environment().keySet().removeIf(key -> key.matches("FRONTIS_.*|.*JAVA.*OPTIONS"));
    builder.environment().putAll(environment);
    if (builder.start().waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
  }

  private static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted().toList();
    }
  }

  private static void delete(Path folder) throws IOException {
    List<Path> paths = Files.exists(folder) ? walk(folder) : List.of();
    for (int i = paths.size() - 1; i >= 0; i--) {
      paths.get(i).toFile().setWritable(true); // Windows deletes no file that is read-only.
      Files.delete(paths.get(i));
    }
  }
}
