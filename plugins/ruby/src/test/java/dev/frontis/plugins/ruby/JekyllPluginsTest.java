package dev.frontis.plugins.ruby;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JekyllPluginsTest {
  @TempDir Path folder;

  private TestSite site(String plugin, String... files) {
    return TestSite.in(
            folder,
            "_config.yml",
            "title: Tea\ntimezone: Asia/Tokyo",
            "_plugins/mine.rb",
            plugin,
            "_posts/2020-01-01-a.md",
            page("title: First\ntags: [x]", "One\n\nTwo"),
            "_posts/2020-01-02-b.md",
            page("title: Second\ntags: [x, z]", "{{ page.title }}"))
        .with(files);
  }

  private String render(String plugin, String liquid) {
    return site(plugin, "index.html", page("kind: green", liquid))
        .build(SharedRuby::options)
        .file("index.html");
  }

  @Test
  void filtersTakeAndGivePagesDatesAndDrops() {
    assertThat(
            render(
                """
                class Pot < Liquid::Drop
                  def size = 3
                end
                module Mine
                  def oldest(posts) = posts.min_by(&:date)
                  def zone(post) = post["date"].strftime("%d %z")
                  def here(text, options) = "#{slugify(text)}#{options["end"]}#{@context.registers[:page]["kind"]}"
                  def pot(_) = Pot.new
                  def upcase(text) = "own #{text}"
                end
                Liquid::Template.register_filter(Mine)
                """,
                "{% assign p = site.posts | oldest %}{{ p.url }} {{ p | zone }} {{ 'A b' | here: end: '!' }} {% assign d = 1 | pot %}{{ d.size }} {{ 'x' | upcase }}"))
        .isEqualTo("/2020/01/01/a.html 01 +0900 a-b!green 3 own x");
  }

  @Test
  void tagsReadSetAndRenderWithTheirContext() {
    assertThat(
            render(
                """
                class Each < Liquid::Block
                  def render(context)
                    context["total"] = 2
                    context[@markup].map { |item| context.stack { context["it"] = item; super } }.join
                  end
                end
                class Md < Liquid::Tag
                  def render(context)
                    markdown = context.registers[:site].find_converter_instance(Jekyll::Converters::Markdown)
                    markdown.convert(Liquid::Template.parse(@markup.gsub("[[", "{{").gsub("]]", "}}")).render(context)).strip
                  end
                end
                Liquid::Template.register_tag("each", Each)
                Liquid::Template.register_tag("md", Md)
                Liquid::Template.register_tag("keep", Class.new(Liquid::Raw))
                """,
                "{% each site.posts %}{{ it.title }},{% endeach %}{{ it }}{{ total }} {% for n in (1..1) %}{% md *[[ n ]]* %}{% endfor %} {% keep %}{{ a }}{% endkeep %}"))
        .isEqualTo("Second,First,2 <p><em>1</em></p> {{ a }}");
  }

  @Test
  void aTagSetsAKeyOfItsPageForTheLayout() {
    TestSite site =
        site(
            "class Note < Liquid::Tag\n  def render(context) = (context['page']['note'] = @markup.strip) && ''\nend\nLiquid::Template.register_tag('note', Note)",
            "_layouts/base.html",
            "{{ page.note }}",
            "a.html",
            page("layout: base", "{% note hot %}"));

    assertThat(site.build(SharedRuby::options).file("a.html")).isEqualTo("hot");
  }

  @Test
  void liquidSeesWhatRubySetsWhilePagesRender() {
    TestSite site =
        site(
            """
            Jekyll::Hooks.register(:pages, :post_convert) { |page| page.data["size"] = page.content.size }
            Liquid::Template.register_filter(Module.new do
              def keep(text) = @context.registers[:site].then { |site| site.config["c"] = site.data["d"] = text }
            end)
            """,
            "_layouts/base.html",
            "{{ page.size }} {{ site.c }} {{ site.data.d }}",
            "a.html",
            page("layout: base", "{{ 'tea' | keep }}"));

    assertThat(site.build(SharedRuby::options).file("a.html")).isEqualTo("3 tea tea");
  }

  @Test
  void aNewPageTakesItsLayoutAndUrlFromTheDefaults() {
    TestSite site =
        site(
            """
            class Shelf < Jekyll::Page
              def initialize(site, tag)
                @site, @dir, @name, @basename, @ext, @data = site, tag, "index.html", "index", ".html", {}
                data.default_proc = proc { |_, key| site.frontmatter_defaults.find(relative_path, :shelves, key) }
              end

              def url_placeholders = { tag: @dir }
            end
            Jekyll::Hooks.register(:site, :post_read) { |site| site.pages << Shelf.new(site, "x") }
            """,
            "_config.yml",
            "defaults: [{scope: {type: shelves}, values: {layout: base, permalink: 'on/:tag/'}}]",
            "_layouts/base.html",
            "{{ page.url }}");

    assertThat(site.build(SharedRuby::options).file("on/x/index.html")).isEqualTo("/on/x/");
  }

  @Test
  void generatorsAddChangeAndRemovePagesAndFiles() {
    TestSite site =
        site(
                """
                module Jekyll
                  class TagPage < Page
                    def initialize(site, tag, posts)
                      @site, @base, @dir, @name = site, site.source, "tags/#{tag}", "index.html"
                      process(@name)
                      read_yaml(File.join(@base, "_layouts"), "tag.html")
                      data["posts"] = posts
                    end
                  end
                  class Json < StaticFile
                    def write(dest) = File.write(destination(dest), { n: site.posts.docs.size }.to_json)
                  end
                  class Tagged < Generator
                    def generate(site)
                      site.tags.each { |tag, posts| site.pages << TagPage.new(site, tag, posts) }
                      site.pages.reject! { |page| page.name == "gone.html" }
                      site.static_files.reject! { |file| file.extname == ".tmp" }
                      site.static_files << Json.new(site, site.source, "", "n.json")
                      first = site.posts.docs.first
                      first.data["permalink"] = "/moved/"
                      first.content = first.content.sub("One", "Uno")
                      site.data["first"] = first
                      site.config["start"] = first.data["excerpt"].to_s
                    end
                  end
                end
                """,
                "_layouts/tag.html",
                page("layout: base", "{{ page.posts | map: 'url' | join: ' ' }}"),
                "_layouts/base.html",
                "[{{ content }}]",
                "gone.html",
                page("", ""),
                "a.tmp",
                "",
                "index.html",
                page("", "{{ site.data.first.title }} {{ site.start }}"))
            .build(SharedRuby::options);

    assertThat(site.file("tags/x/index.html")).isEqualTo("[/2020/01/02/b.html /moved/]");
    assertThat(site.file("moved/index.html")).startsWith("<p>Uno</p>");
    assertThat(site.file("index.html")).isEqualTo("First <p>One</p>");
    assertThat(site.file("n.json")).isEqualTo("{\"n\":2}");
    assertThat(site.files()).doesNotContainKeys("gone.html", "a.tmp");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void convertersTakeTheirOwnFilesAndWrapMarkdown() {
    TestSite site =
        site(
                """
                class Up < Jekyll::Converter
                  def matches(ext) = ext == ".up"
                  def output_ext(_) = ".html"
                  def convert(text) = text.upcase
                end
                class Early < Jekyll::Converter
                  priority :high
                  def matches(ext) = ext == ".md"
                  def output_ext(_) = ".html"
                  def convert(text) = text.sub("Second", "*2*")
                end
                """,
                "a.up",
                page("", "{{ site.title }}"))
            .build(SharedRuby::options);

    assertThat(site.file("a.html")).isEqualTo("TEA");
    assertThat(site.file("2020/01/02/b.html")).isEqualTo("<p><em>2</em></p>");
  }

  @Test
  void hooksRunAtEachStep() {
    TestSite site =
        site("""
                Jekyll::Hooks.register(:site, :after_init) { |site| site.config["permalink"] = "/:title/" }
                Jekyll::Hooks.register(:posts, :post_init) { |post| post.data["title"] = post.data["seen"] = "init" }
                Jekyll::Hooks.register(:posts, :pre_render) { |post, payload| payload["n"] = 7; post.content += " {{ n }} {{ page.seen }}" }
                Jekyll::Hooks.register(:posts, :post_convert) { |post| post.content = post.content.strip + "c" }
                Jekyll::Hooks.register(:documents, :post_render, priority: :low) { |doc| doc.output += "l" }
                Jekyll::Hooks.register(:documents, :post_render, priority: :high) { |doc| doc.output += "h" }
                Jekyll::Hooks.register(:site, :post_render) { |site| site.posts.docs.last.output += site.posts.docs.first.output[3] }
                Jekyll::Hooks.register(:site, :post_write) { |site| File.write(File.join(site.dest, "done.txt"), "ok") }
                """)
            .build(SharedRuby::options);

    assertThat(site.file("b/index.html")).isEqualTo("<p>Second 7 init</p>chlO");
    assertThat(site.file("done.txt")).isEqualTo("ok");
  }

  @Test
  void aCounterFollowsTheOrderOfThePages() {
    TestSite site =
        site(
            "class N < Liquid::Tag\n  @@n = 0\n  def render(_) = @@n += 1\nend\nLiquid::Template.register_tag('n', N)");
    for (int n = 10; n < 50; n++) {
      site.with("p" + n + ".html", page("", "{% n %}"));
    }
    Map<String, String> files = site.build(SharedRuby::options).files();

    for (int n = 10; n < 50; n++) {
      assertThat(files).containsEntry("p" + n + ".html", String.valueOf(n - 9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "require 'nokogiri'|no Ruby library \"nokogiri\"",
        "class Jekyll::Site; def render; end; end|Jekyll::Site#render",
        "module Kramdown; module Converter; end; end|kramdown",
        "Jekyll::Hooks.register(:site, :post_read) { it = _1.regenerator }|regenerator",
        "Jekyll::Hooks.register(:site, :post_read) { Liquid::Template.parse('{{ a }}').render }|before pages render",
        "[1].each { it }|`it'",
        "exit 3|stopped the build"
      })
  void whatIsLackingIsAnErrorAtItsLine(String code, String message) {
    assertThat(site("# one\n" + code).fail(SharedRuby::options))
        .singleElement()
        .asString()
        .startsWith("_plugins/mine.rb:2:")
        .contains(message);
  }

  @Test
  void aCodeSampleAtTheTopOfAFileIsNotRun() {
    assertThat(
            site("", "notes.md", "```ruby\nraise 'run'\n```\n")
                .build(SharedRuby::options)
                .file("notes.md"))
        .contains("raise 'run'");
  }
}
