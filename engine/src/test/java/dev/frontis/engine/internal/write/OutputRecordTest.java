package dev.frontis.engine.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputRecordTest {
  private static final String RECORD = ".frontis/output/150f53f8651b4384.record";
  private static final String HEADER = "frontis-output 1\ndestination output\n";

  @TempDir Path site;

  private Changes build(Map<String, String> files) {
    return Builds.build(Builds.destination(site, site.resolve("output")), files);
  }

  // Records outlive versions: this text may gain a successor, but must always be read.
  @Test
  void version1IsWrittenAndRead() throws IOException {
    String record = HEADER + "cbf43926 9 50%25 off%0A/index.html\n";
    build(Map.of("50% off\n/index.html", "123456789"));
    assertThat(Tree.read(site)).containsEntry(RECORD, record);
    assertThat(site.resolve(".frontis/.gitignore")).hasContent("*");
    Tree.write(site, RECORD, record);
    assertThat(build(Map.of()).removed()).isEqualTo(1);
  }

  @Test
  void eachDestinationHasItsOwnAndTheSiteCanMove() throws IOException {
    Path first = Files.createDirectory(site.resolve("first"));
    Builds.build(Builds.destination(first, first.resolve("a")), Map.of("one", "1"));
    Builds.build(Builds.destination(first, first.resolve("b")), Map.of("two", "2"));
    Path moved = Files.move(first, site.resolve("moved"));
    Builds.destination(moved, moved.resolve("a")).clean();
    assertThat(moved.resolve("a")).doesNotExist();
    assertThat(moved.resolve("b/two")).hasContent("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\0\0\0", HEADER + "12 3", HEADER + "x y z\n", HEADER + "\n"})
  void aDamagedRecordIsMadeAnew(String damage) throws IOException {
    build(Map.of("a", "a"));
    Tree.write(site, RECORD, damage);
    assertThat(build(Map.of("a", "a")).warnings()).singleElement().asString().contains("damaged");
    assertThat(build(Map.of())).extracting(Changes::removed).isEqualTo(1);
  }

  @Test
  void aRecordCannotReachOutsideTheDestination() throws IOException {
    Tree.write(site, "page.md", "123456789", "output/.git/HEAD", "123456789");
    Tree.write(
        site,
        RECORD,
        HEADER
            + "cbf43926 9 ../page.md\ncbf43926 9 .git/HEAD\ncbf43926 9 "
            + site.resolve("page.md")
            + "\n");
    assertThat(build(Map.of()).removed()).isZero();
    assertThat(Tree.read(site)).containsKeys("page.md", "output/.git/HEAD");
  }

  @Test
  void aNewerRecordIsLeftAlone() throws IOException {
    Tree.write(site, RECORD, "frontis-output 2\nwho knows\n");
    assertThatThrownBy(() -> build(Map.of("a", "a"))).hasMessageContaining("newer version");
    assertThat(site.resolve(RECORD)).content().contains("who knows");
    assertThat(site.resolve("output")).doesNotExist();
  }
}
