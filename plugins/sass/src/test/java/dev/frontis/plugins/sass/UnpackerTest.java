package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackerTest {
  @TempDir Path folder;

  private static String version(Unpacker unpacker) {
    try {
      Process process = unpacker.start("--version");
      String said = new String(process.getInputStream().readAllBytes(), UTF_8);
      unpacker.removeTemporary(process);
      return said;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void twoAtOnceLeaveOneFolderWhichIsMendedIfDamaged() throws IOException {
    var other = CompletableFuture.supplyAsync(() -> version(new Unpacker(folder)));
    assertThat(version(new Unpacker(folder))).startsWith("1.").isEqualTo(other.join());
    assertThat(folder.toFile().list()).hasSize(1);

    Path snapshot = folder.toFile().listFiles()[0].toPath().resolve("sass.snapshot");
    Files.writeString(snapshot, "cut");
    assertThat(version(new Unpacker(folder))).startsWith("1.");
    assertThat(Files.size(snapshot)).isGreaterThan(1_000_000);

    Path dart =
        snapshot.resolveSibling(
            Files.exists(snapshot.resolveSibling("dart")) ? "dart" : "dart.exe");
    for (Path file : List.of(snapshot, dart)) {
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, new byte[whole.length]);
      assertThat(version(new Unpacker(folder))).startsWith("1.");
      assertThat(Arrays.equals(Files.readAllBytes(file), whole)).isTrue();
    }

    dart.toFile().setExecutable(false, false);
    assertThat(version(new Unpacker(folder))).startsWith("1.");
    assertThat(dart).isExecutable();
  }

  @Test
  void itRunsWithoutAUsableCache() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");

    assertThat(version(new Unpacker(file))).startsWith("1.");
    assertThat(version(new Unpacker(null))).startsWith("1.");
  }

  @Test
  void eachSupportedMachineHasAnArchiveThatUnpacks() throws IOException {
    for (String platform :
        List.of(
            Unpacker.platform("Linux", "aarch64", true),
            Unpacker.platform("Mac OS X", "x86_64", false),
            Unpacker.platform("Windows 11", "aarch64", false))) {
      Path into = Files.createDirectory(folder.resolve(platform));
      Unpacker.unpack(platform, into);
      assertThat(into.toFile().list()).hasSize(4).contains("sass.snapshot", "LICENSE");
    }
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("linux-arm64-musl", "macos-x64", "windows-x64");
  }
}
