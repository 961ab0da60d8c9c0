package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTest {
  private static final String ROWS =
      "{% for r in site.data.t %}{{ r.name }}={{ r.note }};{% endfor %}";

  @TempDir Path folder;

  private TestSite site(String body, String... files) {
    return TestSite.in(folder, "frontis.config.yml", "", "index.html", page("", body)).with(files);
  }

  @Test
  void readsEveryFormatIntoOneTree() {
    TestSite site =
        site(
            "{% assign d = site.data %}{{ d.y.v }}{{ d.sub.t.v }}{{ d.j[0] }}{{ d.c[0].v }}{{ d.s[0].v }}{{ d.many[1].v }}",
            "_data/y.yml",
            "v: 1",
            "_data/sub/t.toml",
            "v = 2",
            "_data/j.json",
            "[3]",
            "_data/c.csv",
            "v\n4\n",
            "_data/s.tsv",
            "u\tv\n0\t5\n",
            "_data/many.yml",
            "v: 0\n---\nv: 6\n");
    assertThat(site.build().file("index.html")).isEqualTo("123456");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFname,note\r\nThé,\"1,5 \"\"g\"\"\"\r\n,\r\n",
        "name;note\r\nThé;\"1,5 \"\"g\"\"\"\r\n",
        "sep=;\r\nname;note;\r\nThé;\"1,5 \"\"g\"\"\";\r\n"
      })
  void readsCsvAsSpreadsheetsSaveIt(String csv) {
    assertThat(site(ROWS, "_data/t.csv", csv).build().file("index.html"))
        .isEqualTo("Thé=1,5 \"g\";");
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,1", "UTF-16,0"})
  void readsASpreadsheetsOwnEncodings(String encoding, int warnings) throws IOException {
    TestSite site = site(ROWS, "_data/t.csv", "");
    Files.writeString(
        folder.resolve("_data/t.csv"), "name,note\nThé,€\n", Charset.forName(encoding));
    assertThat(site.build().file("index.html")).isEqualTo("Thé=€;");
    assertThat(site.problems()).hasSize(warnings);
  }

  @Test
  void refusesATableThatWouldBeMisread() {
    assertThat(
            site("", "_data/a.csv", "x,y\n1,2\n\"3,4\n5,6\n", "_data/b.csv", "x,y\n1,2,3\n").fail())
        .containsExactly(
            "_data/a.csv:3:1: error: a quote is never closed",
            "_data/b.csv:2:1: error: this row has 3 cells, but the first has 2");
  }

  @Test
  void readsPaddedCellsAndAMisnamedSeparator() {
    assertThat(site(ROWS, "_data/t.tsv", "name, note\na, b\n").build().file("index.html"))
        .isEqualTo("a=b;");
  }

  @Test
  void warnsOfAColumnWithNoName() {
    assertThat(site(ROWS, "_data/t.csv", "name,size,\na,b,c\n").build().problems())
        .containsExactly(
            "_data/t.csv:2:1: warning: this row has a value in a column that has no name");
  }

  @Test
  void oneStrayByteDoesNotMakeATableWindows1252() throws IOException {
    TestSite site = site(ROWS, "_data/t.csv", "name,note\nThé,");
    Files.write(folder.resolve("_data/t.csv"), new byte[] {(byte) 0xEB}, StandardOpenOption.APPEND);
    assertThat(site.fail()).singleElement().asString().startsWith("_data/t.csv:2:5: error:");
  }

  @Test
  void anyCellsSurviveATable() {
    Random random = new Random(4);
    StringBuilder csv = new StringBuilder("name,note\n");
    StringBuilder expected = new StringBuilder();
    for (int row = 0; row < 500; row++) {
      StringBuilder cell = new StringBuilder();
      random.ints(random.nextInt(8), 0, 8).forEach(i -> cell.append("a,;\"\n\té ".charAt(i)));
      csv.append(row).append(",\"").append(cell.toString().replace("\"", "\"\"")).append("\"\n");
      expected.append(row).append('=').append(cell).append(';');
    }
    assertThat(site(ROWS, "_data/t.csv", csv.toString()).build().file("index.html"))
        .isEqualTo(expected.toString());
  }

  @Test
  void aRowGivesItsPageADateAndASlugOrHoldsItBack() {
    TestSite site =
        site(
            "",
            "_data/t.csv",
            "name,date,published\nOpen Day,2999-03-05,\nSecret,,no\n",
            "e/event.html",
            page("generate: {data: t}", "{{ data.slug }} {{ resource.date | date: '%F' }}"));
    assertThat(site.build().files())
        .isEqualTo(Map.of("index.html", "", "e/open-day/index.html", "open-day 2999-03-05"));
    assertThat(site.build(options -> options.drafts(true)).files())
        .containsKey("e/secret/index.html");
  }

  @Test
  void aSpreadsheetsPublishedColumnHoldsARowBack() {
    TestSite site =
        site(
            "",
            "_data/t.csv",
            "Name,Published\nOpen,yes\nSecret,no\n",
            "e/event.html",
            page("generate: {data: t}", ""));
    assertThat(site.build().files()).containsOnlyKeys("index.html", "e/open/index.html");
  }

  @Test
  void makesAPageOfEachRowWhoseTextStaysText() {
    TestSite site =
        site(
            "",
            "_data/t.csv",
            "name,note\nLong Jing,{{ 1 }}\n../Up,b\n",
            "teas/tea.html",
            page("generate: {data: t, as: tea}", "{{ data.title }} {{ tea.note }}"));
    assertThat(site.build().files())
        .isEqualTo(
            Map.of(
                "index.html",
                "",
                "teas/long-jing/index.html",
                "Long Jing {{ 1 }}",
                "teas/up/index.html",
                "../Up b"));
  }
}
