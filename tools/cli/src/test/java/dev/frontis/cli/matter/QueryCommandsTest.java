package dev.frontis.cli.matter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryCommandsTest {
  @TempDir private Path folder;

  @BeforeEach
  void writePages() throws IOException {
    Files.writeString(
        folder.resolve("a.md"),
        "---\ntitle: Green tea\ndate: 2024-03-05 23:00 -0700\ntags: [tea, cups]\nrank: 10\n---\n");
    Files.writeString(
        folder.resolve("b.md"), "{\"title\": \"茶\", \"date\": \"2023-01-01\", \"draft\": true}\n");
    Files.writeString(folder.resolve("c.md"), "---\nrank: 9\ndraft: no\n---\n");
    Files.writeString(folder.resolve("d.md"), "No front matter\n");
  }

  private String out(Object... args) {
    Cli run = Cli.run(Stream.concat(Stream.of("matter"), Stream.of(args)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  @Test
  void readPrintsOneObject() {
    assertThat(Cli.withInput("+++\nv = 1.10\n+++\nBody\n", "matter", "read", "-").out())
        .isEqualToIgnoringWhitespace(
            """
            {"loader": "toml", "frontMatter": {"v": 1.10}, "content": "Body\\n",
             "lineCount": 1, "contentLine": 4}
            """);
  }

  @Test
  void readTakesAnEncoding() throws IOException {
    Path page = Files.write(folder.resolve("e.md"), new byte[] {'C', 'r', (byte) 0xE8});

    assertThat(Cli.run("matter", "read", page).err()).contains("e.md:1:3: error:", "--encoding");
    assertThat(out("read", page, "--encoding", "windows-1252")).contains("\"Crè\"");
  }

  @Test
  void getPrintsOneValueBareAndSeveralAfterTheirFiles() {
    assertThat(out("get", "tags", folder.resolve("a.md"))).isEqualTo("[\"tea\", \"cups\"]\n");
    assertThat(out("get", "title", folder)).isEqualTo("a.md\tGreen tea\nb.md\t茶\n");
    assertThat(out("get", "draft", folder.resolve("c.md"), "--yaml11")).isEqualTo("false\n");
    assertThat(Cli.run("matter", "get", "tags.2", folder).status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          draft                                     | b
          not draft                                 | a c
          draft == false                            | c
          draft == null                             | a
          rank > 9                                  | a
          rank!=9                                   | a b
          title = "Green tea"                       | a
          title contains tea                        | a
          tags contains cups                        | a
          tags contains cup                         | ''
          date == 2024-03-05                        | a
          date < 2024                               | b
          date == 2024                              | a
          date <= 2024-03                           | a b
          date > 2024-03                            | ''
          date < 2024-01-01                         | b
          date > 2024-03-06T05:00:00Z               | a
          draft or rank == 9 and title              | b
          (draft or rank == 9) and not title        | c
          """)
  void whereChoosesFiles(String condition, String names) {
    String csv = out("list", folder, "--where", condition, "--format", "csv");

    assertThat(String.join(" ", csv.lines().skip(1).map(row -> row.substring(0, 1)).toList()))
        .isEqualTo(names);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rank >", "a b", "(a", "a == \"open", "!draft", "a && b"})
  void aBrokenConditionIsWrongUsage(String condition) {
    Cli run = Cli.run("matter", "list", folder, "--where", condition);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--where needs");
  }

  @Test
  void listsAsATableOrJson() {
    String page = "---\ntitle: \"茶\\e\"\ntags: [a]\n---\n";

    assertThat(Cli.withInput(page, "matter", "list", "-", "--fields", "title,tags.0").out())
        .isEqualTo("file  title     tags.0\n-     茶\\u001b  a\n");
    assertThat(out("list", folder, "--where", "draft", "--fields", "title,x", "--format", "json"))
        .isEqualToIgnoringWhitespace(
            "[{\"file\": \"b.md\", \"frontMatter\": {\"title\": \"茶\", \"x\": null}}]");
  }

  @Test
  void csvKeepsFormulasText() {
    String page = "---\n=a: '=1+1'\nb: ' @x'\nc: -5\nd: '-5'\ne: \"x;=\\\"y\\\"\"\n---\n";

    assertThat(Cli.withInput(page, "matter", "list", "-", "--format", "csv").out())
        .isEqualTo("file,'=a,b,c,d,e\n'-,'=1+1,' @x,-5,'-5,\"x;=\"\"y\"\"\"\n");
  }

  @Test
  void aBrokenFileIsReportedAndTheRestAreListed() throws IOException {
    Files.writeString(folder.resolve("bad.md"), "---\nnever closed\n");

    Cli run = Cli.run("matter", "list", folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.md:1:1: error:");
    assertThat(run.out()).hasLineCount(4);
  }
}
