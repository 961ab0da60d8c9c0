package dev.frontis.mattertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ends a program while it writes many files. */
class InterruptionTest {
  private static final String OLD = "---\ntitle: Old\n---\n";

  @TempDir Path folder;

  /** Never comes to the end of the files that it is to write. */
  static final class Writer extends AbstractMap<Path, Document> {
    private final Path folder;

    Writer(Path folder) {
      this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
      Document.writeAll(new Writer(Path.of(arguments[0])));
    }

    @Override
    public Set<Entry<Path, Document>> entrySet() {
      Entry<Path, Document> entry = Map.entry(folder.resolve("a.md"), edited());
      return new AbstractSet<>() {
        @Override
        public Iterator<Entry<Path, Document>> iterator() {
          return Stream.generate(() -> entry)
              .peek(next -> LockSupport.parkNanos(10_000_000))
              .iterator();
        }

        @Override
        public int size() {
          return Integer.MAX_VALUE;
        }
      };
    }
  }

  private static Document edited() {
    return Fixtures.read("---\ntitle: New\n---\n");
  }

  private Process startWriting() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.md"), OLD);
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Writer.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (writer.isAlive() && folder.toFile().list().length < 3) {
      Thread.sleep(10);
    }
    assertThat(writer.isAlive()).isTrue();
    return writer;
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
  void aProgramThatIsToldToEndLeavesTheFilesAsTheyWere() throws IOException, InterruptedException {
    Process writer = startWriting();
    writer.destroy();
    writer.waitFor();

    assertThat(folder.toFile().list()).containsExactly("a.md");
    assertThat(folder.resolve("a.md")).hasContent(OLD);
  }

  @Test
  void whatAKilledProgramLeftIsClearedByTheNext() throws IOException, InterruptedException {
    startWriting().destroyForcibly().waitFor();
    assertThat(folder.resolve("a.md")).hasContent(OLD);

    Document.writeAll(Map.of(folder.resolve("a.md"), edited(), folder.resolve("b.md"), edited()));

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.md", "b.md");
  }
}
