package dev.frontis.plugins.ruby;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuilderTest {
  @TempDir Path folder;

  private TestSite site(String build, String... files) {
    return TestSite.in(
            folder,
            "config/initializers.rb",
            "Bridgetown.configure do |config|\n  template_engine 'erb'\nend",
            "plugins/site_builder.rb",
            "class SiteBuilder < Bridgetown::Builder\nend",
            "plugins/builders/mine.rb",
            "class Builders::Mine < SiteBuilder\n  def build\n" + build + "\n  end\nend")
        .with(files);
  }

  @Test
  void theInitializersGiveSettings() {
    TestSite site =
        site(
                "",
                "config/initializers.rb",
                """
                Bridgetown.configure do |config|
                  url "https://#{%w[tea example].join(".")}"
                  config.permalink = "simple"
                  only(:server) { base_path "/no" }
                  init :"bridgetown-feed"
                  collections do
                    pots { output true }
                  end
                end
                """,
                "src/_pots/clay.md",
                page("", "<%= resource.absolute_url %>"),
                "src/_posts/2020-01-01-a.md",
                page("", "A"))
            .build(SharedRuby::options);

    assertThat(site.file("pots/clay/index.html"))
        .isEqualTo("<p>https://tea.example/pots/clay/</p>");
    assertThat(site.file("feed.xml")).contains("https://tea.example/a/");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void addsHelpersFiltersAndTags() {
    TestSite site =
        site(
                """
                helper(:shout) { |text, times: 1, &block| helpers.slugify(text).upcase * times + helpers.view.capture(&block) }
                liquid_filter(:twice) { |text| filters.upcase(text) * 2 }
                liquid_tag(:wrap, as_block: true) { |markup, tag| "#{markup}:#{tag.content}:#{tag.context["page"]["title"]}" }
                define_resource_method(:loud) { data.title.upcase }
                """,
                "src/_components/hi.rb",
                "class Hi < Bridgetown::Component\n  def initialize(to:) = @to = to\n  def call = \"hi #{@to}\"\nend",
                "src/a.erb",
                page("", "<%= shout 'a b', times: 2 do %>!<% end %> <%= resource.loud %>"),
                "src/b.liquid",
                page(
                    "",
                    "{{ 'x' | twice }} {% wrap w %}in{% endwrap %} {% ruby_render 'hi', to: page.title %}"))
            .build(SharedRuby::options);

    assertThat(site.file("a/index.html")).isEqualTo("A-BA-B! A");
    assertThat(site.file("b/index.html")).isEqualTo("XX w:in:B hi B");
  }

  @Test
  void generatesResourcesAndRunsHooks() {
    TestSite site =
        site(
                """
                site.data[:early] = "E"
                permalink_placeholder(:size) { |resource| resource.data.title.size }
                add_resource(:posts, "2021-01-01-made.md") { content "*made*" }
                add_resource(:notes, "new.html") { content "note" }
                generator { site.data.newest = site.collections.posts.resources.max }
                hook(:posts, :post_read) { |post| post.data.seen = "yes" }
                hook(:resources, :post_render) { |resource| resource.output += "." }
                """,
                "src/_posts/2020-01-01-a.md",
                page("", "<%= data.seen %>"),
                "src/a.liquid",
                page(
                    "permalink: /:size/",
                    "{{ site.data.early }} {{ site.data.newest.relative_url }}"))
            .build(SharedRuby::options);

    assertThat(site.file("2021/01/01/made/index.html")).isEqualTo("<p><em>made</em></p>\n.");
    assertThat(site.file("2020/01/01/a/index.html")).startsWith("<p>yes</p>");
    assertThat(site.file("notes/new/index.html")).isEqualTo("note.");
    assertThat(site.file("1/index.html")).isEqualTo("E /2021/01/01/made/.");
  }

  @Test
  void anInstalledGemBringsLayoutsComponentsAndPages() {
    String gem = "cache/installed/pots-" + "0".repeat(32) + "/";
    TestSite site =
        site(
                "",
                "frontis.lock",
                "frontis.lock 1\ngem pots sha256=" + "0".repeat(64) + " version=1.0\n",
                "config/initializers.rb",
                "Bridgetown.configure do\n  init :pots, glaze: 'blue'\nend",
                gem + "lib/pots.rb",
                """
                Bridgetown.initializer :pots do |config, glaze:|
                  config.glaze glaze
                  root = File.expand_path("..", __dir__)
                  config.source_manifest origin: Object, layouts: "#{root}/layouts", components: "#{root}/components", content: "#{root}/content"
                end
                """,
                gem + "layouts/pots/page.erb",
                "<%= render Pots::Lid.new %> <%= liquid_render 'pots/spout' %> <%= yield %>",
                gem + "components/pots/lid.rb",
                "class Pots::Lid < Bridgetown::Component; end",
                gem + "components/pots/lid.erb",
                "<%= site.config.glaze %> lid",
                gem + "components/pots/spout.liquid",
                "spout",
                gem + "content/about.html",
                page("layout: pots/page", "about"),
                "src/index.html",
                page("layout: pots/page", "home"))
            .build(options -> SharedRuby.options(options).userCache(folder.resolve("cache")));

    assertThat(site.file("index.html")).isEqualTo("blue lid spout home");
    assertThat(site.file("about/index.html")).isEqualTo("blue lid spout about");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void whatIsLackingIsAnErrorAtItsLine() {
    assertThat(site("inspect_html { }").fail(SharedRuby::options))
        .singleElement()
        .asString()
        .startsWith("plugins/builders/mine.rb:3:")
        .contains("inspectors");
    assertThat(
            site("", "config/initializers.rb", "Bridgetown.configure do\n  init :nokogiri\nend")
                .fail(SharedRuby::options))
        .singleElement()
        .asString()
        .startsWith("config/initializers.rb:2:")
        .contains("no Ruby library \"nokogiri\"");
  }
}
