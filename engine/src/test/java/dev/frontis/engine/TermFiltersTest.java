package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filters that look for a value, given a page's own terms. */
class TermFiltersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "where: 'series', page.series | map: 'slug'; jugclay",
        "where: 'series', 'Pots' | map: 'slug'; jugclay",
        "where: 'series', resource.taxonomies.series.terms.first | map: 'slug'; jugclay",
        "where: 'tags', page.tags | map: 'slug'; mugsrainclay",
        "where: 'series', page.categories | map: 'slug'; rain",
        "where: 'series', nil | map: 'slug'; rain",
        "where: 'series' | map: 'slug'; jugmugsclay",
        "where: 'by', page.by | map: 'slug'; rainclay",
        "where_exp: 'p', 'p.series == page.series' | map: 'slug'; jugclay",
        "find: 'series', page.series | map: 'slug'; jug",
        "reject: 'series', page.series | map: 'slug'; mugsrain",
        "reject: 'series', 'Pots' | map: 'slug'; mugsrain",
        "reject: 'series' | map: 'slug'; rain",
        "has: 'series', 'Cups'; true",
        "has: 'series', page.tags; false",
        "find_index: 'series', 'Cups'; 1",
        "group_by: 'series' | map: 'name'; PotsCups"
      })
  void aListStandsForAnyOfItsTerms(String filters, String result) {
    TestSite site =
        TestSite.in(
                folder, "frontis.config.yml", "permalink: /:slug/\ntaxonomies: {series: series}")
            .with(
                "src/_posts/2024-01-01-clay.html",
                page(
                    "series: Pots\ntags: [a, b]\nby: {name: Ann}",
                    "{{ site.posts | " + filters + " }}"))
            .with("src/_posts/2024-01-02-rain.html", page("tags: [a, b]\nby: {name: Ann}", ""))
            .with(
                "src/_posts/2024-01-03-mugs.html", page("series: Cups\ntag: b\nby: {name: Bo}", ""))
            .with("src/_posts/2024-01-04-jug.html", page("series: Pots", ""));
    assertThat(site.build().file("clay/index.html")).isEqualTo(result);
  }
}
