package dev.frontis.engine.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.common.jimfs.PathNormalization;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Writes to file systems that ignore case. */
class OtherSystemsTest {
  @Nested
  class MacOs extends Rules {
    MacOs() {
      super(
          Configuration.osX().toBuilder()
              .setNameCanonicalNormalization(
                  PathNormalization.NFD, PathNormalization.CASE_FOLD_ASCII)
              .build());
    }

    @Test
    void anotherEncodingOfAnAccentIsTheSameFile() throws IOException {
      build("caf\u00e9.png", "a");
      assertThat(build("cafe\u0301.png", "a").removed()).isZero();
      assertThat(files()).containsExactly("caf\u00e9.png=a");
    }
  }

  @Nested
  class Windows extends Rules {
    Windows() {
      super(Configuration.windows());
    }
  }

  abstract static class Rules {
    private final FileSystem system;
    private Destination destination;

    Rules(Configuration configuration) {
      system = Jimfs.newFileSystem(configuration);
    }

    @BeforeEach
    void makeSite() throws IOException {
      Path site = Files.createDirectory(system.getPath("site").toAbsolutePath());
      destination = Builds.destination(site, site.resolve("output"));
    }

    @AfterEach
    void close() throws IOException {
      system.close();
    }

    Changes build(String... pathsAndTexts) {
      Map<String, String> files = new LinkedHashMap<>();
      for (int i = 0; i < pathsAndTexts.length; i += 2) {
        files.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
      }
      Changes changes = Builds.build(destination, files);
      assertThat(changes.warnings()).isEmpty();
      return changes;
    }

    List<String> files() throws IOException {
      Path top = destination.folder();
      Map<String, String> found = new TreeMap<>();
      try (Stream<Path> all = Files.walk(top)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          found.put(top.relativize(file).toString().replace('\\', '/'), Files.readString(file));
        }
      }
      return found.entrySet().stream().map(Object::toString).toList();
    }

    @Test
    void aFileTakesItsNewCase() throws IOException {
      build("Logo.png", "a", "Photo.png", "b");
      assertThat(build("logo.png", "a", "photo.png", "c").written())
          .containsExactlyInAnyOrder("logo.png", "photo.png");
      assertThat(files()).containsExactly("logo.png=a", "photo.png=c");
      assertThat(build("logo.png", "a", "photo.png", "c").written()).isEmpty();
    }

    @Test
    void aFolderTakesItsNewCaseAndKeepsOtherPeoplesFiles() throws IOException {
      build("Img/Big/a.png", "a", "Img/old.png", "b");
      Files.writeString(destination.folder().resolve("Img/Mine.txt"), "m");
      build("img/big/a.png", "a", "img/new.png", "c");
      assertThat(files()).containsExactly("img/Mine.txt=m", "img/big/a.png=a", "img/new.png=c");
    }

    @Test
    void aFileThatIsOnNoRecordTakesTheCaseOfItsOutput() throws IOException {
      Files.writeString(Files.createDirectory(destination.folder()).resolve("Logo.png"), "a");
      build("logo.png", "a");
      assertThat(files()).containsExactly("logo.png=a");
    }

    @Test
    void aFileMayBecomeAFolderOfAnotherCaseAndBack() throws IOException {
      build("Docs", "a");
      build("docs/index.html", "b");
      assertThat(files()).containsExactly("docs/index.html=b");
      build("DOCS", "c");
      assertThat(files()).containsExactly("DOCS=c");
    }

    @Test
    void ofTwoOutputsThatCollideTheSameOneAlwaysWins() throws IOException {
      for (int i = 0; i < 2; i++) {
        build("About/index.html", "A", "about/index.html", "a", "About/b.png", "b");
        assertThat(files()).containsExactly("about/b.png=b", "about/index.html=a");
        build("about/index.html", "a", "About/index.html", "A");
        assertThat(files()).containsExactly("about/index.html=a");
      }
      assertThat(destination.clean().warnings()).isEmpty();
      assertThat(Files.exists(destination.folder())).isFalse();
    }

    @Test
    void aFileAndAFolderThatCollideAreRefusedAndNothingChanges() throws IOException {
      build("a", "a");
      assertThatThrownBy(() -> build("Docs", "a", "docs/index.html", "b"))
          .isInstanceOf(DiagnosticException.class)
          .hasMessageContaining("needs it as a folder");
      assertThat(files()).containsExactly("a=a");
    }
  }
}
