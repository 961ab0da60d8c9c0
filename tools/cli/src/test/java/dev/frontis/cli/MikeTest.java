package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.MkDocs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Frontis and the real mike take turns on one branch. */
class MikeTest {
  private static final String CONFIG = "site_name: Tea\nsite_url: https://example.org/tea/\n";

  private final MkDocs mkdocs = MkDocs.find();
  private Clone site;

  @BeforeEach
  void makeSite(@TempDir Path work) throws IOException {
    site = Clone.init(work).write(".gitignore", "site\n").write("mkdocs.yml", CONFIG);
    site.write("docs/index.md", "# Tea").write("docs/pot.md", "# Pot").commit();
  }

  private String mike(String line) {
    return mkdocs.run(site.folder(), "mike", line.split(" ", -1));
  }

  @Test
  void eachCarriesOnFromTheOtherWithTheProjectsSettings() throws IOException {
    site.write(
        "mkdocs.yml",
        CONFIG
            + "remote_branch: pages\nplugins: [{mike: {deploy_prefix: v, alias_type: redirect}}]\n");
    mike("deploy 1.0 latest --title Früh --prop-set a.b=[1.5,null]");
    mike("set-default latest");
    String old = site.id("pages:v/1.0");

    assertThat(site.deploy("--as 2.0 --alias latest").err()).doesNotContain("warning", "default");
    assertThat(site.id("pages:v/1.0")).isEqualTo(old);
    assertThat(site.git("show", "pages:v/latest/pot/index.html")).contains("url=../../2.0/pot/");
    assertThat(site.git("show", "pages:v/2.0/pot/index.html"))
        .contains("rel=\"canonical\" href=\"https://example.org/tea/v/2.0/pot/\"");
    assertThat(site.deploy("--list").out())
        .isEqualTo(mike("list"))
        .isEqualTo("2.0 [latest]\n\"Früh\" (1.0)\n");
    assertThat(site.git("show", "pages:v/versions.json"))
        .containsIgnoringWhitespaces("\"properties\": {\"a\": {\"b\": [1.5, null]}}");

    mike("delete 2.0");
    assertThat(site.git("ls-tree", "--name-only", "pages:v"))
        .isEqualTo("1.0\nindex.html\nversions.json");
    assertThat(site.deploy("--as 1.0 --no-build").err()).contains("The default, latest, is gone");
  }

  @Test
  void bothWriteTheSameListAndTheSameLinks() throws IOException {
    List<String> pieces =
        List.of(
            "0 1 2 10 00 . . . - _ + v rc RC a beta dev pre post final M SNAPSHOT x"
                .split(" ", -1));
    Random random = new Random(30);
    Set<String> names = new LinkedHashSet<>(List.of("1.0"));
    while (names.size() < 500) {
      StringBuilder name = new StringBuilder(List.of("1", "2", "v1", "dev").get(random.nextInt(4)));
      random.ints(random.nextInt(6), 0, pieces.size()).forEach(at -> name.append(pieces.get(at)));
      names.add(name.toString());
    }
    site.plant("1.0/index.html", "Tea");
    site.plant(
        "versions.json",
        names.stream()
            .map("{\"version\": \"%1$s\", \"title\": \"é%1$s\", \"aliases\": []}"::formatted)
            .toList()
            .toString());
    site.git("branch", "theirs", "gh-pages");

    mike("alias -b theirs 1.0 latest");
    site.deploy("--as 1.0 --alias latest --no-build");
    assertThat(site.published("versions.json")).isEqualTo(site.git("show", "theirs:versions.json"));
    assertThat(site.id("gh-pages^{tree}")).isEqualTo(site.id("theirs^{tree}"));
  }
}
