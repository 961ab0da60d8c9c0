package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Source;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.WritingLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EditTest {
  static Stream<Arguments> edits() {
    return Stream.of(
        arguments("---\na:   'x'  # why\n---", "a", "it's", "---\na:   'it''s'  # why\n---"),
        arguments("---\na: \"x\"\n---\n", "a", "y", "---\na: \"y\"\n---\n"),
        arguments("---\na: x\n---\n", "a", "no", "---\na: \"no\"\n---\n"),
        arguments("---\na: [x]\n---\n", "a.1", "y", "---\na: [x, y]\n---\n"),
        arguments("---\na:\n- x\n---\n", "a", List.of("y"), "---\na:\n- y\n---\n"),
        arguments("---\n---\n", "a", new BigDecimal("0.00000010"), "---\na: 0.00000010\n---\n"),
        arguments(
            "---\na: > # why\n    x\n\n  # note\nb: 1\n---\n",
            "a",
            "y\n\nz",
            "---\na: |- # why\n    y\n\n    z\n\n  # note\nb: 1\n---\n"),
        arguments("---\na:\n- |\n  x\n---\n", "a.0", "y\nz\n", "---\na:\n- |\n  y\n  z\n---\n"),
        arguments("---\n---\n", "a", ChronoUnit.HALF_DAYS, "---\na: HALF_DAYS\n---\n"),
        arguments("---\n---\n", "a.b", 1, "---\na:\n  b: 1\n---\n"),
        arguments("~~~yaml\na: 1\n~~~\n", "a", 2, "~~~yaml\na: 2\n~~~\n"),
        arguments(
            "---\na: &p {x: 1}\nb: *p\n---\n", "b.x", 2, "---\na: &p {x: 1}\nb:\n  x: 2\n---\n"),
        arguments("+++\na = 'x' # why\n+++\n", "a", "y", "+++\na = 'y' # why\n+++\n"),
        arguments("+++\n[t]\nx = 1\n+++\n", "a", 2, "+++\na = 2\n[t]\nx = 1\n+++\n"),
        arguments("{ \"a\" : 1 }\nBody", "a", 2, "{ \"a\" : 2 }\nBody"),
        arguments("\uFEFFBody\r\n", "a", 1, "\uFEFF---\r\na: 1\r\n---\r\nBody\r\n"));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void touchesOnlyThatKeysText(String before, String path, Object value, String after) {
    assertThat(read(before).with(path, value).text()).isEqualTo(after);
  }

  @Test
  void settingTheValueThatIsThereKeepsItsSpelling() {
    String text = "---\non: 2024-3-5\n---\n";

    assertThat(read(text).with("on", LocalDate.of(2024, 3, 5)).text()).isEqualTo(text);
  }

  @Test
  void removesEveryCopyOfADuplicateKeyAndKeepsTheBlock() {
    assertThat(read("---\na: 1\na: 2\n---\nBody").without("a").text()).isEqualTo("---\n---\nBody");
  }

  static Stream<Arguments> wholeValues() {
    String list = "---\nk:\n  - 'a' # one\n  - b # two\n---\n";
    return Stream.of(
        arguments(list, List.of("a", "b", "c"), list.replace("two\n", "two\n  - c\n")),
        arguments(list, List.of("b"), "---\nk:\n  - b # two\n---\n"),
        arguments(list, List.of("x", "b"), list.replace("'a'", "'x'")),
        arguments(list, List.of("b", "a"), "---\nk:\n  - b # two\n  - 'a' # one\n---\n"),
        arguments(list, List.of("a", "x", "b"), list.replace("one\n", "one\n  - x\n")),
        arguments(list, List.of("x", "a", "b"), list.replace("k:\n", "k:\n  - x\n")),
        arguments(
            "---\nk: ['a', 0x1] # c\n---\n",
            List.of("a", "x", 1),
            "---\nk: ['a', x, 0x1] # c\n---\n"),
        arguments(
            "---\nk:\n  - - a\n    - b\n---\n",
            List.of(List.of("x", "a", "b")),
            "---\nk:\n  - - x\n    - a\n    - b\n---\n"),
        arguments(
            "{\"k\": [\n  1,\n  3\n]}\n", List.of(1, 2, 3), "{\"k\": [\n  1,\n  2,\n  3\n]}\n"),
        arguments(list, List.of("z"), "---\nk:\n  - z\n---\n"),
        arguments(
            "+++\n[k]\nx = 0xF # keep\ny = 2\nz = 3\n+++\n",
            Map.of("x", 15, "y", 4),
            "+++\n[k]\nx = 0xF # keep\ny = 4\n+++\n"),
        arguments(
            "{\"k\": [\n  1,\n  2\n]}\n", List.of(1, 2, 3), "{\"k\": [\n  1,\n  2,\n  3\n]}\n"),
        arguments(
            "---\np: &p {x: 1}\nk:\n  <<: *p\n  z: 2\n---\n",
            Map.of("z", 2),
            "---\np: &p {x: 1}\nk:\n  z: 2\n---\n"));
  }

  @ParameterizedTest
  @MethodSource("wholeValues")
  void settingAListOrMapKeepsTheEntriesThatStay(String before, Object value, String after) {
    assertThat(read(before).with("k", value).text()).isEqualTo(after);
  }

  /** Each layout is a list's opening, an item with the number N, and the list's end. */
  static Stream<Arguments> commentedLists() {
    return Stream.of(
        arguments("---\nk:\n", "  # above N\n  - v: N # beside N\n", "z: 1\n---\n"),
        arguments("---\nk: [\n", "  # above N\n  {v: N}, # beside N\n", "  ]\n---\n"),
        arguments("+++\nk = [\n", "  # above N\n  { v = N }, # beside N\n", "]\n+++\n"),
        arguments("+++\n", "# above N\n[[k]]\nv = N # beside N\n", "+++\n"));
  }

  @ParameterizedTest
  @MethodSource("commentedLists")
  void itemsKeepTheirCommentsInAnyOrderAndAmongNewOnes(String start, String item, String end) {
    List<String> items = Stream.of("0", "1", "2", "3").map(n -> item.replace("N", n)).toList();
    Document page = read(start + String.join("", items) + end);
    Random random = new Random(11);
    for (int trial = 0; trial < 30; trial++) {
      List<Map<String, Integer>> wanted = new ArrayList<>();
      IntStream.range(0, 4 + random.nextInt(3)).forEach(n -> wanted.add(Map.of("v", n)));
      Collections.shuffle(wanted, random);
      assertThat(page.with("k", wanted).text()).as("%s", wanted).contains(items);
    }
  }

  @Test
  void removingAnOverrideDoesNotDropTheMerge() {
    Document page = read("---\na: &p {x: 1}\nb:\n  <<: *p\n  x: 2\n---\n");

    assertThat(failure(() -> page.without("b.x")).message()).endsWith("from another map");
  }

  @Test
  void theIndexZeroStartsAListAndAnyOtherNumberIsAKey() {
    assertThat(read("---\n---\n").with("tags.0", "a").text()).contains("tags:\n  - a\n");
    assertThat(read("---\ntags:\n---\n").with("tags.0", "a").text()).contains("tags:\n  - a\n");
    assertThat(read("+++\n+++\n").with("crew.0.name", "a").text())
        .contains("crew = [{ name = \"a\" }]");
    assertThat(read("+++\n[t]\n+++\n").with("t.tags.0", "a").text()).contains("tags = [\"a\"]");
    assertThat(read("{}\n").with("tags.0", "a").text()).isEqualTo("{\"tags\": [\"a\"]}\n");
    assertThat(FrontMatter.empty().with("pages.404", "a")).hasToString("{pages={404=a}}");
  }

  @Test
  void aPathThatCannotBeFollowedIsAnErrorAtItsLine() {
    Document page = read("---\na: 1\nseo:\n  image: x\n---\n");

    assertThat(failure(() -> page.with("seo.image.alt", "y")).toString())
        .startsWith("page.md:4:3: error: cannot set");
  }

  @Test
  void anImageStaysWellFormedXml() throws Exception {
    Document image = LOADERS.read("logo.svg", "<svg/>").with("title", "Logo");
    Document back = image.convertTo("toml", WriteStyle.BLOCK).convertTo("yaml", WriteStyle.BLOCK);

    assertThat(image.text()).isEqualTo("<!--\n~~~yaml\ntitle: Logo\n~~~\n-->\n<svg/>");
    assertThat(back.text()).isEqualTo(image.text());
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(back.bytes()));
    assertThat(failure(() -> image.with("title", "a--b")).message()).contains("XML allows no --");
  }

  @Test
  void refusesToLetABlockScalarSwallowAComment() {
    Document page = read("---\na: |\n  x\nb: 1\n  # note\n---\n");

    assertThat(failure(() -> page.without("b")).hint()).contains("indented comment");
  }

  @Test
  void refusesAnEditThatAnAnchorWouldSpread() {
    Document page = read("---\na: &p {x: 1}\nb:\n  <<: *p\n  y: 1\n---\n");

    assertThat(failure(() -> page.with("a.x", 2)).message()).endsWith("also change \"b.x\"");
    assertThat(failure(() -> page.without("b.x")).message()).endsWith("from another map");
    assertThat(failure(() -> page.without("a")).message()).startsWith("cannot remove \"a\"");
  }

  @Test
  void refusesAFirstBlockThatWouldSpoilTheFile() {
    Map.of(
            "data.json", "{\"a\": 1}\n",
            "site.css", "@charset \"utf-8\";\n",
            "run.sh", "#!/bin/sh\n",
            "feed.xml", "<?xml version=\"1.0\"?>\n",
            "page.md", "<!-- Licence -->\n---\na: 1\n---\n")
        .forEach(
            (file, text) ->
                assertThat(failure(() -> LOADERS.read(file, text).with("b", 1)).file())
                    .isEqualTo(file));
  }

  @Test
  void writesThroughALinkAndKeepsPermissions(@TempDir Path folder) throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("a.md"), "---\na: 1\n---\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.md"), file);

    LOADERS.read(link).with("a", 2).write(link);

    assertThat(file).hasContent("---\na: 2\n---\n");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void ifOneFileCannotBeWrittenNoneIs(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("a.md"), "old");
    Map<Path, Document> files = new LinkedHashMap<>();
    files.put(first, read("new"));
    files.put(folder.resolve("missing/b.md"), read("new"));

    assertThatThrownBy(() -> Document.writeAll(files)).isInstanceOf(IOException.class);

    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.md");
  }

  @Test
  void ifARenameFailsTheEarlierOnesAreUndone(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("a.md"), "old");
    Map<Path, Document> files = new LinkedHashMap<>();
    files.put(first, read("new"));
    files.put(folder.resolve("b.md"), read("new"));
    // Only the last step meets this name, which is too long for any file system.
    files.put(folder.resolve("c".repeat(300)), read("new"));

    assertThatThrownBy(() -> Document.writeAll(files)).isInstanceOf(IOException.class);

    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.md");
  }

  /** A format of a plugin's: "key value" lines, in which every value is text. */
  private static class Pairs implements FrontMatterLoader {
    @Override
    public String name() {
      return "pairs";
    }

    @Override
    public Pattern header() {
      return Pattern.compile("%%%\n");
    }

    @Override
    public Pattern block() {
      return Pattern.compile("(?s)%%%\n(.*?)%%%\n");
    }

    @Override
    public Map<String, ?> parse(Source block) {
      Map<String, String> pairs = new LinkedHashMap<>();
      block.text().lines().map(line -> line.split(" ", 2)).forEach(p -> pairs.put(p[0], p[1]));
      return pairs;
    }
  }

  private static final class WritingPairs extends Pairs implements WritingLoader {
    @Override
    public String write(FrontMatter values, WriteStyle style) {
      return values.entrySet().stream()
          .map(pair -> pair.getKey() + " " + pair.getValue() + "\n")
          .collect(Collectors.joining("", "%%%\n", "%%%\n"));
    }
  }

  @Test
  void aPluginFormatThatWritesCanBeEditedButNotLoseAValue() {
    LoaderRegistry loaders = Fixtures.builder().add(new WritingPairs()).build();
    Document page = loaders.read("a.py", "# %%%\n# a x\n# %%%\nBody\n");

    assertThat(page.with("b", "y").text()).isEqualTo("# %%%\n# a x\n# b y\n# %%%\nBody\n");
    assertThat(failure(() -> page.with("b", 1)).message()).contains("cannot hold");
    Document yaml = loaders.read("---\na: x\nb: [y]\n---\n");
    assertThat(failure(() -> yaml.convertTo("pairs", WriteStyle.BLOCK)).toString())
        .endsWith(":3:1: error: cannot convert to pairs: it cannot hold \"b\"");
  }

  @Test
  void aPluginFormatThatOnlyReadsCanBeConverted() {
    Document page = Fixtures.builder().add(new Pairs()).build().read("%%%\na x\n%%%\nBody\n");

    assertThat(failure(() -> page.with("a", "y")).message()).endsWith("\"pairs\" cannot write");
    assertThat(page.convertTo("yaml", WriteStyle.BLOCK).text()).isEqualTo("---\na: x\n---\nBody\n");
  }
}
