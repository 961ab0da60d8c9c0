package dev.frontis.sitetests.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.MkDocs;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Builds seeded pages with MkDocs and with Frontis, and compares their elements and text. {@code
 * -Dmkdocs.seed} and {@code -Dmkdocs.pages} give other pages and more of them.
 */
class SameAsMkDocsTest {
  private static final long SEED = Long.getLong("mkdocs.seed", 1);
  private static final int PAGES = Integer.getInteger("mkdocs.pages", 60);

  /** Each tool gets a layout that shows a page's content alone. */
  private static final String CONFIG =
      """
      site_name: Tea
      use_directory_urls: false
      theme: {name: null, custom_dir: bare}
      plugins: []
      extra: {frontis: {search: false, relative_urls: false}}
      markdown_extensions:
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- toc",
        PymdownPatterns.EXTENSIONS,
        """
        - abbr
        - admonition
        - attr_list
        - def_list
        - footnotes
        - md_in_html
        - pymdownx.superfences
        - toc:
            slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
        """,
        """
        - admonition
        - nl2br
        - smarty:
            substitutions: {left-double-quote: "&bdquo;"}
        - wikilinks: {base_url: "https://example.org/"}
        - footnotes: { SUPERSCRIPT_TEXT: "[{}]"}
        - toc:
            title: Contents
            baselevel: 2
            toc_depth: 2-4
            separator: _
            slugify: !!python/name:markdown.extensions.toc.slugify_unicode
        """
      })
  void seededPagesComeOutAlike(String extensions) throws IOException {
    MkDocs mkDocs = MkDocs.find();
    Set<String> names =
        Pattern.compile("(?m)(?<=^- )[\\w.]+")
            .matcher(extensions)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    Documents documents = new Documents(SEED + extensions.hashCode(), names);
    TestSite site =
        TestSite.in(folder, "mkdocs.yml", CONFIG + extensions)
            .with("part.txt", PymdownPatterns.PART)
            .with("bare/main.html", "{{ page.content }}")
            .with("docs/.theme/_layouts/page.liquid", "{{ content }}");
    List<String> texts = new ArrayList<>();
    for (int page = 0; page < PAGES; page++) {
      texts.add(documents.next());
      site.with("docs/" + page + ".md", texts.get(page));
    }
    mkDocs.build(folder, folder.resolve("theirs"));
    site.build();
    List<String> differences = new ArrayList<>();
    for (int page = 0; page < PAGES; page++) {
      String theirs = Shape.of(Files.readString(folder.resolve("theirs/" + page + ".html")));
      String ours = Shape.of(site.file(page + ".html"));
      if (!ours.equals(theirs)) {
        differences.add(describe(theirs, ours) + texts.get(page));
      }
    }
    assertThat(differences).as("%d of %d pages differ", differences.size(), PAGES).isEmpty();
  }

  private static String describe(String theirs, String ours) {
    int same = 0;
    while (same < theirs.length() && ours.startsWith(theirs.substring(same, same + 1), same)) {
      same++;
    }
    return "\nMkDocs:  " + around(theirs, same) + "\nFrontis: " + around(ours, same) + "\n";
  }

  private static String around(String shape, int index) {
    return shape
        .substring(Math.max(0, index - 60), Math.min(shape.length(), index + 60))
        .replace("\n", "");
  }
}
