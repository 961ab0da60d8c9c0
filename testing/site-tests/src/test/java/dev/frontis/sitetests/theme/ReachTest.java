package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.frontis.engine.testing.TestSite;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In a random site, a reader without scripts gets from the home page to every entry. */
class ReachTest {
  private static final String HOST = "http://localhost/";

  @TempDir Path folder;
  private final Set<String> wanted = new HashSet<>();
  private final List<String> paths = new ArrayList<>();
  private Random random;
  private TestSite site;
  private String source;
  private String padding;
  private int left = 130;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("frontis.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPageAndOutsideLinkIsReached(int seed) {
    random = new Random(seed * 7919L + 1);
    boolean mkdocs = seed % 3 == 0;
    boolean written = seed % 3 == 1 || (mkdocs && random.nextInt(4) > 0);
    source = mkdocs ? "docs/" : "src/";
    // Long titles make a tree large without the time that many pages take.
    padding = seed % 2 == 0 ? " and more".repeat(60) : "";
    site = TestSite.in(folder, source + "index.md", page(mkdocs ? "" : layout(), "# Home"));
    String nav = new Gson().toJson(entries("", 0, mkdocs, written));
    if (mkdocs) {
      List<String> features =
          List.of("tabs", "sections", "expand", "prune", "indexes").stream()
              .filter(feature -> random.nextBoolean())
              .map(feature -> "navigation." + feature)
              .toList();
      String theme = "theme: {name: material, features: " + features + "}\n";
      site.with("mkdocs.yml", "site_name: Tea\n" + theme + (written ? "nav: " + nav : ""));
    } else {
      // Links to the next page would hide a gap in the sidebar.
      Map<String, Boolean> settings = new HashMap<>(Map.of("footer", false));
      for (String key : List.of("header", "sections", "expand", "prune")) {
        settings.put(key, random.nextBoolean());
      }
      site.with("frontis.config.yml", "theme: frontis\nnavigation: " + new Gson().toJson(settings));
      site.with(written ? "src/_data/navigation.json" : "unused.json", nav);
    }
    assertThat(crawl(site.build(options -> options.strict(true)).files())).containsAll(wanted);
  }

  private String layout() {
    String name = List.of("", "page", "default", "home", "list").get(random.nextInt(5));
    return name.isEmpty() ? "" : "layout: " + name;
  }

  private List<Object> entries(String folder, int depth, boolean mkdocs, boolean written) {
    int length =
        random.nextInt(depth == 0 ? 3 : 8) == 0 ? 41 + random.nextInt(70) : 1 + random.nextInt(6);
    boolean onlyLinks = written && depth > 0 && random.nextInt(4) == 0;
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < length && (i == 0 || left > 0); i++) {
      String name = "n" + left--;
      String title = name + padding;
      int kind = random.nextInt(length > 40 ? 30 : 8);
      String url = "";
      List<Object> children = List.of();
      if (kind < 3 && depth < 4) {
        url = random.nextBoolean() ? "" : file(folder + name + "/index.md", title);
        children = entries(folder + name + "/", depth + 1, mkdocs, written);
      } else if (written && (onlyLinks || kind == 3)) {
        url = "https://example.org/" + name;
        wanted.add(url);
      } else if (written && kind == 4 && !paths.isEmpty()) {
        url = paths.get(random.nextInt(paths.size()));
      } else {
        url = file(folder + name + ".md", title);
      }
      entries.add(
          mkdocs
              ? inMkDocs(title, url, children)
              : Map.of("title", title, "url", url, "children", children));
    }
    return entries;
  }

  private static Object inMkDocs(String title, String url, List<Object> children) {
    List<Object> all = new ArrayList<>(children);
    if (!url.isEmpty()) {
      all.add(0, url);
    }
    return Map.of(title, children.isEmpty() ? url : all);
  }

  private String file(String path, String title) {
    site.with(source + path, page("title: " + title + "\n" + layout(), "Text."));
    paths.add(path);
    wanted.add(HOST + path.replaceAll("(/index)?\\.md$", "/"));
    return path;
  }

  /** Follows the links of the navigation, each of which must lead somewhere. */
  private static Set<String> crawl(Map<String, String> files) {
    Map<String, Document> pages = new HashMap<>();
    Set<String> seen = new HashSet<>(Set.of(HOST));
    for (Deque<String> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
      URI url = URI.create(next.pop());
      String path = url.getPath().substring(1) + (url.getPath().endsWith("/") ? "index.html" : "");
      assertThat(files.keySet()).contains(path);
      Document page = pages.computeIfAbsent(path, it -> Jsoup.parse(files.get(it), HOST + it));
      if (url.getFragment() != null) {
        assertThat(page.getElementById(url.getFragment())).as("%s", url).isNotNull();
      }
      for (Element link : page.select("nav:not(.neighbours) a[href]:not([hidden])")) {
        if (seen.add(link.absUrl("href")) && link.absUrl("href").startsWith(HOST)) {
          next.add(link.absUrl("href"));
        }
      }
    }
    return seen;
  }
}
