package dev.frontis.plugins.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
  @Test
  void rolesMarkSamplesWhoseMistakesAreAtTheirLines(@TempDir Path root) {
    Project project =
        Project.of(
            root,
            "frontis.config.yml",
            "theme: frontis\nsamples: true\n",
            "a.adoc",
            """
            = Tea

            .Oolong
            [source.check.hidden,java]
            ----
            int oolong = 2;
            ----

            [source,java,role=check]
            ----
            System.out.println(oolong < 3); // <1>
            System.out.println("b"); <2>
            ----
            <1> One
            <2> Two

            [.output]
            ....
            true
            c
            ....
            """,
            "b.adoc",
            "= Tea\n\n====\n[source.check,java]\n----\ninclude::../Pot.java[tag=a,indent=0]\n----\n====\n",
            "../Pot.java",
            "{\n  // tag::a[]\n  int a;\n  \"tea\".pour(); // <1>\n  // end::a[]\n}\n");

    assertThat(project.check())
        .satisfiesExactlyInAnyOrder(
            it -> assertThat(it).contains("a.adoc:20:1: error: the sample prints \"b\", not \"c\""),
            it -> assertThat(it).contains("Pot.java:4:9: error: The method pour()"));
    assertThat(project.build().body("a/index.html").text())
        .contains("println")
        .doesNotContain("Oolong", "int oolong");
  }
}
