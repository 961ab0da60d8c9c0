package dev.frontis.plugins.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Document;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Position;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class LoaderTest {
  private static final LoaderRegistry LOADERS = LoaderRegistry.of(new AsciiDocLoader());

  private static Document read(String text) {
    return LOADERS.read("a.adoc", text);
  }

  @Test
  void readsTheTitleAuthorsAndRevision() {
    Document read =
        read(
            """
            ////
            A licence.

            ////
            :product: Kettle

            [[top]]
            = The `{product}` *guide*
            Ann Lee <ann@example.com>; Bo van_Dam
            v1.10, 2024-03-05: First draft
            :description: Boils \\
              water.

            Body
            """);
    assertThat(read.frontMatter())
        .isEqualTo(
            Map.of(
                "title", "The Kettle guide",
                "author", "Ann Lee",
                "authors", List.of("Ann Lee", "Bo van Dam"),
                "email", "ann@example.com",
                "revnumber", "1.10",
                "revremark", "First draft",
                "date", LocalDate.of(2024, 3, 5),
                "description", "Boils water."));
    assertThat(read.content()).isEqualTo("Body\n");
    assertThat(read.contentLine()).isEqualTo(14);
    assertThat(read.frontMatter().position("description")).contains(new Position(11, 1));
  }

  @Test
  void givesPageAttributesTheirTypes() {
    String header =
        """
        = A
        :page-title: 1984
        :page-order: 3
        :page-version: 1.10
        :page-draft:
        :!page-toc:
        :page-tags: tea, green tea
        :page-redirect_from: [/a/, "/b,c/"]
        """;
    assertThat(read(header).frontMatter())
        .isEqualTo(
            Map.of(
                "title",
                "1984",
                "order",
                3L,
                "version",
                "1.10",
                "draft",
                true,
                "toc",
                false,
                "tags",
                List.of("tea", "green tea"),
                "redirect_from",
                List.of("/a/", "/b,c/")));
  }

  @Test
  void aDateThatIsFreeTextIsKeptAsSuch() {
    assertThat(read(":revdate: Spring 2024\n").frontMatter())
        .isEqualTo(Map.of("revdate", "Spring 2024"));
    assertThat(read(":revdate: March 5, 2024\n").frontMatter())
        .isEqualTo(Map.of("date", LocalDate.of(2024, 3, 5)));
  }

  @Test
  void followsConditionals() {
    String header =
        """
        = A
        :level: 10
        ifdef::env-github[]
        :page-a: no
        endif::[]
        ifndef::env-github[:page-b: yes]
        ifeval::[{level} >= 9]
        :page-c: yes
        endif::[]
        """;
    assertThat(read(header).frontMatter()).containsOnlyKeys("title", "b", "c");
  }

  @Test
  void aFileWithNoHeaderIsStillClaimedButNoOtherKindOfFile() {
    assertThat(read("== Section\n\nText\n").loader()).contains("asciidoc");
    assertThat(read("== Section\n\nText\n").content()).startsWith("== Section");
    assertThat(LOADERS.read("a.md", "= A\n").loader()).isEmpty();
  }

  @Test
  void attributesThatDoubleAreStopped() {
    String header = ":a: aaaaaaaa\n" + ":a: {a}{a}\n".repeat(40);
    assertThatThrownBy(() -> read(header))
        .hasMessageContaining("a.adoc:1:1: error: an attribute grows past the limit");
  }

  @Provide
  Arbitrary<String> documents() {
    return Arbitraries.of(
            "= Title",
            "Title\n=====",
            "",
            "// note",
            "////",
            ":a: b",
            ":a!:",
            ":description: x{a}",
            ":description: one \\\n two",
            "Ann Lee <a@example.com>",
            "v2.0, 2024-03-05",
            "[[id]]",
            "ifdef::a[]\n:description: set\nendif::[]",
            "ifndef::a[:revnumber: 7]",
            "== Section")
        .list()
        .ofMaxSize(7)
        .map(lines -> ":a: z\n" + String.join("\n", lines) + "\n");
  }

  @Property(tries = 300, seed = "20")
  void readsWhatAsciidoctorReads(@ForAll("documents") String text) {
    DocumentHeader header = HeaderParser.parse(text);
    assertThat(text).endsWith(read(text).content());
    // Asciidoctor itself says what the header held, when nothing but the header precedes the query.
    String query = "\n\npass:a[@{description}@{revnumber}@{revdate}@]\n";
    String html =
        SharedPlugin.RUBY
            .get()
            .convert(text.substring(0, header.end()) + query, Map.of("docdir", "/"), path -> "no")
            .get(0);
    StringBuilder expected = new StringBuilder("@");
    for (String name : List.of("description", "revnumber", "revdate")) {
      DocumentHeader.Entry entry = header.entries().get(name);
      expected.append(entry == null ? "{" + name + "}" : entry.value()).append('@');
    }
    assertThat(Jsoup.parse(html).text()).isEqualTo(expected.toString());
  }
}
