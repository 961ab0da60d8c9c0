package dev.frontis.plugins.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
  @TempDir Path root;

  @Test
  void theHeaderMayIncludeItsAttributesAndUseTheSites() {
    Project site =
        Project.of(
                root,
                "frontis.config.yml",
                """
                source: .
                project: {version: 2.5.0}
                asciidoc:
                  attributes: {api: 1.10, soft: site@, sectids: false}
                """,
                "_layouts/page.liquid",
                "<h1>{{ page.title }}</h1>{{ content }}",
                "_shared.adoc",
                ":product: Kettle\n:page-permalink: /guide/\n:page-layout: page\n",
                "a.adoc",
                """
                = {product} {project-version}
                include::_shared.adoc[]
                :api: mine
                :soft: mine

                == S

                {api} {soft}
                """)
            .build();
    assertThat(site.page("guide/index.html").select("h1").text()).isEqualTo("Kettle 2.5.0");
    assertThat(site.body("guide/index.html").text()).isEqualTo("S 1.10 mine");
    assertThat(site.body("guide/index.html").select("h2[id]")).isEmpty();
  }

  @Test
  void wrongSettingsAreAtTheirLines() {
    Project site = Project.of(root, "frontis.config.yml", "asciidoc:\n  attributes: toc\n");
    assertThat(site.attempt())
        .singleElement()
        .asString()
        .contains("yml:2:", "must be a map or a list");

    site.with("frontis.config.yml", "asciidoc:\n  attributes:\n    - toc\n    - {a: b}\n");
    assertThat(site.attempt()).singleElement().asString().contains("yml:4:", "must be text");
  }

  @Test
  void aYamlBlockStandsAboveTheHeaderAndWins() {
    Project site =
        Project.of(
            root,
            "a.adoc",
            "---\ndescription: Yaml\n---\n= Tea\n:description: Header\n\n{description}\n\n<<gone>>\n",
            "b.adoc",
            "---\norder: 1\n---\n= B\n:page-published: false\n");
    assertThat(site.attempt()).containsExactly("docs/a.adoc:9:1: warning: invalid reference: gone");
    assertThat(site.page("a/index.html").select(".opening").text()).isEqualTo("Tea Yaml");
    assertThat(site.has("b")).isFalse();
  }

  @Test
  void aCommentAboveTheTitleIsNotFrontMatter() {
    Project site = Project.of(root, "a.adoc", "// = Old\n// :page-draft:\n= New\n\nText\n").build();
    assertThat(site.page("a/index.html").select("h1").text()).isEqualTo("New");
  }

  @Test
  void liquidRunsOnlyWhenAskedFor() {
    Project site =
        Project.of(
                root,
                "a.adoc",
                "---\n---\n{{ 1 | plus: 1 }}\n",
                "b.adoc",
                "= B\n:page-liquid:\n\n{{ 1 | plus: 1 }}\n")
            .build();
    assertThat(site.body("a/index.html").text()).isEqualTo("{{ 1 | plus: 1 }}");
    assertThat(site.body("b/index.html").text()).isEqualTo("2");
  }

  @Test
  void chaptersAreNotPagesAndLinksToThemLeadToTheBook() {
    Project site =
        Project.of(
                root,
                "book.adoc",
                "= Book\n:dir: parts\n\ninclude::{dir}/one.adoc[]\n\ninclude::parts/two.adoc[leveloffset=+1]\n",
                "parts/one.adoc",
                "== One\n\nSee <<two>>.\n\nimage::pot.png[]\n",
                "parts/pot.png",
                "",
                "parts/two.adoc",
                "[[two]]\n= Two\n",
                "index.adoc",
                "= Home\n\nxref:parts/one.adoc#_one[]\n")
            .build();
    assertThat(site.has("parts/one")).isFalse();
    assertThat(site.has("parts/two")).isFalse();
    assertThat(site.body("index.html").select("a").outerHtml())
        .isEqualTo("<a href=\"/book/#_one\">Book</a>");
    assertThat(site.body("book/index.html").select("img").attr("src")).isEqualTo("/parts/pot.png");
    assertThat(site.check()).isEmpty();
  }

  @Test
  void aDocumentThatIsLinkedToQuotedOrShownAsCodeStaysAPage() {
    Project site =
        Project.of(
                root,
                "all.adoc",
                """
                = All

                include::linked.adoc[leveloffset=+1]

                include::quoted.adoc[tag=a]

                ----
                include::sample.adoc[]
                ----
                """,
                "index.adoc",
                "= Home\n\n<<linked.adoc#,Linked>>\n",
                "linked.adoc",
                "= Linked\n",
                "quoted.adoc",
                "= Quoted\n\n// tag::a[]\nText\n// end::a[]\n",
                "sample.adoc",
                "Text\n")
            .build();
    assertThat(List.of("linked", "quoted", "sample")).allMatch(site::has);
  }

  @Test
  void linksAndImagesLeadToWhatIsPublishedInAJekyllSiteToo() {
    Project site =
        Project.of(
            root,
            "_config.yml",
            "baseurl: /tea\npermalink: pretty\n",
            "index.html",
            "---\n---\n{{ site.posts[0].excerpt }}",
            "_posts/2024-03-05-a.adoc",
            """
            = A
            :imagesdir: ../../art

            First <<later>>.

            [[later]]
            xref:../b c.adoc#x[] link:../b%20c.html[B] image:pot&cup.png[]
            """,
            "../art/pot&cup.png",
            "png",
            "b c.adoc",
            "= B & C\n\n[[x]]\nText\n");
    Element body = site.build().body("2024/03/05/a/index.html");
    assertThat(body.select("a").eachAttr("href"))
        .containsExactly("#later", "/tea/b%20c/#x", "/tea/b%20c/");
    assertThat(body.select("a").get(1).text()).isEqualTo("B & C");
    assertThat(body.select("img").attr("src")).isEqualTo("/tea/assets/asciidoc/art/pot&cup.png");
    assertThat(site.has("assets/asciidoc/art/pot&cup.png")).isTrue();
    assertThat(site.body("index.html").text()).startsWith("First");
  }

  @Test
  void aBareFolderPublishesWhatAPageLinksTo() {
    Project site =
        Project.of(root, "a.adoc", "link:Tea.java[]\n", "Tea.java", "", "Other.java", "").build();
    assertThat(site.has("Tea.java")).isTrue();
    assertThat(site.has("Other.java")).isFalse();
  }
}
