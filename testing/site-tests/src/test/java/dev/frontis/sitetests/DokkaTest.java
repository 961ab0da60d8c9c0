package dev.frontis.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Json;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Links into folders that are laid out as Dokka 1.9 and 2.0 lay theirs out. */
class DokkaTest {
  /** The page of each declaration, from its module's folder, and its signature. */
  private static final String DECLARATIONS =
      """
      tea/-pot/index.html open class Pot(val size: Int)
      tea/-pot/-pot.html constructor(size: Int)
      tea/-pot/pour.html fun pour()
      tea/-pot/pour.html fun pour(cup: Cup, vararg extras: String)
      tea/-pot/fill.html fun <T> fill(items: Map<T, Int>, done: (T, T) -> Unit, note: String? = ",")
      tea/-pot/--index--.html val index: Int
      tea/-pot/-lid/index.html class Lid
      tea/-pot/-companion/index.html object Companion
      tea/-pot/-companion/-m-a-x_-s-i-z-e.html const val MAX_SIZE: Int = 2
      tea/-cup/index.html class Cup
      tea/-cup.html fun Cup(size: Int): Cup
      tea/-leaf/index.html enum Leaf : Enum<Leaf>
      tea/-leaf/-g-r-e-e-n/index.html GREEN
      tea/warm-up.html fun Pot.warmUp(degrees: Int)
      tea/[jvm]brew.html fun brew(): Pot
      coffee/-cup/index.html class Cup
      [root]/-stray/index.html class Stray
      """;

  @TempDir Path folder;

  /** Dokka's list of packages is in the folder of a single module, and at the top for several. */
  static TestSite withDokka(TestSite site, String at, String module, boolean several) {
    String dead = "<a href='gone.html'>Gone</a>";
    List<Map<String, String>> pages = new ArrayList<>();
    for (String line : DECLARATIONS.lines().toList()) {
      String[] parts = line.split(" ", 2);
      site.with(at + module + "/" + parts[0], dead + "{{ as it is }}");
      pages.add(Map.of("name", parts[1], "location", module + "/" + parts[0]));
    }
    String list = "$dokka.format:html-v1\n$dokka.linkExtension:html\n";
    if (several) {
      site.with(at + module + "/navigation.html", dead, at + module + "/index.html", dead);
      site.with(at + "package-list", list + "module:" + module + "\ncoffee\ntea\n");
    } else {
      site.with(at + module + "/package-list", list + "coffee\ntea\n");
    }
    return site.with(at + "index.html", dead, at + "navigation.html", dead)
        .with(at + module + "/tea/index.html", dead, at + "scripts/pages.json", Json.of(pages));
  }

  private TestSite site(String javadoc, String markdown) {
    String config = "theme: frontis\nbase_path: /b\njavadoc: " + javadoc;
    return TestSite.in(folder, "frontis.config.yml", config, "src/index.md", markdown);
  }

  private static List<String> links(TestSite site, String page, String start) {
    return Jsoup.parse(site.file(page)).select("main a[href*=" + start + "]").stream()
        .map(a -> a.attr("href").substring(a.attr("href").indexOf(start) + start.length()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"kettle", "tea", "more/tea"})
  void linksByName(String module) {
    String markdown =
        """
        <javadoc:Pot> <javadoc:Lid> <javadoc:tea.Cup> <javadoc:tea> <javadoc:Stray>
        <javadoc:Pot#pour> <javadoc:Pot#pour(Cup,String...)> <javadoc:Pot#Pot(int)>
        <javadoc:Pot#fill(Map,Function,String)> <javadoc:Pot#index> <javadoc:Pot#MAX_SIZE>
        <javadoc:Pot#warmUp(Int)> <javadoc:brew> <javadoc:tea#Cup(Int)> <javadoc:Leaf#GREEN>
        """;
    TestSite site =
        withDokka(site("{from: ../dokka}", markdown), "dokka/", module, module.contains("/"))
            .build(options -> options.strict(true));
    assertThat(links(site, "index.html", "/b/api/" + module + "/"))
        .containsExactly(
            "tea/-pot/index.html",
            "tea/-pot/-lid/index.html",
            "tea/-cup/index.html",
            "tea/index.html",
            "%5Broot%5D/-stray/index.html",
            "tea/-pot/pour.html",
            "tea/-pot/pour.html",
            "tea/-pot/-pot.html",
            "tea/-pot/fill.html",
            "tea/-pot/--index--.html",
            "tea/-pot/-companion/-m-a-x_-s-i-z-e.html",
            "tea/warm-up.html",
            "tea/%5Bjvm%5Dbrew.html",
            "tea/-cup.html",
            "tea/-leaf/-g-r-e-e-n/index.html");
    assertThat(site.file("api/" + module + "/tea/-pot/pour.html")).endsWith("{{ as it is }}");
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics()).isEmpty();
  }

  @Test
  void aWrongNameIsAnErrorAtItsLine() {
    String markdown =
        """
        <javadoc:Cup>
        <javadoc:Pot#puor>
        <javadoc:Pot#pour(Int)>
        <javadoc:Pot.pour>
        <javadoc:Leaf#warmUp>
        """;
    withDokka(site("{from: ../dokka}", markdown), "dokka/", "kettle", false);
    assertThat(Frontis.build(BuildOptions.builder(folder).build()).diagnostics())
        .map(it -> it.line() + " " + it.hint())
        .containsExactly(
            "1 write coffee.Cup or tea.Cup",
            "2 did you mean \"pour\"?",
            "3 it has fun pour() and fun pour(cup: Cup, vararg extras: String)",
            "4 for a member, write Pot#pour",
            "5 for an inherited member, name the class that declares it");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[../core/build/dokka/html, ../web/target/reports/apidocs]",
        "{core: ../core/build/dokka/html, web: ../web/target/reports/apidocs}"
      })
  void eachModuleHasAFolderAndAPageListsThem(String from) {
    String web = "web/target/reports/apidocs/";
    TestSite site =
        withDokka(
                site("{from: " + from + "}", "<javadoc:Pot> <javadoc:Shop#buy>"),
                "core/build/dokka/html/",
                "core",
                false)
            .with(web + "element-list", "shop\n", web + "index.html", "Web")
            .with(web + "shop/Shop.html", "<section id='buy()'></section>")
            .build(options -> options.strict(true));
    assertThat(links(site, "index.html", "/b/api/"))
        .contains("core/core/tea/-pot/index.html", "web/shop/Shop.html#buy()");
    assertThat(links(site, "api/index.html", "/b/api/")).containsExactly("core/", "web/");
  }

  @Test
  void modulesOfOneNameAreToldApartByTheirPaths() {
    TestSite site =
        site("{from: [../a/core/build/doc, ../b/core/build/doc]}", "Home")
            .with("a/core/build/doc/element-list", "", "b/core/build/doc/element-list", "")
            .with("src/api/index.md", "# Mine")
            .build();
    assertThat(site.files()).containsKeys("api/a/core/element-list", "api/b/core/element-list");
    assertThat(site.file("api/index.html")).contains("Mine").doesNotContain("a/core");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{../up: ../dokka}", "{core: [a]}", "true", "[../dokka, ../gone]"})
  void aWrongSettingIsAnErrorAtItsLine(String from) {
    TestSite site = withDokka(site("{from: " + from + "}", "Home"), "dokka/", "kettle", false);
    assertThat(site.fail()).singleElement().asString().contains("frontis.config.yml:3:");
  }

  @Test
  void aBrokenListOfNamesIsAnError() {
    TestSite site = withDokka(site("{from: ../dokka}", "Home"), "dokka/", "kettle", false);
    assertThat(site.with("dokka/scripts/pages.json", "[{").fail())
        .singleElement()
        .asString()
        .contains("pages.json", "not valid JSON");
  }

  @Test
  void aNameInBackticksLinksToTheOneTypeThatHasIt() {
    String markdown =
        """
        `Pot`, `Pot.Lid` and `tea.Cup`, but not `Cup`, `brew`, `GREEN`, `tea` or [`Leaf`](/b/).

        ## `Leaf`

        ```
        Leaf
        ```
        """;
    TestSite site =
        withDokka(site("{from: ../dokka, autolink: true}", markdown), "dokka/", "kettle", false)
            .with("src/off.md", TestSite.page("autolink: false", "`Pot`"))
            .build();
    assertThat(links(site, "index.html", "/b/api/kettle/tea/"))
        .containsExactly("-pot/index.html", "-pot/-lid/index.html", "-cup/index.html");
    assertThat(links(site, "off/index.html", "/api/")).isEmpty();
    assertThat(links(site("{from: ../dokka}", markdown).build(), "index.html", "/api/")).isEmpty();
  }

  @Test
  void anMkDocsProjectMayKeepItInItsDocsFolder() {
    TestSite site =
        TestSite.in(
            folder,
            "mkdocs.yml",
            "site_name: Tea\nnav: [index.md, API: 2.x/index.html]\n",
            "docs/index.md",
            "# Home\n\n<javadoc:Pot> [Old](1.x/tea/tea/-pot/index.html)");
    withDokka(withDokka(site, "docs/1.x/", "tea", true), "docs/2.x/", "tea", true);
    site.with(".git/HEAD", "ref: refs/heads/main\n", ".gitignore", "docs/*.x\n");
    site.build(options -> options.strict(true));
    assertThat(site.files()).containsKeys("2.x/scripts/pages.json", "2.x/package-list");
    assertThat(site.file("search-index/site/text-1.json"))
        .contains("/2.x/tea/tea/-pot/pour.html", "Pot.MAX_SIZE", "fun Pot.warmUp(degrees: Int)")
        .doesNotContain("/1.x/", "constructor");
    assertThat(Jsoup.parse(site.file("index.html")).select("main p a").eachAttr("href"))
        .map(href -> href.replaceFirst("^\\.?/", ""))
        .containsExactly("2.x/tea/tea/-pot/index.html", "1.x/tea/tea/-pot/index.html");
    assertThat(site.file("2.x/tea/tea/-pot/pour.html")).endsWith("{{ as it is }}");
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics()).isEmpty();
  }

  @Test
  void whatTheSiteExcludesOfItIsNotSearched() {
    String config = "site_name: Tea\nexclude_docs: |\n  api/tea/coffee/\n";
    TestSite site = TestSite.in(folder, "mkdocs.yml", config, "docs/index.md", "# Home");
    assertThat(
            withDokka(site, "docs/api/", "tea", true).build().file("search-index/site/text-1.json"))
        .contains("tea.Cup")
        .doesNotContain("coffee");
  }

  @Test
  void theFolderMayBeNamedWhereItIsPublished() {
    TestSite site = withDokka(site("{from: api}", "<javadoc:Pot>"), "src/api/", "kettle", false);
    assertThat(links(site.build(options -> options.strict(true)), "index.html", "/b/api/kettle/"))
        .containsExactly("tea/-pot/index.html");
  }
}
