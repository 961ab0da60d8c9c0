package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project that was written for Material, as its readers see it. */
@InBrowsers
class MaterialInBrowserTest {
  private static final List<String> NAMED =
      List.of(
          ("red,pink,purple,deep purple,indigo,blue,light blue,cyan,teal,green,light green,lime,"
                  + "yellow,amber,orange,deep orange,brown,grey,blue grey,white,black")
              .split(",", -1));

  private static final String CONFIG =
      """
      site_name: Kettle
      repo_url: https://github.com/example/kettle
      repo_name: example/kettle
      copyright: Brewed <b>here</b>
      theme:
        name: material
        custom_dir: overrides
        logo: img/spout.svg
        features: [navigation.tabs, announce.dismiss]
        palette:
          - {media: "(prefers-color-scheme: light)", scheme: default, primary: custom, toggle: {name: Dark}}
          - {media: "(prefers-color-scheme: dark)", scheme: slate, primary: custom, toggle: {name: Light}}
      extra_css: [own.css]
      extra_javascript: [own.js]
      extra:
        release: "2.0"
        social: [{icon: fontawesome/brands/mastodon, link: "https://social.example.org/@kettle"}]
      markdown_extensions: [admonition, attr_list, md_in_html, pymdownx.superfences]
      nav: [index.md, Brewing: [water.md, leaves.md]]
      """;

  private static final String CSS =
      """
      :root { --tea: #7a1f5c; --md-primary-fg-color: var(--tea); }
      [data-md-color-scheme="slate"] { --md-primary-fg-color: hsl(210 80% 30%); --md-default-bg-color: #001018; }
      [data-md-color-scheme="slate"] .md-typeset .night { font-weight: 900; }
      .md-typeset .night { border: 1px solid var(--md-primary-fg-color); }
      """;

  private static final String MAIN =
      """
      {% extends "base.html" %}
      {% block announce %}<a href="{{ base_url }}/water/">{{ config.extra.release }} is out<a>{% endblock %}
      {% block extrahead %}<meta name="page" content="{{ page.title }} {{ page.meta.mood }}">{% endblock %}
      {% block content %}<p id="before">Before</p>{{ super() }}<p id="after">After</p>{% endblock %}
      {% block footer %}{{ super() }}<p id="last">Last</p>{% endblock %}
      {% block scripts %}<script>ran = ["early"]</script>{{ super() }}<script src="{{ 'late.js' | url }}"></script>{% endblock %}
      """;

  private static final String WATER =
      """
      # Water

      Boil it, and add [`leaves`](leaves.md).
      { .night }

      ## Kettles

      !!! danger "Hot"
          Mind the [steam](leaves.md).

          !!! note
              And the [`lid`](leaves.md).

      ## Pots

      [Pour](leaves.md){ .md-button .md-button--primary } [Wait](leaves.md){ .md-button }

      <div class="grid cards" markdown>

      - [One](leaves.md)
      - Two
          - Within

      </div>

      ```java
      return "tea"; // hot
      ```
      """;

  /** Gives the open page a colour's style sheet, and runs the rules that depend on colour. */
  private static final String AUDIT =
      """
      (async () => {
        const found = [];
        const sheet = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/named/%d.css' });
        const before = document.querySelector('link[href*="identity."], link[href^="/named/"]');
        await new Promise(done => { sheet.onload = done; before.replaceWith(sheet); });
        for (const scheme of ['light', 'dark']) {
          document.documentElement.dataset.scheme = scheme;
          await null;
          const result = await axe.run({ runOnly: ['color-contrast', 'link-in-text-block'], selectors: false });
          if (!(result.passes[0]?.nodes.length > 20)) found.push(`${scheme}: too little was measured`);
          result.violations.forEach(rule => rule.nodes.forEach(node => found.push(`${scheme}: ${node.html}`)));
        }
        return found;
      })()""";

  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    TestSite site =
        TestSite.in(folder.resolve("kettle"), "mkdocs.yml", CONFIG, "docs/own.css", CSS)
            .with("overrides/main.html", MAIN, "overrides/late.js", "ran.push('late')")
            .with("docs/own.js", "ran.push('own')")
            .with("overrides/img/spout.svg", IdentityInBrowserTest.SVG)
            .with("docs/index.md", "# Start", "docs/water.md", page("mood: calm", WATER))
            .with("docs/leaves.md", page("hide: [navigation, toc]", "# Leaves\n\n## A\n\n## B"))
            .build(options -> options.strict(true));
    Path named = Files.createDirectory(site.result().destination().resolve("named"));
    for (String color : NAMED) {
      String theme = "theme: {name: material, font: false, palette: {primary: %s, accent: %<s}}";
      TestSite one =
          TestSite.in(
                  folder.resolve("named"),
                  "mkdocs.yml",
                  "site_name: Tea\n" + theme.formatted(color))
              .with("docs/index.md", "")
              .build();
      Files.copy(
          one.result().destination().resolve("assets/identity.css"),
          named.resolve(NAMED.indexOf(color) + ".css"));
    }
    server = new WebServer(site.result().destination(), "");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void itsOwnColoursAndRulesFollowTheScheme() {
    browser.open(server.uri("/water/"));
    assertThat(browser.style(".masthead", "background-color")).isEqualTo("rgb(122, 31, 92)");
    assertThat(browser.style(".night", "border-top-color")).isEqualTo("rgb(122, 31, 92)");
    assertThat(browser.style(".night", "font-weight")).isEqualTo("400");
    assertThat(browser.style(".md-button--primary", "background-color"))
        .isEqualTo("rgb(122, 31, 92)");
    assertThat(browser.shows(".brand img[src$='img/spout.svg']")).isTrue();
    assertThat(browser.text(".top-tabs [aria-current]")).isEqualTo("Brewing");
    assertThat(browser.text(".repository")).isEqualTo("example/kettle");
    assertThat(browser.shows(".social a[href^='https://social.example.org'] svg")).isTrue();
    assertThat(
            browser.eval(
                "String(new Set([...document.querySelectorAll('.grid > ul > li')].map(it => it.offsetTop)).size)"))
        .isEqualTo("1");

    assertThat(browser.style(".grid li li", "border-top-width")).isEqualTo("0px");

    browser.click(".scheme");
    browser.await("document.body.dataset.mdColorScheme == 'slate'");
    assertThat(browser.style(".masthead", "background-color")).isEqualTo("rgb(15, 77, 138)");
    assertThat(browser.style("body", "background-color")).isEqualTo("rgb(0, 16, 24)");
    assertThat(browser.style(".night", "font-weight")).isEqualTo("900");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void whatItsTemplateAddsIsInPlace() {
    browser.open(server.uri("/water/"));
    assertThat(browser.eval("document.querySelector('meta[name=page]').content"))
        .isEqualTo("Water calm");
    assertThat(browser.eval("ran.join()")).isEqualTo("early,own,late");
    assertThat(
            browser.eval(
                "[...document.querySelectorAll('#last, footer, #after, h1, #before, aside')].map(it => it.id || it.localName).join()"))
        .isEqualTo("aside,before,water,after,footer,last");
    // The link that the template leaves open must not take in the page.
    assertThat(browser.shows("body > .masthead > .brand")).isTrue();
    browser.click(".announcement button");
    browser.open(server.uri("/leaves/"));
    assertThat(browser.shows(".announcement")).isFalse();
    assertThat(browser.shows(".sidebar")).isFalse();
    assertThat(browser.shows(".outline")).isFalse();
  }

  @Test
  void everyNamedColourIsReadableInBothSchemes() {
    browser.open(server.uri("/water/"));
    assertThat(browser.violations()).isEmpty();
    for (String color : NAMED) {
      assertThat(browser.eval(AUDIT.formatted(NAMED.indexOf(color))))
          .as(color)
          .isEqualTo(List.of());
    }
  }
}
