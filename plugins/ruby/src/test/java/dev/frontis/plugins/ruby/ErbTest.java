package dev.frontis.plugins.ruby;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErbTest {
  @TempDir Path folder;

  private TestSite site(String... files) {
    return TestSite.in(
            folder, "bridgetown.config.yml", "template_engine: erb\nurl: https://tea.example\n")
        .with(files);
  }

  private String render(String body, String... files) {
    return site(files)
        .with("src/index.erb", page("title: A < B", body))
        .build(SharedRuby::options)
        .file("index.html");
  }

  @Test
  void escapesAllButWhatIsMarkedSafe() {
    assertThat(
            render(
                "<%= data.title %>|<%== title %>|<%= raw '<b>' %>|<%= '<i>'.html_safe + '<' %>|<%= nil %>|<%%= x %>"))
        .isEqualTo("A &lt; B|A < B|<b>|<i>&lt;||<%= x %>");
  }

  @Test
  void aLineOfOnlyRubyLeavesNothing() {
    assertThat(render("a\n  <% 2.times do |n| # twice %>\n<%= n -%>\n<%# none %>\n  <% end %>\nb"))
        .isEqualTo("a\n01b");
  }

  @Test
  void layoutsPartialsAndSlotsMixWithLiquid() {
    TestSite site =
        site(
            "src/_layouts/base.liquid", "<html>{{ content }}</html>",
            "src/_layouts/page.erb",
                page(
                    "layout: base\nsize: 3",
                    "<%= layout.name %> <%= layout.data[:size] %> <%= slotted :side %><%= yield %>"),
            "src/_partials/a/_box.erb", "[<%= label %>:<%= content %>]",
            "src/_components/pot.liquid", "{{ kind | upcase }}",
            "src/a.md",
                page(
                    "layout: page",
                    "<% slot :side do %>*s*<% end %><%= render 'a/box', label: '<' do %>in<% end %> <%= liquid_render 'pot', kind: 'x' %>"));

    assertThat(site.build(SharedRuby::options).file("a/index.html"))
        .isEqualTo("<html>page 3 <p><em>s</em></p>\n<p>[&lt;:in] X</p>\n</html>");
  }

  @Test
  void aComponentHasItsTemplateContentAndSlots() {
    assertThat(
            render(
                "<%= render Ui::Card.new(name: '<') do |card| %><% card.slot :top, 'T' %>body<% end %><%= render Ui::Wide.new(name: nil) %>",
                "src/_components/ui/card.rb",
                "class Ui::Card < Bridgetown::Component\n  def initialize(name:) = @name = name\n  def render? = !@name.nil?\nend",
                "src/_components/ui/wide.rb",
                "module Ui\n  class Wide < Card; end\nend",
                "src/_components/ui/card.erb",
                "<%= slotted :top %>/<%= @name %>/<%= content %>/<%= relative_url 'x' %>"))
        .isEqualTo("T/&lt;/body//x");
  }

  @Test
  void showsResourcesDataAndLiquidsFilters() {
    assertThat(
            render(
                """
                <% post = collections.posts.resources.first %>
                <%= link_to post.data.title, post, class: "a", data: { x_y: 1 } %>
                <%= post.date.strftime("%b %-d") %> <%= date_to_string post.date, "ordinal" %> <%= post.absolute_url %>
                <%== post.content.strip %> <%= post.next_resource.data[:title] %> <%= site.tags["x"].size %>
                <%= site.metadata.who.name %> <%= where(collections.posts.resources, "title", "Old").first.relative_url %>
                <%= truncate "abcdefgh", 5 %> <%= url_for "_posts/2020-01-01-old.md" %> <%= markdownify "*a*" %>""",
                "src/_data/site_metadata.yml",
                "who: {name: Ann}",
                "src/_posts/2020-01-01-old.md",
                page("tags: x", "Old"),
                "src/_posts/2020-03-02-new.md",
                page("", "<%= 1 + 1 %>")))
        .isEqualTo(
            """
            <a href="/2020/03/02/new/" class="a" data-x-y="1">New</a>
            Mar 2 2nd Mar 2020 https://tea.example/2020/03/02/new/
            <p>2</p> Old 1
            Ann /2020/01/01/old/
            ab... /2020/01/01/old/ <p><em>a</em></p>""");
  }

  @Test
  void translatesWithTheSitesFilters() {
    assertThat(
            render(
                "<%= t 'hi', name: 'Ann' %> <%= I18n.t :b_html, name: '<' %> <%= I18n.locale %> <%= l Date.new(2024, 3, 5), format: :short %>",
                "src/_locales/en.yml",
                "en: {hi: 'Hi %{name}', b_html: '<b>%{name}</b>', date: {formats: {short: '%d.%m'}}}"))
        .isEqualTo("Hi Ann <b>&lt;</b> en 05.03");
  }

  @Test
  void paginates() {
    TestSite site =
        site(
                "src/_posts/2020-01-01-a.md", page("", "A"),
                "src/_posts/2020-01-02-b.md", page("", "B"),
                "src/index.erb",
                    page(
                        "paginate: {collection: posts, per_page: 1}",
                        "<% paginator.each do |post| %><%= post.data.title %><% end %> <%= paginator.previous_page_path %> <%= collections.pages.count %>"))
            .build(SharedRuby::options);

    assertThat(site.file("page/2/index.html")).isEqualTo("A / 1");
  }

  @Test
  void runsSerbeaAndPlainRubyPages() {
    TestSite site =
        site(
                "src/_partials/_a.serb", "{{ word | upcase | append: '<' }}",
                "src/s.serb",
                    page(
                        "",
                        "{% [1].each do |n| %}\n{%= n %}{%@ 'a', word: 'x' %}{% raw %}{{ a }}{% endraw %}\n{% end %}\n"),
                "src/r.rb",
                    "###ruby\n{ title: '<' }\n###\nhtml -> { \"<b>#{text -> { data.title }}</b>\" }")
            .build(SharedRuby::options);

    assertThat(site.file("s/index.html")).isEqualTo("1X&lt;{{ a }}");
    assertThat(site.file("r/index.html")).isEqualTo("<b>&lt;</b>");
  }

  @Test
  void everyFaultIsAtTheUsersLine() {
    List<String> problems =
        site(
                "src/_partials/_bad.erb", "\n<%= 1 / 0 %>",
                "src/_partials/_loop.erb", "<%= render 'loop' %>",
                "src/a.md", page("title: A", "One\n<%= no_such_thing %>"),
                "src/b.md", page("", "<%= render 'bad' %>"),
                "src/c.md", page("", "\n\n<%= render 'none' %>"),
                "src/d.md", page("", "x <% if"),
                "src/e.md", page("", "\n<%= ) %>"),
                "src/f.md", page("", "<%= render 'loop' %>"),
                "src/g.md", page("", "<%= divided_by 1, 0 %>"))
            .fail(SharedRuby::options);

    assertThat(problems)
        .satisfiesExactlyInAnyOrder(
            it -> assertThat(it).startsWith("src/a.md:5:").contains("no_such_thing"),
            it -> assertThat(it).startsWith("src/_partials/_bad.erb:2:").contains("divided by 0"),
            it -> assertThat(it).startsWith("src/c.md:5:").contains("no partial \"none\""),
            it -> assertThat(it).startsWith("src/d.md:3:3:").contains("never closed"),
            it -> assertThat(it).startsWith("src/e.md:4:").contains("syntax error"),
            it -> assertThat(it).startsWith("src/_partials/_loop.erb:1:").contains("without end"),
            it -> assertThat(it).startsWith("src/g.md:3:"));
  }

  @Test
  void aSiteOfFrontissOwnCanHaveErbPages() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "title: Tea",
            "a.erb",
            page("", "<%= site.config.title %>"),
            "b.md",
            page("", "<%= 1 %>"));

    assertThat(site.build(SharedRuby::options).file("a/index.html")).isEqualTo("Tea");
    assertThat(site.file("b/index.html")).contains("&lt;%= 1");
  }
}
