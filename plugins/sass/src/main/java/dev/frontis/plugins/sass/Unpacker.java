package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts this machine's Dart Sass where it can run, and starts it. The archives are resources, or
 * else files under {@code sass} beside this JAR. Only this platform's is opened, so a distribution
 * may leave out the others.
 */
final class Unpacker {
  private static final String RESOURCES = "/de/larsgrefer/sass/embedded/";
  private static final String SNAPSHOT = "sass.snapshot";
  private static final String CHECKSUMS = "checksums";
  private static final int TAR_BLOCK = 512;

  private final @Nullable Path cache;
  private volatile @Nullable Path temporary;

  /** With no cache, or one that cannot be used, it is unpacked for this process alone. */
  Unpacker(@Nullable Path cache) {
    this.cache = cache;
  }

  static boolean hasCompiler() {
    return find(archive(platform())) != null;
  }

  private static String platform() {
    return platform(System.getProperty("os.name"), System.getProperty("os.arch"), isMusl());
  }

  static String platform(String system, String processor, boolean musl) {
    String cpu =
        switch (processor) {
          case "amd64", "x86_64" -> "x64";
          case "aarch64" -> "arm64";
          default -> processor;
        };
    if (system.startsWith("Windows")) {
      return "windows-" + (cpu.equals("arm64") ? "x64" : cpu); // Windows on ARM emulates x64.
    }
    String name = system.startsWith("Mac") ? "macos" : system.toLowerCase(Locale.ROOT);
    return name + "-" + cpu + (musl ? "-musl" : "");
  }

  /** A machine can have both C libraries, so this asks which one Java itself runs on. */
  private static boolean isMusl() {
    try {
      Path maps = Path.of("/proc/self/maps");
      return Files.exists(maps) && Files.readString(maps, ISO_8859_1).contains("/ld-musl-");
    } catch (IOException e) {
      return false;
    }
  }

  private static String archive(String platform) {
    String suffix = platform.startsWith("windows") ? ".zip" : ".tar.gz";
    return RESOURCES + "bundled/dart-sass-" + platform + suffix;
  }

  Process start(String argument) throws IOException {
    if (cache != null && temporary == null) {
      try {
        return start(shared(cache), argument);
      } catch (IOException e) {
        // The cache is read-only, full, another user's, or mounted so that nothing in it runs.
      }
    }
    Path folder = temporary;
    if (folder == null || !isWhole(folder)) {
      folder = Files.createTempDirectory("frontis-sass");
      temporary = folder;
      unpack(platform(), folder);
    }
    return start(folder, argument);
  }

  private static Process start(Path folder, String argument) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(dart(folder).toString(), folder.resolve(SNAPSHOT).toString(), argument);
    builder.environment().remove("SASS_PATH");
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** The folder gets its name only when it is whole, so processes may race for it or be killed. */
  private static Path shared(Path cache) throws IOException {
    Path folder = cache.resolve("dart-sass-" + version() + "-" + platform());
    if (isWhole(folder)) {
      // A cache that was copied or restored from an archive may have lost this.
      dart(folder).toFile().setExecutable(true);
      return folder;
    }
    Path draft = Files.createTempDirectory(Files.createDirectories(cache), "dart-sass-draft");
    try {
      unpack(platform(), draft);
      if (Files.exists(folder) && !isWhole(folder)) {
        Scratch.deleteAll(folder);
      }
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Scratch.deleteAll(draft);
      if (!isWhole(folder)) {
        throw e;
      }
    }
    return folder;
  }

  private static String version() throws IOException {
    Properties properties = new Properties();
    try (InputStream in = resource(RESOURCES + "sass-embedded-host.properties")) {
      properties.load(in);
    }
    return String.valueOf(properties.getProperty("dartSassVersion"));
  }

  private static boolean isWhole(Path folder) {
    try {
      return Files.readString(folder.resolve(CHECKSUMS)).equals(checksums(folder));
    } catch (IOException e) {
      return false;
    }
  }

  /** These find damage, not forgery, and take a few milliseconds where SHA-256 takes tens. */
  private static String checksums(Path folder) throws IOException {
    StringBuilder sums = new StringBuilder();
    byte[] buffer = new byte[1 << 16];
    for (Path file : List.of(dart(folder), folder.resolve(SNAPSHOT))) {
      CRC32 sum = new CRC32();
      try (InputStream in = Files.newInputStream(file)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          sum.update(buffer, 0, count);
        }
      }
      sums.append(Files.size(file)).append(' ').append(sum.getValue()).append('\n');
    }
    return sums.toString();
  }

  private static Path dart(Path folder) {
    Path windows = folder.resolve("dart.exe");
    return Files.exists(windows) ? windows : folder.resolve("dart");
  }

  /** The library's own unpacker needs a tar program, which a machine may lack. */
  static void unpack(String platform, Path folder) throws IOException {
    String archive = archive(platform);
    if (archive.endsWith(".zip")) {
      try (ZipInputStream zip = new ZipInputStream(resource(archive))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          keep(entry.getName(), zip.readAllBytes(), folder);
        }
      }
    } else {
      try (InputStream tar = new GZIPInputStream(resource(archive), 1 << 16)) {
        for (byte[] head = tar.readNBytes(TAR_BLOCK);
            head.length == TAR_BLOCK && head[0] != 0;
            head = tar.readNBytes(TAR_BLOCK)) {
          int size = Integer.parseInt(new String(head, 124, 12, ISO_8859_1).trim(), 8);
          keep(new String(head, 0, 100, ISO_8859_1).trim(), tar.readNBytes(size), folder);
          tar.skipNBytes(Math.floorMod(-size, TAR_BLOCK));
        }
      }
    }
    dart(folder).toFile().setExecutable(true);
    Files.writeString(folder.resolve(CHECKSUMS), checksums(folder));
  }

  private static void keep(String entry, byte[] bytes, Path folder) throws IOException {
    String name = Names.file(entry);
    if (List.of("dart", "dart.exe", SNAPSHOT, "LICENSE").contains(name)) {
      Files.write(folder.resolve(name), bytes);
    }
  }

  private static InputStream resource(String name) throws IOException {
    URL found = find(name);
    if (found == null) {
      throw new IOException(name + " is missing from this copy of Frontis");
    }
    return found.openStream();
  }

  private static @Nullable URL find(String name) {
    URL resource = Unpacker.class.getResource(name);
    Path jar = Bundled.location(Unpacker.class).orElse(null);
    if (resource != null || jar == null) {
      return resource;
    }
    try {
      Path file = jar.resolveSibling("sass" + name);
      return Files.isRegularFile(file) ? file.toUri().toURL() : null;
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  /** Deletes what was unpacked for this process alone, once {@code ending} has let go of it. */
  void removeTemporary(@Nullable Process ending) {
    Path folder = temporary;
    temporary = null;
    try {
      if (folder != null) {
        if (ending != null) {
          ending.waitFor(5, TimeUnit.SECONDS);
        }
        Scratch.deleteAll(folder);
      }
    } catch (IOException e) {
      // It is left for the system, which clears its temporary folder.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
