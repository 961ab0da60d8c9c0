package dev.frontis.engine.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationTest {
  @TempDir Path temp;
  private Path site;

  @BeforeEach
  void makeSite() throws IOException {
    site = Tree.write(temp.resolve("site"), "src/index.md", "", "src/_layouts/a.html", "");
    Files.createSymbolicLink(site.resolve("to-source"), Path.of("src"));
    Files.createSymbolicLink(site.resolve("to-parent"), temp);
    Files.createSymbolicLink(site.resolve("loop"), Path.of("loop"));
    Files.createSymbolicLink(site.resolve("dangling"), Path.of("nowhere"));
  }

  private Destination destination(String path) {
    List<Path> inputs = List.of(site.resolve("src/_layouts"), site.resolve("src"));
    return Destination.of(site, site.resolve("src"), site.resolve(path), inputs, List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "src, is the site's source",
    "., is the site's source",
    ".., contains the site's source",
    "to-source, is the site's source",
    "to-parent, contains the site's source",
    "missing/../to-source, is the site's source",
    "src/_layouts/.., is the site's source",
    "src/_layouts, overlaps",
    "to-source/_layouts/out, overlaps",
    ".frontis/out, .frontis folder",
    ".git, .git folder",
    "src/index.md, is a file",
    "loop, cannot be used",
    "dangling, cannot be used"
  })
  void refusesBeforeTouchingAnything(String path, String why) throws IOException {
    Map<Path, String> before = Tree.identities(temp);
    assertThatThrownBy(() -> destination(path))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(why);
    assertThat(Tree.identities(temp)).isEqualTo(before);
  }

  @Test
  void buildsThroughALinkToAFolderElsewhereAndCleanKeepsBoth() throws IOException {
    Path real = Files.createDirectory(site.resolve("www"));
    Files.createSymbolicLink(site.resolve("output"), real);
    Builds.build(destination("output"), Map.of("index.html", "home"));
    assertThat(Tree.read(real)).isEqualTo(Map.of("index.html", "home"));
    destination("output").clean();
    assertThat(site.resolve("output")).isSymbolicLink().isEmptyDirectory();
  }

  @Test
  void neverOverwritesAPageInAFolderOfTheSource() throws IOException {
    Tree.write(site, "src/about/index.html", "---\ntitle: Mine\n---\n");
    assertThatThrownBy(() -> Builds.build(destination("src/about"), Map.of("index.html", "home")))
        .hasMessageContaining("src/about/index.html is in the way");
    assertThat(site.resolve("src/about/index.html")).content().contains("Mine");
  }

  @Test
  void overwritesItsOwnPageThatLooksLikeSource() throws IOException {
    Builds.build(destination("src/out"), Map.of("index.html", "--- one"));
    Builds.build(destination("src/out"), Map.of("index.html", "--- two"));
    assertThat(Tree.read(site.resolve("src/out"))).isEqualTo(Map.of("index.html", "--- two"));
  }

  @Test
  void refusesAStateFolderThatIsALink() throws IOException {
    Path elsewhere = Files.createDirectory(temp.resolve("elsewhere"));
    Files.createSymbolicLink(site.resolve(".frontis"), elsewhere);
    assertThatThrownBy(() -> destination("output").begin()).hasMessageContaining("not a link");
    assertThat(elsewhere).isEmptyDirectory();
  }
}
