package dev.frontis.plugins.ruby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Position;
import dev.frontis.testkit.LoaderContract;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RubyFrontMatterTest extends LoaderContract {
  @Override
  protected FrontMatterLoader loader() {
    return new SharedRuby();
  }

  @Override
  protected String sample() {
    return "---ruby\n{ title: \"Tea\".upcase, cups: [1, 2].sum }\n---\nText\n";
  }

  private FrontMatter read(String text) {
    return LoaderRegistry.of(loader()).read("a.md", text).frontMatter();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "---ruby ---",
        "~~~ruby ~~~",
        "```ruby ```",
        "'###ruby' ###",
        "---<% %>---",
        "~~~{% %}~~~"
      })
  void readsEachOfBridgetownsDelimiters(String opener, String closer) {
    assertThat(read(opener + "\n{ title: 'Tea' }\n" + closer + "\n"))
        .isEqualTo(Map.of("title", "Tea"));
  }

  @Test
  void aBlockSetsKeysAndLambdasSeeThem() {
    FrontMatter values =
        read(
            """
            ~~~ruby
            front_matter do
              layout :page
              title "Zoë"
              day Date.new(2024, 3, 5)
              seo { weight 1.5 }
              permalink -> { "/#{data.title.downcase}/" }
            end
            ~~~
            """);

    assertThat(values)
        .containsEntry("layout", "page")
        .containsEntry("day", LocalDate.of(2024, 3, 5))
        .containsEntry("seo", Map.of("weight", new BigDecimal("1.5")))
        .containsEntry("permalink", "/zoë/");
    assertThat(values.position("title")).contains(new Position(4, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "{ a: nope }, a.md:3:1: error: undefined local variable or method `nope'",
    "[1], a.md:1:1: error: this Ruby front matter gives Array",
    "{ a: ), a.md:3:1: error: syntax error"
  })
  void aFaultIsAtItsLine(String code, String message) {
    assertThatThrownBy(() -> read("---ruby\nx = 1\n" + code + "\n---\n"))
        .hasMessageStartingWith(message);
  }
}
