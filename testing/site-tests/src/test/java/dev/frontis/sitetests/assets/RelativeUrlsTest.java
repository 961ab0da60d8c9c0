package dev.frontis.sitetests.assets;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Urls;
import dev.frontis.engine.testing.TestSite;
import java.net.URI;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelativeUrlsTest {
  @TempDir Path folder;

  private TestSite site(String config, String body) {
    return TestSite.in(folder, "frontis.config.yml", config)
        .with("src/index.html", page("", "Home"))
        .with("src/shop/tea.html", page("permalink: /shop/tea/", body))
        .with("src/shop/pot.html", page("permalink: /shop/pot.html", "Pot"))
        .with("src/a b.png", "picture")
        .with("src/site.css", page("", "p { background: url('{{ site.base_path }}/a%20b.png') }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true         | /cafe/                 | ../../
          true         | /cafe                  | ../../
          true         | /cafe/shop/tea/#milk   | ./#milk
          true         | /cafe/shop/pot?a=1     | ../pot?a=1
          true         | /cafe/a%20b.png        | ../../a%20b.png
          true         | ../pot                 | ../pot
          true         | /cafeteria/            | /cafeteria/
          true         | /cafe/api/             | /cafe/api/
          true         | /cafe/api/all.zip      | /cafe/api/all.zip
          true         | //example.org/cafe/    | //example.org/cafe/
          false        | /cafe/                 | /cafe/
          {disk: true} | /cafe/                 | ../../index.html
          {disk: true} | /cafe/shop/tea#milk    | index.html#milk
          {disk: true} | /cafe/shop/pot         | ../pot.html
          {disk: true} | ../pot                 | ../pot.html
          {disk: true} | ../..                  | ../../index.html
          {disk: true} | ../../                 | ../../index.html
          {disk: true} | ../../../              | ../../../
          {disk: true} | #milk                  | #milk
          """)
  void onlyTheSitesOwnAddressesMove(String setting, String written, String expected) {
    TestSite site =
        site("base_path: /cafe\nrelative_urls: " + setting, "<a href=\"" + written + "\">");
    assertThat(site.build().file("shop/tea/index.html")).contains("href=\"" + expected + "\"");
  }

  @Test
  void styleSheetsAndFilesThatAreMadeLaterMoveToo() {
    TestSite site =
        site("relative_urls: true", "<link href=\"{{ '/site.css' | fingerprint }}\">").build();
    assertThat(site.file("shop/tea/index.html")).containsPattern("\"../../site.\\w+.css\"");
    assertThat(site.file("site.css")).contains("url('a%20b.png')");
  }

  @Test
  void whatIsReadFromElsewhereStaysFromTheRoot() {
    TestSite site =
        site("relative_urls: true", "<meta property=\"og:image\" content=\"/a%20b.png\">")
            .with("src/404.html", page("permalink: /404.html", "<a href=\"/\">"))
            .with("src/based.html", page("", "<base href=\"/shop/\"><a href=\"/\">"))
            .build();
    assertThat(site.file("shop/tea/index.html")).contains("\"/a%20b.png\"");
    assertThat(site.file("404.html")).contains("href=\"/\"");
    assertThat(site.file("based/index.html")).contains("<a href=\"/\"");
  }

  @Test
  void noPageOfAnMkDocsProjectHasAnAddressFromTheRoot() {
    TestSite site =
        TestSite.in(
                folder,
                "mkdocs.yml",
                """
                site_name: A
                use_directory_urls: false
                nav: [index.md, care/b.md, {API: api/}]
                markdown_extensions: [admonition]
                plugins: [{redirects: {redirect_maps: {old/a.md: care/b.md}}}]
                """)
            .with("docs/index.md", "# Home", "docs/care/b.md", "# B\n\n!!! note\n    Text")
            .build();
    for (String path : new String[] {"index.html", "care/b.html", "old/a.html"}) {
      assertThat(site.file(path)).doesNotContainPattern("(href|src|url|location)=\"?/");
    }
    assertThat(site.file("care/b.html")).contains("href=\"../index.html\"", "href=\"../api/\"");
    assertThat(site.file("old/a.html")).contains("url=../care/b.html");
  }

  @Test
  void theWayFromAnyPageLeadsToItsTarget() {
    Random random = new Random(7);
    for (int i = 0; i < 5000; i++) {
      String from = path(random);
      String to = path(random);
      URI reached = URI.create("http://host/under" + from).resolve(Urls.relative(from, to));
      assertThat(reached).as(from + " to " + to).hasToString("http://host/under" + to);
    }
  }

  private static String path(Random random) {
    String[] names = {"a", "ab", "b", "c:d", "a.html", "%20"};
    StringBuilder path = new StringBuilder("/");
    for (int depth = random.nextInt(4); depth > 0; depth--) {
      path.append(names[random.nextInt(names.length)]).append('/');
    }
    return path + (random.nextBoolean() ? "" : names[random.nextInt(names.length)]);
  }
}
