package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plugin learns of each kind of site. */
class FeaturesTest {
  @TempDir Path folder;

  /**
   * Returns a site of the kind that a config's name stands for, with a plugin that does one thing.
   */
  private Site site(String config, String yaml, String statement) throws IOException {
    Site site = new Site(folder);
    Files.delete(folder.resolve("frontis.config.yml"));
    String source =
        "public class P implements ExtensionProvider { public String name() { return \"p\"; }"
            + " public List<SiteExtension> extensions(Context c) { "
            + statement
            + "; return List.of(); } }";
    return site.file("../" + config, yaml)
        .file("../docs/index.md", "# Tea")
        .plugin(new Jar("x").extension(source));
  }

  private String answer(String config, String yaml, String expression) throws IOException {
    return site(config, yaml, "c.report(Diagnostic.warning(\"=\" + " + expression + "))")
        .build()
        .diagnostics()
        .stream()
        .filter(it -> it.message().startsWith("="))
        .findFirst()
        .orElseThrow()
        .message()
        .substring(1);
  }

  /** Released plugins read this list, so it stays as it was when they were written. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frontis.config.yml | {source: docs, git: true, search: true} | [seo, navigation, redirects, locales, relative-links, search]
          bridgetown.config.yml | plugins: [bridgetown-feed] | [feed, seo, navigation, redirects, locales]
          _config.yml | plugins: [jekyll-feed, sitemap] | [jekyll, jekyll-sass-converter, jekyll-feed, sitemap]
          mkdocs.yml | site_name: Tea | [seo, navigation, redirects, locales, relative-links, optional-front-matter, default-layouts, search, docs]
          """)
  void theListHoldsWhatTheSiteAsksFor(String config, String yaml, String features)
      throws IOException {
    assertThat(answer(config, yaml, "c.features()")).isEqualTo(features);
  }

  @ParameterizedTest
  @CsvSource({
    "frontis.config.yml, git: true, git, true",
    "frontis.config.yml, title: Tea, git, false",
    "frontis.config.yml, title: Tea, sass-source-maps, false",
    "frontis.config.yml, markdown: {heading_ids: mkdocs}, pymdownx, true",
    "_config.yml, git: true, git, false",
    "_config.yml, title: Tea, sass-source-maps, true",
    "_config.yml, plugins: [jekyll-feed], jekyll-feed, true",
    "_config.yml, plugins: [sitemap], sitemap, false"
  })
  void theConventionsImplyMore(String config, String yaml, String feature, String on)
      throws IOException {
    assertThat(answer(config, yaml, "c.hasFeature(\"" + feature + "\")")).isEqualTo(on);
  }

  @ParameterizedTest
  @CsvSource({"frontis.config.yml", "_config.yml", "bridgetown.config.yml"})
  void aTypedGetterFailsAtTheLineOfTheConfig(String config) throws IOException {
    Site site =
        site(config, "title: Tea\np:\n  sizes:\n    - big", "c.settings().getLong(\"sizes.0\")");

    assertThat(site.place(site.problem())).isEqualTo(config + ":4");
  }

  @Test
  void soDoesOneForASettingThatWasTranslated() throws IOException {
    Site site = site("mkdocs.yml", "# Tea\nsite_name: Tea", "c.config().getLong(\"title\")");

    assertThat(site.place(site.problem())).isEqualTo("mkdocs.yml:2");
  }
}
