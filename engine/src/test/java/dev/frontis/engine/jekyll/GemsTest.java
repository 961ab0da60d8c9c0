package dev.frontis.engine.jekyll;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a site asks of Ruby: themes, plugins and settings that are gone. */
class GemsTest {
  private static final String GEMS = "vendor/bundle/ruby/3.1.0/";
  private static final String REPORT = "warning: Frontis runs no Ruby, and builds without: ";

  @TempDir Path folder;

  private TestSite withThreeVersionsOfATheme() {
    TestSite site =
        TestSite.in(folder, "_config.yml", "theme: plain", "a.html", page("layout: l", ""));
    for (String version : List.of("1.2.0", "1.9.0", "1.10.0")) {
      site.with(GEMS + "gems/plain-" + version + "/_layouts/l.html", version);
    }
    return site.with(GEMS + "gems/plain-er-2.0.0/_layouts/l.html", "another gem");
  }

  @Test
  void aThemeIsTheNewestGemOfItsName() {
    assertThat(withThreeVersionsOfATheme().build().file("a.html")).isEqualTo("1.10.0");
  }

  @Test
  void aThemeIsTheLockedVersionIfThatIsThere() {
    TestSite site =
        withThreeVersionsOfATheme()
            .with(
                "Gemfile.lock",
                "GEM\n  specs:\n    other (1.0)\n      plain (1.2.0)\n    plain (1.9.0)\n");

    assertThat(site.build().file("a.html")).isEqualTo("1.9.0");
  }

  @Test
  void aThemeGivesAssetsDataSettingsAndThePluginsThatItNeeds() {
    String gem = GEMS + "gems/plain-1.0.0/";
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "theme: plain\nown: site\nurl: https://example.org",
                "a.html",
                page("", "{{ site.own }} {{ site.tint }} {{ site.data.d.k }} {% include i.html %}"),
                gem + "_config.yml",
                "own: theme\ntint: blue\npermalink: pretty",
                gem + "_data/d.yml",
                "k: v",
                gem + "_includes/i.html",
                "included",
                gem + "assets/_b.js",
                "",
                gem + "README.md",
                "",
                GEMS + "specifications/plain-1.0.0.gemspec",
                "s.add_runtime_dependency(%q<jekyll-feed>.freeze, [\"~> 0.9\"])\ns.add_development_dependency(%q<jekyll-sitemap>.freeze)")
            .build();

    assertThat(site.files()).containsOnlyKeys("a.html", "assets/_b.js", "feed.xml");
    assertThat(site.file("a.html")).isEqualTo("site blue v included");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void thePagesOfAThemeComeAfterTheSites() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "theme: plain",
            "_themes/plain/assets/z/a.js",
            page("", ""),
            "_themes/plain/assets/b.js",
            page("", ""),
            "z.html",
            page("", "{{ site.pages | map: 'name' | join }}"));

    assertThat(site.build().file("z.html")).isEqualTo("z.html b.js a.js");
  }

  @Test
  void theRepositoryOfAThemeIsItsOwnTheme() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "theme: plain",
            "plain.gemspec",
            "",
            "_layouts/l.html",
            "own",
            "a.html",
            page("layout: l", ""));

    assertThat(site.build().file("a.html")).isEqualTo("own");
  }

  @Test
  void aMissingThemeSaysHowToVendorIt() {
    TestSite site = TestSite.in(folder, "_config.yml", "title: T\ntheme: plain");

    assertThat(site.fail())
        .containsExactly("_config.yml:2:1: error: cannot find the theme \"plain\"");
    assertThat(site.result().diagnostics().get(0).hint())
        .contains("_themes/plain/", "gem unpack plain");
  }

  @Test
  void aRemoteThemeIsTheSitesCopyOfIt() {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "remote_theme: someone/plain@v1\nplugins: [jekyll-remote-theme]",
                "_themes/plain/_layouts/l.html",
                "copy",
                "a.html",
                page("layout: l", ""))
            .build();

    assertThat(site.file("a.html")).isEqualTo("copy");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void allThatNeedsRubyIsInOneReport() {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "plugins: [jekyll-e, jekyll-feed]\nremote_theme: someone/plain\nlsi: true\nurl: https://example.org",
                "_plugins/sub/a.rb",
                "",
                "Gemfile",
                """
                gem "rake"
                gem "jekyll-a", group: :jekyll_plugins
                group :jekyll_plugins do
                  if ENV["B"]
                    gem("jekyll-b")
                  end
                  gem 'jekyll-sitemap' # gem "jekyll-c"
                  gem "jekyll-e"
                  gem "webrick"
                end
                gem "jekyll-d"
                """)
            .with("index.html", "")
            .build();

    assertThat(site.problems())
        .containsExactly(
            "_config.yml:1:1: "
                + REPORT
                + "the gem jekyll-a, the gem jekyll-b, the gem jekyll-e,"
                + " lsi (related posts are the newest), _plugins/sub/a.rb",
            "_config.yml:2:1: warning: the remote theme someone/plain is not installed, so pages lack its layouts");
    assertThat(site.files()).containsKeys("feed.xml", "sitemap.xml");
  }

  @Test
  void retiredSettingsWarnAndTheBuildGoesOn() {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "gems: [jekyll-feed]\nmarkdown: redcarpet\nredcarpet: {}\npygments: true\nhighlighter: pygments\nurl: https://example.org",
                "a.md",
                page("", "# A"))
            .build();

    assertThat(site.problems())
        .map(problem -> problem.substring(0, problem.indexOf(" is retired")))
        .containsExactly(
            "_config.yml:1:1: warning: \"gems\"",
            "_config.yml:2:1: warning: redcarpet",
            "_config.yml:3:1: warning: \"redcarpet\"",
            "_config.yml:4:1: warning: \"pygments\"",
            "_config.yml:5:1: warning: Pygments");
    assertThat(site.file("a.html")).isEqualTo("<h1 id=\"a\">A</h1>");
    assertThat(site.files()).containsKey("feed.xml");
  }

  private TestSite onGitHubPages(String gemfile) {
    return TestSite.in(
        folder,
        "_config.yml",
        "",
        "Gemfile",
        gemfile,
        ".git/config",
        "[remote \"origin\"]\n\turl = git@github.com:someone/notes.git\n",
        "_layouts/default.html",
        "{{ page.title }}|{{ site.github.repository_url }}|{{ content }}",
        "_posts/2999-01-01-later.md",
        "",
        "README.md",
        "# Notes\n[a](a.md)",
        "a.md",
        "");
  }

  @Test
  void theGitHubPagesGemTurnsOnItsPlugins() {
    TestSite site = onGitHubPages("gem 'github-pages', group: :jekyll_plugins").build();

    assertThat(site.files())
        .containsOnlyKeys("index.html", "README.md", "a.html", "a.md", "2999/01/01/later.html");
    assertThat(site.file("index.html"))
        .startsWith("Notes|https://github.com/someone/notes|")
        .contains("href=\"/a.html\"");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void gitHubMetadataComesFromTheCheckoutAndTheConfig() {
    String body =
        "{% github_edit_link %} {% github_edit_link 'Edit' %} {{ site.github.releases | sort | size }}";
    TestSite site =
        onGitHubPages("")
            .with(
                "_config.yml",
                "plugins: [jekyll-github-metadata]",
                ".git/HEAD",
                "ref: refs/heads/trunk",
                "b c.html",
                page("", body));
    String url = "https://github.com/someone/notes/edit/trunk/b%20c.html";

    assertThat(site.build().file("b c.html"))
        .isEqualTo(url + " <a href=\"" + url + "\">Edit</a> 0");
    site.with(
        "_config.yml",
        "plugins: [jekyll-github-metadata]\nrepository: a/b\ngithub: {source: {branch: c, path: /docs}}");
    assertThat(site.build().file("b c.html"))
        .startsWith("https://github.com/a/b/edit/c/docs/b%20c.html ");
  }

  @Test
  void anEditLinkNeedsARepository() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "plugins: [jekyll-github-metadata]",
            ".git/config",
            "",
            "a.html",
            page("", "{% github_edit_link %}"));

    assertThat(site.fail())
        .containsExactly("a.html:3:1: error: the site's repository is not known");
  }

  @Test
  void theGitHubPagesGemDoesNothingUnlessJekyllLoadsIt() {
    assertThat(onGitHubPages("gem 'github-pages'").build().files())
        .containsOnlyKeys("README.md", "a.md");
  }

  @Test
  void eachPluginOfGitHubPagesHasItsSwitch() {
    String config =
        "plugins: [github-pages]\nfuture: false\noptional_front_matter: {enabled: false}\nreadme_index: {enabled: false}";
    TestSite site = onGitHubPages("").with("_config.yml", config).build();

    assertThat(site.files()).containsOnlyKeys("README.md", "a.md");
    assertThat(site.problems()).containsExactly("warning: the site has no pages");
  }

  @Test
  void whatGitHubPagesAddsAndFrontisCannotIsNamed() {
    TestSite site =
        TestSite.in(folder, "_config.yml", "plugins: [github-pages]", "a.coffee", page("", "a = 1"))
            .build();

    assertThat(site.problems())
        .containsExactly(
            "_config.yml: warning: the theme jekyll-theme-primer is not installed, so pages have a plain look",
            "a.coffee: warning: CoffeeScript is not compiled, so this is written as it is");
  }
}
