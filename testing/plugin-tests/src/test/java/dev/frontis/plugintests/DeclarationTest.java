package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings, folders and phases that a third party declares in a real JAR. */
class DeclarationTest {
  private static final String SETTINGS =
      """
      schema.addChoice("shop.currency", "EUR", "GBP");
      schema.add(Schema.Type.NUMBER, "shop.discount", "shop.shelves.*.size", "shop.offers.*.days");
      schema.add(Schema.Type.FLAG, "shop.shelves.locked", "till.open", "title");
      schema.add(Schema.Type.LIST, "shop.offers");
      schema.add(Schema.Type.SECTION, "till");
      """;

  @TempDir Path folder;

  private static Jar declaring(String settings) {
    return new Jar("x")
        .extension(
            "public class D implements Declaration { public String name() { return \"d\"; }"
                + " public void declareSettings(Schema schema) { "
                + settings
                + " } }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shop: 3                          | error: "shop" must be a map of keys and values, not 3 |
          shop: {discount: lots}           | error: "shop.discount" must be a whole number, not "lots" |
          shop: {currency: USD}            | error: "shop.currency" must be one of EUR, GBP, not "USD" |
          shop: {shelves: {a: {size: x}}}  | error: "shop.shelves.a.size" must be a whole number, not "x" |
          shop: {shelves: {locked: 7}}     | error: "shop.shelves.locked" must be true or false, not 7 |
          shop: {offers: [{days: x}]}      | error: "shop.offers.0.days" must be a whole number, not "x" |
          shop: {discuont: 1}              | warning: "shop.discuont" is not a setting | did you mean "discount"?
          shpo: {discount: 1}              | warning: "shpo" is not a setting | did you mean "shop"?
          till: {drawer: 1}                | warning: "till.drawer" is not a setting | the settings are open
          """)
  void aMistakeIsReportedAtItsLine(String setting, String said, String hint) {
    Site site = new Site(folder).config("# Tea\n" + setting).plugin(declaring(SETTINGS));
    Diagnostic problem = site.page("a.html", "").problem();

    assertThat(site.place(problem)).isEqualTo("frontis.config.yml:2");
    assertThat(problem.toString()).endsWith(said);
    assertThat(problem.hint())
        .isEqualTo(hint == null ? "correct the value, or remove the key" : hint);
  }

  @Test
  void rightValuesAndTheSitesOwnKeysPassAndTheEnginesKeysKeepTheirTypes() {
    Site site =
        new Site(folder)
            .config("title: Tea\nshop: {currency: GBP, discount: '5', owner: Ann, offers: }")
            .plugin(declaring(SETTINGS))
            .page("a.html", "{{ site.shop.owner }}");

    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("Ann");
  }

  @Test
  void aJekyllSiteGoesOnUnlessTheWrongValueIsInASection() throws IOException {
    Site site = new Site(folder).plugin(declaring(SETTINGS));
    Files.delete(folder.resolve("frontis.config.yml"));
    site.file("../index.html", "Tea")
        .file("../_config.yml", "shop: {discount: x}\ntill: {open: x}");

    assertThat(site.build().diagnostics())
        .extracting(problem -> site.place(problem) + " " + problem.severity())
        .containsExactlyInAnyOrder("_config.yml:1 WARNING", "_config.yml:2 ERROR");
  }

  @Test
  void aDeclarationThatThrowsIsBlamed() {
    Site site = new Site(folder).plugin(declaring("throw new IllegalStateException(\"boom\");"));

    assertThat(site.problem().toString()).contains("x.jar", "boom");
  }

  /** The plugin reads the folder by itself, so that only its declaration can have it watched. */
  @ParameterizedTest
  @ValueSource(strings = {"../.prices", "../node_modules/prices", "../../prices"})
  void aNewFileInADeclaredFolderIsBuilt(String declared) throws Exception {
    Files.createDirectories(folder.resolve(".git"));
    String source =
        """
        public class D implements Declaration, LiquidFilter {
          public String name() { return "prices"; }
          public List<String> watchedFolders(Context context) { return List.of("FOLDER"); }
          public Object apply(Object input, List<Object> arguments, Context context) {
            return context.source().resolve("FOLDER").toFile().list().length;
          }
        }
        """;
    Site site =
        new Site(folder.resolve("site"))
            .plugin(new Jar("x").extension(source.replace("FOLDER", declared)))
            .page("a.html", "{{ 0 | prices }}")
            .file(declared + "/one", "");
    BlockingQueue<BuildResult> builds = new LinkedBlockingQueue<>();
    try (Watch watch = Frontis.watch(site.options().build(), builds::add)) {
      assertThat(builds.poll(30, TimeUnit.SECONDS)).isNotNull();
      assertThat(site.output("a/index.html")).hasContent("1");

      site.file(declared + "/two", "");
      while (!Files.readString(site.output("a/index.html")).equals("2")) {
        assertThat(builds.poll(30, TimeUnit.SECONDS)).isNotNull();
      }
    }
  }

  /** The numbers are those that plugins were told before the phases had names. */
  @ParameterizedTest
  @CsvSource({
    "Phase.NORMAL, 0, ''",
    "Phase.PAGINATION, 220, ''",
    "Phase.PAGINATION + 1, 221, page2",
    "Phase.REDIRECTS, 300, page2",
    "Phase.REDIRECTS + 1, 301, page2 old",
    "Phase.FEEDS, 500, page2 old",
    "Phase.SEARCH, 600, page2 old feed",
    "Phase.SITEMAP, 700, page2 old feed search",
    "Phase.LATE, 1000, page2 old feed search sitemap"
  })
  void aGeneratorSeesThePagesOfEarlierPhases(String phase, int number, String seen) {
    String source =
        """
        public class NAME implements PageGenerator {
          public String name() { return "NAME"; }
          public int order() { return ORDER; }
          public List<Resource> generate(List<Resource> all, Context context) {
            String urls = all.stream().map(it -> it.url().replace("/", "")).toList().toString();
            List<String> seen = new ArrayList<>(List.of("page2", "old", "feed", "search", "sitemap"));
            seen.removeIf(name -> !urls.contains(name));
            return List.of(Resource.of("NAME.txt", "/NAME.txt").withContent(String.join(" ", seen)));
          }
        }
        """;
    Site site =
        new Site(folder)
            .config("url: https://example.org\nsearch: true\npagination: {enabled: true}")
            .plugin(
                new Jar("x")
                    .extension(source.replace("NAME", "Named").replace("ORDER", phase))
                    .extension(source.replace("NAME", "Numbered").replace("ORDER", "" + number)))
            .file("index.html", "---\npaginate: {collection: posts, per_page: 1}\n---\n")
            .file("_posts/2020-01-01-a.md", "---\nredirect_from: /old/\n---\n")
            .file("_posts/2020-01-02-b.md", "---\n---\n")
            .buildsCleanly();

    assertThat(site.output("Named.txt")).hasContent(seen);
    assertThat(site.output("Numbered.txt")).hasContent(seen);
  }
}
