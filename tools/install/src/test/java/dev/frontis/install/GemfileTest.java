package dev.frontis.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GemfileTest {
  @Test
  void gemsAreReadWithTheOptionsOfTheirBlocks() {
    Gemfile gemfile =
        Gemfile.parse(
            """
            # gem "commented"
            gem("a", ">= 1.0",
                "< 3", require: "2.0") # a note, gem "b"
            group :test, :development do
              if ENV["X"]
                gem 'b'
              end
              gem 'c', '1.0' if ENV["Y"] == "2"
            end
            gem "d", :platforms => [:mingw, :mswin]
            git "https://github.com/tea/e.git" do
              gem "e", tag: "v1"
            end
            gem "f", groups: %i[test jekyll_plugins]
            """,
            "");

    assertThat(gemfile.gems()).containsOnlyKeys("a", "b", "c", "d", "e", "f");
    assertThat(gemfile.request("a").requirements()).containsExactly(">= 1.0", "< 3");
    assertThat(gemfile.request("c").requirements()).containsExactly("1.0");
    assertThat(gemfile.request("e").repository()).isEqualTo("tea/e@v1");
    assertThat(gemfile.gems().values())
        .filteredOn(GemRequest::isIdle)
        .map(GemRequest::name)
        .containsExactly("b", "c", "d");
  }

  @ParameterizedTest
  @CsvSource({
    "2.9, ~> 2.5, true", "3.0, ~> 2.5, false", "2.5.9, ~> 2.5.1, true", "2.6, ~> 2.5.1, false",
    "2.1, ~> 2, true", "3.0.a, ~> 2.5, false", "1, = 1.0.0, true", "1.0.rc1, < 1.0, true",
    "1.10, > 1.9, true", "1.0.b10, > 1.0.b9, true", "1.0.0.a, 1.a, true", "1.1, != 1.1, false"
  })
  void requirementsAreThoseOfRubyGems(String version, String requirement, boolean met) {
    assertThat(GemVersions.meets(version, List.of(requirement))).isEqualTo(met);
  }

  @Property(tries = 300, seed = "1")
  void whateverAGemfileHoldsOnlyRequirementsAreTakenForThem(@ForAll("ruby") String ruby) {
    Gemfile gemfile = Gemfile.parse("gem 'first', '~> 1.0'\n" + ruby, ruby);

    assertThat(gemfile.request("first").requirements()).containsExactly("~> 1.0");
    assertThat(gemfile.gems().values())
        .flatMap(GemRequest::requirements)
        .allMatch(GemVersions::isRequirement);
  }

  @Provide
  Arbitrary<String> ruby() {
    return Arbitraries.of(
            "gem ", "'a'", "\"", ",", "'>= 1'", "\n", " do", "end", "group ", ":test", "#", "[",
            "]", "git: ", "=>", "(", "if ")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }
}
