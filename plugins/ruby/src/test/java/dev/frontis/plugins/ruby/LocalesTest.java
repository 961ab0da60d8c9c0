package dev.frontis.plugins.ruby;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site in several languages, as its ERB and its builders see it. */
class LocalesTest {
  @TempDir Path folder;

  private TestSite build(String... files) {
    return TestSite.in(
            folder,
            "bridgetown.config.yml",
            "template_engine: erb\navailable_locales: [en, de]\nlocale_overrides: {de: {title: Tee}}",
            "src/_locales/all.yml",
            "en: {a: A, b: B}\nde: {a: Ä, cups: {one: eine, other: '%{count} Tassen'}}",
            "src/_posts/2020-01-01-a.erb",
            page("", ""),
            "src/_posts/2020-01-02-b.erb",
            page("", ""),
            "src/_posts/2020-01-01-a.de.erb",
            page("", ""))
        .with(files)
        .build(SharedRuby::options);
  }

  @Test
  void templatesSpeakThePagesLanguage() {
    String body =
        """
        <%= [site.locale, data.locale, *site.config.available_locales] == %i[de de en de] %> <%= site.metadata.title %>
        <%= t "cups", count: 2 %> <%= t(%w[a b]).join %> <%= I18n.t :a %> <%= t :a, locale: :en %>
        <%= l Date.new(2021, 1, 22), format: :long %> <%= in_locale "/x" %> <%= in_locale(collections.posts.resources).size %>
        <%= resource.all_locales.map(&:relative_url).join(" ") %>
        """;
    TestSite site =
        build(
            "src/de/p.erb",
            page("", body),
            "src/p.erb",
            page("", ""),
            "src/_posts/2020-01-03-c.de.erb",
            page("", "<%= resource.next_resource.relative_url %>"));
    assertThat(site.file("de/p/index.html").lines())
        .containsExactly("true Tee", "2 Tassen ÄB Ä A", "22. Januar 2021 /de/x 2", "/p/ /de/p/");
    assertThat(site.file("de/2020/01/03/c/index.html")).isEqualTo("/de/2020/01/01/a/");
  }

  @Test
  void aGeneratorSeesLocalesAndWhatItAddsGetsOne() {
    TestSite site =
        build(
            "plugins/index.rb",
            """
            class SiteBuilder < Bridgetown::Builder; end

            class Index < SiteBuilder
              def build
                generator do
                  urls = site.collections.posts.resources.select { _1.data.locale == :de }.map(&:relative_url)
                  add_resource :pages, "index.de.erb" do
                    content "<%= site.locale %> #{urls.join}"
                  end
                end
              end
            end
            """);
    assertThat(site.file("de/index.html")).isEqualTo("de /de/2020/01/01/a/");
  }
}
