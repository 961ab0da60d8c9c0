package dev.frontis.plugins.publishing;

import static dev.frontis.plugins.publishing.FakeContext.page;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private static final Map<String, Object> CONFIG =
      Map.of("base_path", "/base", "navigation", Map.of("listing_layout", "page"));

  @Test
  void sortsByOrderThenByNameWithNumbersAsNumbers() {
    var pages =
        List.of(page("/step-10/"), page("/step-2/"), page("/zebra/", "order", 1), page("/apple/"));
    FrontMatter view = view(pages, "/apple/", Map.of());
    assertThat(titles(view, "sidebar")).containsExactly("Zebra", "Apple", "Step 2", "Step 10");
    assertThat(view.get("previous.href")).isEqualTo("/base/zebra/");
    assertThat(view.get("next.href")).isEqualTo("/base/step-2/");
    assertThat(view.get("sidebar.1.current")).isEqualTo(true);
    assertThat(view.get("title")).isEqualTo("Field notes");
  }

  @Test
  void makesAnIndexForAFolderWithoutOne() {
    var pages = List.of(page("/"), page("/how%20to/brew.html", "title", "Brew"));
    assertThat(titles(view(pages, "/how%20to/", Map.of()), "children")).containsExactly("Brew");
    assertThat(titles(view(pages, "/how%20to/brew.html", Map.of()), "trail"))
        .containsExactly("How to");
    assertThat(view(pages, "/", Map.of()).get("title")).isEqualTo("Field notes");
  }

  @Test
  void leavesOutWhatNoReaderLooksFor() {
    var pages =
        List.of(
            page("/a/"),
            page("/404.html"),
            page("/feed.xml"),
            page("/hidden/below/"),
            page("/hidden/", "nav", false),
            page("/tags/x/", "prototype", Map.of()),
            page("/a/page/2/").withVariable("paginator", Map.of("page", 2L)),
            page("/unwritten/").withOutput(false));
    assertThat(titles(view(pages, "/a/", Map.of()), "sidebar")).containsExactly("A");
  }

  @Test
  void aBlogHasAMenuAndASidebarForTheSectionOnly() {
    var pages =
        List.of(
            page("/about/"),
            page("/guide/"),
            page("/guide/one/"),
            page("/2020/post/").withCollection("posts"));
    FrontMatter view = view(pages, "/guide/one/", Map.of());
    assertThat(titles(view, "menu")).containsExactly("About", "Guide");
    assertThat(view.get("menu.1.active")).isEqualTo(true);
    assertThat(titles(view, "sidebar")).containsExactly("One");
    assertThat(view(pages, "/about/", Map.of())).doesNotContainKeys("sidebar", "next");
  }

  @Test
  void aPageOfAHugeFolderSeesOnlyItsNeighbours() {
    List<Resource> pages = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      pages.add(page("/p" + i + "/"));
    }
    FrontMatter view = view(pages, "/p100/", Map.of());
    assertThat(titles(view, "sidebar"))
        .containsExactly("P97", "P98", "P99", "P100", "P101", "P102", "P103", "Home");
    assertThat(view.get("sidebar.7.count")).isEqualTo(4000L);
    assertThat(titles(view(pages, "/", Map.of()), "children")).hasSize(4000);
  }

  @Test
  void aWrittenTreeNamesPagesByFileOrUrlAndBorrowsTheirChildren() {
    var pages = List.of(page("/about/", "title", "Us"), page("/guide/"), page("/guide/one/"));
    var outside = Map.of("title", "Source", "url", "https://example.org/x");
    var written =
        List.of("/guide", "about.md", Map.of("title", "More", "children", List.of(outside)));
    FrontMatter view = view(pages, "/guide/one/", Map.of("navigation", written));
    assertThat(titles(view, "sidebar")).containsExactly("Guide", "Us", "More");
    assertThat(view.get("sidebar.0.children.0.current")).isEqualTo(true);
    assertThat(view.get("sidebar.2.children.0.href")).isEqualTo("https://example.org/x");
    assertThat(view.get("next.title")).isEqualTo("Us");
  }

  @Test
  void aWrittenEntryThatNamesNoPageIsAnError() {
    var context = new FakeContext("navigation", CONFIG, Map.of("navigation", List.of("abuot.md")));
    new NavigationGenerator().generate(List.of(page("/about/")), context);
    assertThat(context.problems).hasSize(1);
    assertThat(context.problems.get(0).toString()).contains("_data/navigation.yml", "abuot.md");
  }

  @Test
  void doesNothingUnlessAskedFor() {
    var context = new FakeContext("navigation", Map.of(), Map.of());
    assertThat(new NavigationGenerator().generate(List.of(page("/a/")), context)).isEmpty();
  }

  private static FrontMatter view(List<Resource> pages, String url, Map<String, ?> data) {
    var context = new FakeContext("navigation", CONFIG, data);
    Resource page =
        new NavigationGenerator()
            .generate(pages, context).stream().filter(p -> p.url().equals(url)).findAny().get();
    assertThat(context.problems).isEmpty();
    return FrontMatter.of(Map.of("navigation", plain(page.variables().get("navigation"))))
        .getMap("navigation")
        .get();
  }

  /** Front matter, with its handy paths, cannot hold the pages of a listing. */
  private static Object plain(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().collect(toMap(Map.Entry::getKey, e -> plain(e.getValue())));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(NavigationTest::plain).toList();
    }
    return value instanceof Resource page ? page.url() : value;
  }

  private static List<String> titles(FrontMatter view, String key) {
    return view.getList(key).stream().map(e -> (String) Loose.map(e).get("title")).toList();
  }
}
