package dev.frontis.plugins.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludesTest {
  @TempDir Path root;

  @Test
  void rubyIsNeededOnlyForWhatHasChanged() {
    String java = "class A {\n  // tag::x[]\n  int one;\n  // end::x[]\n}\n";
    Project site =
        Project.of(
            root,
            "a.adoc",
            "----\ninclude::../src/A.java[tag=x,indent=0]\n----\ninclude::_later.adoc[opts=optional]\n",
            "b.adoc",
            "= B\n",
            "../src/A.java",
            java);
    assertThat(site.build().body("a/index.html").text()).isEqualTo("int one;");
    assertThat(site.with("c.md", "# C\n").build().conversions()).isZero();

    site.with("../src/A.java", java.replace("one", "two")).build();
    assertThat(site.conversions()).isOne();
    assertThat(site.body("a/index.html").text()).isEqualTo("int two;");

    site.with("_later.adoc", "include::_deep.adoc[]\n", "_deep.adoc", "Deep\n").build();
    site.with("_deep.adoc", "Deeper\n").build();
    assertThat(site.body("a/index.html").text()).isEqualTo("int two; Deeper");
    assertThat(site.build().conversions()).isZero();
  }

  @Test
  void aPageThatShowsTheDateIsNotKeptPastIt() {
    Project site = Project.of(root, "a.adoc", "{localdate}\n", "b.adoc", "B\n");
    site.with("frontis.config.yml", "source: .\ntime: 2024-03-05\n").build();
    site.with("frontis.config.yml", "source: .\ntime: 2024-03-06\n").build();
    assertThat(site.body("a/index.html").text()).isEqualTo("2024-03-06");
    assertThat(site.conversions()).isOne();
  }

  @Test
  void problemsAreAtTheirLinesEvenFromTheCache() {
    Project site =
        Project.of(
            root,
            "a.adoc",
            "= A\n\ninclude::gone.adoc[]\n\ninclude::_part.adoc[]\n",
            "_part.adoc",
            "Some\ntext <<nowhere>>\n\n==== Deep\n");
    String[] expected = {
      "docs/a.adoc:3:1: error: include file not found: gone.adoc",
      "docs/_part.adoc:2:6: warning: invalid reference: nowhere",
      "docs/_part.adoc:4:1: warning: section title out of sequence: expected level 1, got level 3"
    };
    assertThat(site.attempt()).containsExactlyInAnyOrder(expected);
    assertThat(site.attempt()).containsExactlyInAnyOrder(expected);
    assertThat(site.conversions()).isZero();
  }

  @Test
  void nothingIsReadFromOutsideTheProject() throws IOException {
    Path secret = Files.writeString(root.resolve("secret.svg"), "<svg>secret</svg>");
    Project site =
        Project.of(
            root.resolve("project"),
            "a.adoc",
            """
            include::../../secret.svg[]
            include::%s[]
            include::_link.svg[]
            include::../.git/HEAD[]
            """
                .formatted(secret),
            "b.adoc",
            "image::_link.svg[opts=inline]\n");
    Files.createSymbolicLink(site.site().resolve("_link.svg"), secret);
    assertThat(site.attempt())
        .map(problem -> problem.replaceFirst(": error: .*", ""))
        .containsExactly(
            "docs/a.adoc:1:1",
            "docs/a.adoc:2:1",
            "docs/a.adoc:3:1",
            "docs/a.adoc:4:1",
            "docs/b.adoc:1:1");
  }

  @Test
  void dataUriReadsNoImageIntoThePage() throws IOException {
    Files.writeString(root.resolve("secret.svg"), "<svg>secret</svg>");
    Project site =
        Project.of(root.resolve("project"), "a.adoc", ":data-uri:\n\nimage::../../secret.svg[]\n");
    assertThat(site.build().body("a/index.html").select("img").attr("src"))
        .isEqualTo("../../secret.svg");
    assertThat(site.has("assets/asciidoc/secret.svg")).isFalse();
  }

  @Test
  void aCircleOfIncludesFails() {
    Project site =
        Project.of(root, "a.adoc", "include::b.adoc[]\n", "b.adoc", "include::a.adoc[]\n");
    assertThat(site.attempt())
        .isNotEmpty()
        .allMatch(it -> it.contains("error: maximum include depth"));
  }

  /** An include with a tag or an attribute is left to Ruby, and any other is followed before it. */
  @ParameterizedTest
  @ValueSource(strings = {"include::%s.adoc[]\n", "include::{empty}%s.adoc[]\n"})
  void includesThatDoubleAreRefusedAtTheirLine(String include) {
    Project site =
        Project.of(
            root,
            "a.adoc",
            "= A\n\n" + include.formatted("a").repeat(2),
            "b.adoc",
            "= B\n\n" + include.formatted("_0"),
            "_40.adoc",
            "Some words.\n".repeat(5000));
    for (int i = 0; i < 40; i++) {
      site.with("_" + i + ".adoc", include.formatted("_" + (i + 1)).repeat(2));
    }
    assertThat(site.attempt())
        .filteredOn(it -> it.contains(": error: "))
        .satisfiesExactlyInAnyOrder(
            it -> assertThat(it).startsWith("docs/a.adoc:3:").contains("maximum include depth"),
            it -> assertThat(it).startsWith("docs/_3").contains("more than 5 million"));
  }

  @Test
  void aFileMayIncludeAPartOfItself() {
    String text =
        "= A\n\n// tag::t[]\nTea\n// end::t[]\n\ninclude::a.adoc[tag=t]\n\nifdef::no[]\ninclude::a.adoc[]\nendif::[]\n";
    assertThat(Project.of(root, "a.adoc", text).attempt()).isEmpty();
  }

  @Test
  void checkPlacesABrokenLinkWhereItIsWritten() {
    Project site =
        Project.of(
            root,
            "a.adoc",
            """
            = A
            :imagesdir: images

            xref:gone.adoc[Gone]
            <<b.adoc#lost,Lost>>

            image::pot.png[]

            include::_part.adoc[]
            """,
            "_part.adoc",
            "\nlink:nothing.pdf[]\n",
            "b.adoc",
            "= B\n");
    assertThat(site.check())
        .map(problem -> problem.replaceFirst(":\\d+: error: .*", ""))
        .containsExactlyInAnyOrder(
            "docs/a.adoc:4", "docs/a.adoc:5", "docs/a.adoc:7", "docs/_part.adoc:2");
  }

  @Test
  void aChangeToAnIncludedFileOutsideTheSiteIsSeen() throws InterruptedException {
    Project site = Project.of(root, "a.adoc", "include::../notes.txt[]\n", "../notes.txt", "Old\n");
    BlockingQueue<BuildResult> builds = new LinkedBlockingQueue<>();
    try (Watch unused = Frontis.watch(site.options().build(), builds::add)) {
      assertThat(builds.poll(30, TimeUnit.SECONDS)).isNotNull();
      site.with("../notes.txt", "Newer\n");
      while (!site.body("a/index.html").text().equals("Newer")) {
        assertThat(builds.poll(30, TimeUnit.SECONDS)).isNotNull();
      }
    }
  }
}
