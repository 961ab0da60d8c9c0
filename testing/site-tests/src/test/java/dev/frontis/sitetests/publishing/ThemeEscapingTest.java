package dev.frontis.sitetests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Escapes;
import dev.frontis.engine.testing.TestSite;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void everyWordAndSettingIsReadAsItWasWritten(@TempDir Path folder) throws IOException {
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
                navigation: {top: true}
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
    matter += "git_created: 2023-01-01\ngit_authors: [" + text("own") + "]\n";
    String page = matter + "last_modified_at: 2024-01-01\n---\n## One\n\n## Two\n";
    harness = harness.file("guide/a.md", page).file("guide/b.md", page);
    for (int i = 1; i <= 110; i++) {
      harness = harness.file("many/" + i + ".md", "# " + i);
    }
    for (int day = 1; day <= 3; day++) {
      harness = harness.file("_posts/2024-01-0" + day + "-p.md", page);
    }
    BuiltSite site = harness.build();

    List<String> shown = new ArrayList<>();
    Map<String, String> pages = new HashMap<>();
    blog(folder, translations).forEach((path, html) -> pages.put("mkdocs/" + path, html));
    for (String path : site.paths()) {
      if (path.endsWith(".html")) {
        pages.put(path, site.text(path));
      }
    }
    for (String path : pages.keySet()) {
      if (path.endsWith(".html")) {
        Document document = Jsoup.parse(pages.get(path));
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

  /** Returns the files of an MkDocs project, since only its blog shows some of the words. */
  private static Map<String, String> blog(Path folder, String words) {
    String own = text("own");
    String post =
        """
        date: 2024-01-01
        draft: true
        pin: true
        slug: a
        authors: [a]
        title: %s
        categories: [%<s]
        links: [{%<s: index.md}]"""
            .formatted(own);
    return TestSite.in(folder, "mkdocs.yml", "site_name: A\nplugins: [{blog: {draft: true}}]")
        .with("docs/index.md", "# A", "docs/.theme/_data/words.yml", words)
        .with("docs/blog/.authors.yml", "authors: {a: {name: %s, description: %<s}}".formatted(own))
        .with("docs/blog/posts/a.md", TestSite.page(post, "A\n\n<!-- more -->\n\nB"))
        .build()
        .files();
  }

  @Test
  void theScriptsWriteNoHtml() {
    BuiltSite site = SiteHarness.with().config("theme: frontis").file("a.md", "A").build();
    assertThat(site.text("assets/theme.js") + site.text("assets/search.js"))
        .doesNotContain("innerHTML", "outerHTML", "insertAdjacentHTML", "document.write");
  }
}
