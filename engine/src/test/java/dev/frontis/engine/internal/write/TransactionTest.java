package dev.frontis.engine.internal.write;

import static dev.frontis.engine.internal.write.Builds.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransactionTest {
  @TempDir Path temp;
  private Path site;
  private Path out;
  private Destination destination;

  @BeforeEach
  void makeSite() throws IOException {
    site = Files.createDirectory(temp.resolve("site"));
    out = site.resolve("output");
    destination = Builds.destination(site, out);
  }

  private Changes build(Map<String, String> files) {
    return Builds.build(destination, files);
  }

  @Test
  void rewritesOnlyWhatChanged() throws IOException {
    build(Map.of("a/index.html", "a", "b/index.html", "b", "c/d/index.html", "c"));
    Map<Path, String> before = Tree.identities(out.resolve("a"));
    Changes changes = build(Map.of("a/index.html", "a", "b/index.html", "B"));
    assertThat(changes).isEqualTo(new Changes(List.of("b/index.html"), 1, 1, List.of()));
    assertThat(Tree.identities(out.resolve("a"))).isEqualTo(before);
    assertThat(Tree.read(out)).isEqualTo(Map.of("a/index.html", "a", "b/index.html", "B"));
  }

  @Test
  void aBuildThatChangesNothingTouchesNothing() throws IOException {
    build(Map.of("index.html", "home"));
    Map<Path, String> before = Tree.identities(site);
    build(Map.of("index.html", "home"));
    assertThat(Tree.identities(site)).isEqualTo(before);
  }

  @Test
  void copiesByContentWhateverTheTimesSay() throws IOException {
    Path logo = site.resolve("logo.svg");
    List<String> texts = List.of("one", "one", "two");
    for (int i = 0; i < texts.size(); i++) {
      Files.setLastModifiedTime(Files.writeString(logo, texts.get(i)), FileTime.fromMillis(0));
      try (Transaction transaction = destination.begin()) {
        transaction.put(new Output.Copied("logo.svg", "logo.svg", logo));
        assertThat(transaction.commit().unchanged()).isEqualTo(i == 1 ? 1 : 0);
      }
      assertThat(out.resolve("logo.svg")).hasContent(texts.get(i));
    }
    assertThat(destination.clean().removed()).isEqualTo(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void namesASourceFileThatCannotBeRead() {
    try (Transaction transaction = destination.begin()) {
      Output gone = new Output.Copied("logo.svg", "src/logo.svg", site.resolve("logo.svg"));
      assertThatThrownBy(() -> transaction.put(gone))
          .hasMessageStartingWith("src/logo.svg: error: cannot read");
    }
  }

  @Test
  void othersFilesSurviveBuildAndClean() throws IOException {
    Tree.write(out, ".git/HEAD", "ref", "CNAME", "example.org", "a/notes.txt", "mine");
    Map<String, String> theirs = Tree.read(out);
    build(Map.of("a/index.html", "a", "b/index.html", "b"));
    build(Map.of("index.html", "home"));
    assertThat(Tree.read(out)).containsAllEntriesOf(theirs).hasSize(theirs.size() + 1);
    destination.clean();
    assertThat(Tree.read(out)).isEqualTo(theirs);
  }

  @Test
  void keepsAFileThatSomeoneHasSinceReplaced() throws IOException {
    build(Map.of("CNAME", "example.org"));
    Tree.write(out, "CNAME", "example.com");
    assertThat(build(Map.of()).warnings())
        .extracting(Diagnostic::file)
        .containsExactly("output/CNAME");
    assertThat(destination.clean().warnings()).isEmpty();
    assertThat(Tree.read(out)).isEqualTo(Map.of("CNAME", "example.com"));
  }

  @Test
  void keepFilesAreNeverDeleted() throws IOException {
    destination = Destination.of(site, site, out, List.of(), List.of("old"));
    build(Map.of("old/a.html", "a", "older.html", "b", "new/old.html", "c"));
    destination.clean();
    assertThat(Tree.read(out)).containsOnlyKeys("old/a.html", "older.html");
  }

  @Test
  void aFailedBuildLeavesTheDestinationExactlyAsItWas() throws IOException {
    build(Map.of("a/index.html", "a", "gone.html", "gone"));
    Map<Path, String> before = Tree.identities(out);
    try (Transaction transaction = destination.begin()) {
      transaction.put(page("a/index.html", "changed"));
      transaction.put(page("new/index.html", "new"));
      Output broken =
          new Output.Rendered(
              "b.html",
              "b.md",
              () -> {
                throw new DiagnosticException(Diagnostic.error("broken"));
              });
      assertThatThrownBy(() -> transaction.put(broken)).hasMessageContaining("broken");
      assertThatThrownBy(transaction::commit).isInstanceOf(IllegalStateException.class);
    }
    assertThat(Tree.identities(out)).isEqualTo(before);
  }

  @Test
  void anAbandonedFirstBuildLeavesNoFolder() {
    try (Transaction transaction = Builds.destination(site, temp.resolve("a/b")).begin()) {
      transaction.put(page("index.html", "home"));
    }
    assertThat(temp.resolve("a")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../up",
        "a/../../up",
        "/root",
        "",
        "a/",
        "a//b",
        "./a",
        ".git/config",
        "a/.GIT/x",
        "a\0b",
        ".frontis-lock",
        ".frontis-staging/0"
      })
  void refusesAPathThatIsNotPlainlyInside(String path) {
    assertThatThrownBy(() -> build(Map.of(path, "text"))).hasMessageContaining("cannot write \"");
    assertThat(out).doesNotExist();
  }

  @Test
  void refusesANameThatIsTooLongBeforeWritingAnything() {
    assertThatThrownBy(() -> build(Map.of("a", "a", "é".repeat(128), "text")))
        .hasMessageContaining("longer than 255 bytes");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"link/index.html", "link", "file-link"})
  void neverWritesThroughALink(String path) throws IOException {
    Path outside = Tree.write(temp.resolve("outside"), "index.html", "theirs");
    Files.createDirectory(out);
    Files.createSymbolicLink(out.resolve("link"), outside);
    Files.createSymbolicLink(out.resolve("file-link"), outside.resolve("index.html"));
    Map<String, String> before = Tree.read(out);
    assertThatThrownBy(() -> build(Map.of(path, "ours"))).hasMessageContaining("is a link");
    assertThat(Tree.read(outside)).isEqualTo(Map.of("index.html", "theirs"));
    assertThat(Tree.read(out)).isEqualTo(before);
  }

  @Test
  void neverDeletesThroughALink() throws IOException {
    build(Map.of("a/b/index.html", "a"));
    Path outside = Files.move(out.resolve("a"), temp.resolve("outside"));
    Files.createSymbolicLink(out.resolve("a"), outside);
    destination.clean();
    assertThat(Tree.read(outside)).containsOnlyKeys("b/index.html");
    assertThat(out.resolve("a")).isSymbolicLink();
  }

  @Test
  void othersFilesInTheWayStopTheBuild() throws IOException {
    build(Map.of("folder/index.html", "a"));
    Tree.write(out, "folder/notes.txt", "mine", "file", "mine");
    Map<Path, String> before = Tree.identities(out);
    assertThatThrownBy(() -> build(Map.of("folder", "a", "file/index.html", "b")))
        .hasMessageContainingAll("output/folder is in the way", "output/file is in the way");
    assertThat(Tree.identities(out)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a a/b", "a/b a", "x/a x/a/b/c", "x/a/b/c x/a"})
  void reportsAPathThatIsBothFileAndFolder(String paths) {
    assertThatThrownBy(
            () -> {
              try (Transaction transaction = destination.begin()) {
                List.of(paths.split(" ")).forEach(path -> transaction.put(page(path, "")));
                transaction.commit();
              }
            })
        .hasMessageContaining("needs it as a folder");
    assertThat(out).doesNotExist();
  }

  @Test
  void anySequenceOfBuildsLeavesExactlyTheLast() throws IOException {
    Random random = new Random(7);
    List<String> names = List.of("a", "b", ".c", "100%0A", "line\nbreak");
    for (int round = 0; round < 150; round++) {
      Map<String, String> files = new TreeMap<>();
      for (int i = random.nextInt(12); i > 0; i--) {
        String path =
            String.join(
                "/", random.ints(1 + random.nextInt(3), 0, 5).mapToObj(names::get).toList());
        if (files.keySet().stream()
            .noneMatch(other -> other.startsWith(path + "/") || path.startsWith(other + "/"))) {
          files.put(path, "text " + random.nextInt(2));
        }
      }
      try (Transaction transaction = destination.begin()) {
        List.copyOf(files.keySet()).parallelStream()
            .forEach(path -> transaction.put(page(path, files.get(path))));
        assertThat(transaction.commit().warnings()).isEmpty();
      }
      assertThat(Tree.read(out)).as("round %d", round).isEqualTo(files);
    }
  }
}
