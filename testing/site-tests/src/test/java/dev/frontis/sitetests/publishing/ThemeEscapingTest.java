package dev.frontis.sitetests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Escapes;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Whatever text the built-in theme takes from data or config, a browser reads as that text. */
class ThemeEscapingTest {
  private static final String SIGNS = "\"'><ins>&lt;";

  private static String theme(String path) throws IOException {
    try (InputStream in =
        ThemeEscapingTest.class.getResourceAsStream("/dev/frontis/engine/theme/" + path)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Returns a text for a key, as YAML. */
  private static String text(String key) {
    return Escapes.json("QQ" + SIGNS + key + "QQ");
  }

  @Test
  void everyWordAndSettingIsReadAsItWasWritten() throws IOException {
    List<String> words =
        theme("_data/words.yml")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.substring(0, line.indexOf(':')))
            .toList();
    String translations =
        words.stream()
            .map(key -> key + ": " + text(key))
            .collect(Collectors.joining(", ", "{", "}"));
    SiteHarness harness =
        SiteHarness.with()
            .config(
                """
                theme: frontis
                url: https://example.org
                available_locales: [en, de]
                locale_fallback: true
                pagination: {enabled: true, per_page: 1}
                git: {edit: "https://example.org/edit/{path}"}
                description: %s
                author: %s
                """
                    .formatted(text("description"), text("author")))
            .file("_data/words.yml", translations)
            .file("_locales/de.yml", "de: {words: " + translations + "}")
            .file("_data/authors.yml", "ann: {name: " + text("name") + "}")
            .file("guide/index.md", "---\nlisting: true\n---\n# Guide")
            .file("guide/a.de.md", "# A");
    String matter =
        "---\ntitle: %s\ndescription: %<s\ntags: [%<s]\nauthor: ann\n".formatted(text("own"));
    String page = matter + "last_modified_at: 2024-01-01\n---\n## One\n\n## Two\n";
    harness = harness.file("guide/a.md", page).file("guide/b.md", page);
    for (int i = 1; i <= 60; i++) {
      harness = harness.file("many/" + i + ".md", "# " + i);
    }
    for (int day = 1; day <= 3; day++) {
      harness = harness.file("_posts/2024-01-0" + day + "-p.md", page);
    }
    BuiltSite site = harness.build();

    List<String> shown = new ArrayList<>();
    for (String path : site.paths()) {
      if (path.endsWith(".html")) {
        Document document = Jsoup.parse(site.text(path));
        assertThat(document.select("ins")).as(path).isEmpty();
        document.forEach(
            element -> {
              shown.add(element.ownText());
              element.attributes().forEach(attribute -> shown.add(attribute.getValue()));
            });
      }
    }
    String all = String.join("\n", shown);
    assertThat(all.replaceAll("QQ" + SIGNS + "\\w+QQ", "").lines())
        .noneMatch(it -> it.contains("QQ"));
    // The word "home" only stands in for a site's name, and navigation always finds one.
    assertThat(words)
        .filteredOn(key -> !key.equals("home"))
        .allSatisfy(key -> assertThat(all.contains(SIGNS + key + "QQ")).as(key).isTrue());
  }

  @Test
  void theScriptsWriteNoHtml() {
    BuiltSite site = SiteHarness.with().config("theme: frontis").file("a.md", "A").build();
    assertThat(site.text("assets/theme.js") + site.text("assets/search.js"))
        .doesNotContain("innerHTML", "outerHTML", "insertAdjacentHTML", "document.write");
  }
}
