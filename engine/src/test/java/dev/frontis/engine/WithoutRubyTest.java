package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a site that was made for a Ruby tool gets when the Ruby plugin is off. */
class WithoutRubyTest {
  @TempDir Path folder;

  private TestSite site(String... files) {
    return TestSite.in(folder, "bridgetown.config.yml", "url: https://tea.example").with(files);
  }

  @Test
  void theStubsOfANewSiteCauseNoWarning() {
    TestSite site =
        site(
            "plugins/site_builder.rb",
                "class SiteBuilder < Bridgetown::Builder\n  # Nothing.\nend\n",
            "config/initializers.rb",
                "# Settings\nBridgetown.configure do |config|\n  template_engine \"liquid\"\n  init :\"bridgetown-feed\"\nend\n",
            "src/index.html", page("", "Tea"));

    assertThat(site.build().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "plugins/site_builder.rb, class SiteBuilder < Bridgetown::Builder; def build = 1; end",
    "config/initializers.rb, Bridgetown.configure do|  url ENV['URL']|end",
    "src/a.md, ~~~ruby|{ a: 1 }|~~~|",
    "src/a.md, ---|---|<%= 1 %>",
    "src/_layouts/a.erb, <%= yield %>"
  })
  void rubyThatIsNotRunNamesTheCure(String path, String lines) {
    TestSite site = site("src/index.html", page("", "Tea"), path, lines.replace('|', '\n')).build();

    assertThat(site.result().diagnostics())
        .singleElement()
        .satisfies(problem -> assertThat(problem.hint()).contains("frontis plugins add ruby"));
  }

  @ParameterizedTest
  @CsvSource({
    "Gemfile.lock, '    bridgetown (1.3.4)'",
    "Gemfile, 'gem \"bridgetown\", \"~> 0.21\"'"
  })
  void beforeVersion2PagesAreLiquid(String path, String text) {
    TestSite site =
        site(path, text, "src/index.html", page("", "{{ 1 | plus: 1 }} <%= 1 %>")).build();

    assertThat(site.file("index.html")).isEqualTo("2 <%= 1 %>");
    assertThat(site.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({".bridgetown-webpack", ".bridgetown-cache/frontend-bundling"})
  void theTagsOfOlderVersionsWork(String manifest) {
    TestSite site =
        site(
            manifest + "/manifest.json",
            "{\"main.js\": \"all.1.js\", \"main.css\": \"../css/all.2.css\", \"../frontend/a.png\": \"../a.3.png\"}",
            "src/_locales/en.yml",
            "en: {tea: {green: Sencha}}",
            "src/index.liquid",
            page(
                "",
                "{% webpack_path js %} {% asset_path css %} {% webpack_path a.png %} {% t tea.green %} {% dsd %}x{% enddsd %}"));

    assertThat(site.build().file("index.html"))
        .isEqualTo(
            "/_bridgetown/static/js/all.1.js /_bridgetown/static/css/all.2.css"
                + " /_bridgetown/static/a.3.png Sencha <template shadowrootmode=\"open\">x</template>");
  }
}
