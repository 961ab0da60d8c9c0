package dev.frontis.plugins.publishing;

import static dev.frontis.plugins.publishing.FakeContext.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeSiteTest {
  @Test
  void theSearchIndexReadsNoContentWhenAShareWouldBeTiny() {
    var context = new FakeContext("search", Map.of(), Map.of());
    Resource small = new SearchGenerator().generate(pages(100), context).get(0);
    assertThat(small.variables()).containsEntry("share", 6000L);
    assertThat(entries(small)).allMatch(entry -> Loose.map(entry).containsKey("page"));
    Resource large = new SearchGenerator().generate(pages(4000), context).get(0);
    assertThat(entries(large))
        .hasSize(4000)
        .noneMatch(entry -> Loose.map(entry).containsKey("page"));
  }

  @Test
  void aSitemapIsSplitAtTheProtocolsLimit() {
    var context = new FakeContext("sitemap", Map.of(), Map.of());
    List<Resource> files =
        new SitemapGenerator().generate(pages(SitemapGenerator.URLS_PER_FILE + 1), context);
    assertThat(files)
        .extracting(Resource::url)
        .containsExactly("/sitemap-1.xml", "/sitemap-2.xml", "/sitemap.xml", "/robots.txt");
    assertThat(entries(files.get(0))).hasSize(SitemapGenerator.URLS_PER_FILE);
    assertThat(entries(files.get(1))).hasSize(1);
  }

  private static List<Resource> pages(int count) {
    Resource page = page("/p/");
    return IntStream.range(0, count).mapToObj(i -> page.withUrl("/p" + i + "/")).toList();
  }

  private static List<Object> entries(Resource resource) {
    return Loose.items(resource.variables().get("entries"));
  }
}
