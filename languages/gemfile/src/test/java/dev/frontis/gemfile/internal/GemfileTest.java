package dev.frontis.gemfile.internal;

import static java.util.stream.Collectors.joining;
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
  private static final String PUBLIC = "source 'https://rubygems.org'\n";

  /** In the tables, "~" is a line break, and OWN is the address of a private server. */
  private static String sources(String ruby, String lock) {
    return Gemfile.parse(expand(ruby), expand(lock)).sourcesOf("a").stream()
        .map(
            s ->
                s.equals(GemSource.PUBLIC)
                    ? "public"
                    : s.address().isEmpty() ? s.kind().name() : s.address())
        .collect(joining(" "))
        .replace("https://own.example", "OWN");
  }

  private static String expand(String text) {
    return text.replace("~", "\r\n").replace("OWN", "https://own.example");
  }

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
            =begin
            gem "commented"
            =end
            puts <<~TEXT
              gem "quoted", isn't it
            TEXT
            gem "e" if RUBY_PLATFORM =~ /it's|#/
            gem "f", groups: %i[test jekyll_plugins]
            """,
            "");

    assertThat(gemfile.gems()).map(GemRequest::name).containsExactly("a", "b", "c", "d", "e", "f");
    assertThat(gemfile.gems().get(0).requirements()).containsExactly(">= 1.0", "< 3");
    assertThat(gemfile.gems().get(2).requirements()).containsExactly("1.0");
    assertThat(gemfile.gems())
        .filteredOn(GemRequest::isIdle)
        .map(GemRequest::name)
        .containsExactly("b", "c", "d");
  }

  @Test
  void aGemspecGivesWhatItNeedsAtRunTime() {
    String gemspec =
        """
        Gem::Specification.new do |s|
          s.files = `git ls-files -z`.split("\\x0").select { |f| f.match(%r!^(assets|_sass)!i) }
          s.executables = `git ls-files bin`.split($/)
          s.summary = %(It's plain)
          s.description = <<TEXT
        It's plain
        TEXT
          s.add_runtime_dependency(%q<a>.freeze, [">= 3.5".freeze, "< 5.0".freeze])
          s.add_dependency "b", "~> 1.0"
          s.add_development_dependency "c"
        end
        """;

    assertThat(Gemfile.parse(gemspec, "").gems())
        .containsExactly(
            GemRequest.of("a", List.of(">= 3.5", "< 5.0")), GemRequest.of("b", List.of("~> 1.0")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          gem 'a' -> public
          gem 'a', VERSION -> public
          source 'OWN/' do~gem 'a'~end -> OWN
          source('OWN') { gem 'a' } -> OWN
          source 'OWN' do; gem 'b'; end; gem 'a' -> public
          source 'OWN' do # ours~group :x do~if X then gem 'b' end~end~gem 'a'~end -> OWN
          source 'OWN' do~x = if Y~1~end~gem 'a'~end -> OWN
          source 'OWN' do~gem 'a', source: 'https://rubygems.org/'~end -> public
          source 'OWN' do~gem 'a', git: 'https://github.com/o/r'~end -> o/r@HEAD
          gem 'a', source: 'OWN' -> OWN
          gem 'a', '1.0', :source=>'OWN' -> OWN
          gem 'a', 'source' => 'OWN' -> OWN
          gem "a", "source": %q(OWN) -> OWN
          gem 'a', # ours~  source:~  'OWN' -> OWN
          gem(~'a',~source: 'OWN'~) -> OWN
          gem 'a', source: 'https://me:p@#s@Own.Example/x/' -> OWN/x
          gem 'a', source: 'https://me:p/s@own.example' -> UNKNOWN
          gem 'a', source: 'https://rubygems.org.example' -> https://rubygems.org.example
          gem 'a', source: 'file:///gems' -> ELSEWHERE
          source 'OWN'~gem 'a' -> OWN public
          source 'OWN' do~gem 'b'~end -> OWN public
          gem 'a', source: URL -> UNKNOWN
          gem 'a', source: "https://#{ENV["T"]}@own.example" -> UNKNOWN
          gem 'a', source: 'https://rubygems.org' + X -> UNKNOWN
          source ENV['S'] do~gem 'a'~end -> UNKNOWN
          source ENV['S'] do~gem 'b'~end -> UNKNOWN
          source ENV['S'] do~gem 'b'~end~gem 'a' -> public
          source ENV.fetch('S') { 'OWN' }~gem 'a' -> UNKNOWN
          o = { source: 'OWN' }~gem 'a', **o -> UNKNOWN
          gem 'a', { source: 'OWN' } -> UNKNOWN
          gem ('a'), source: 'OWN' -> UNKNOWN
          %w[a b].each { |g| gem g, source: 'OWN' } -> UNKNOWN
          def own~source('OWN') { yield }~end~own do~gem 'a'~end -> UNKNOWN
          eval_gemfile 'more' -> UNKNOWN
          eval_gemfile 'more'~gem 'a' -> public
          gemspec path: '..' -> UNKNOWN
          if X~gem 'a'~else~gem 'a', source: 'OWN'~end -> UNKNOWN
          source 'OWN' do~gem 'b'~end~end~gem 'a' -> UNKNOWN
          gem 'a', path: '../a' -> ELSEWHERE
          gem 'a', path: File.expand_path('..', __dir__) -> ELSEWHERE
          path '../gems' do~gem 'a'~end -> ELSEWHERE
          path = 'x'~gem 'a' if File.exist?(path) -> public
          gem 'a', git: URL -> UNKNOWN
          gem 'a', git: 'https://own.example/github.com/o/r' -> ELSEWHERE
          gem 'a', git: 'https://notgithub.com/o/r' -> ELSEWHERE
          gem 'a', gitlab: 'o/r' -> ELSEWHERE
          gem 'a', git: 'https://me:secret@github.com/o/r.git', tag: 'v1' -> o/r@v1
          git 'git@github.com:o/r.git', branch: 'next' do~gem 'a'~end -> o/r@next
          github 'o/r' do~gem 'a'~end -> o/r@HEAD
          gem 'a', github: 'o/r', branch: BRANCH -> UNKNOWN
          git_source(:github) { |r| "https://github.com/#{r}.git" }~gem 'a', github: 'r' -> r/r@HEAD
          git_source(:github) { |r| "OWN/#{r}.git" }~gem 'a', github: 'o/r' -> ELSEWHERE
          """)
  void aGemHasItsOwnSource(String ruby, String expected) {
    assertThat(sources(PUBLIC + ruby, "")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          `` -> `` -> public
          source :rubygems -> `` -> public
          source 'OWN' -> `` -> OWN
          `` -> GEM~  remote: OWN/ -> OWN
          source 'OWN'~gem 'a' -> GEM~  remote: https://rubygems.org/ -> OWN
          source 'OWN'~gem 'a' -> GEM~  remote: https://old.example/ -> OWN
          source :rubygems~gem 'a' -> GEM~  remote: OWN/ -> OWN
          source :rubygems~source 'OWN' -> GEM~  remote: https://rubygems.org/ -> public
          source :rubygems~source 'OWN' -> GEM~  remote: https://rubygems.org/~  remote: OWN/ -> OWN public
          gem 'a', source: 'OWN' -> GEM~  remote: https://rubygems.org/ -> OWN
          gem 'a', source: URL -> GEM~  remote: https://me:secret@own.example/ -> OWN
          gem 'a', source: URL -> GEM~  remote: https://rubygems.org/~  remote: OWN/ -> OWN
          source ENV['S'] || 'https://rubygems.org' -> `` -> UNKNOWN
          source ENV['S'] || 'https://rubygems.org' -> GEM~  remote: https://rubygems.org/ -> public
          source :rubygems -> PATH~  remote: ../a -> ELSEWHERE
          source 'OWN' -> GIT~  remote: OWN/a.git -> ELSEWHERE
          source :rubygems -> GIT~  remote: https://github.com/o/r.git~  tag: v1 -> o/r@v1
          """)
  void theLockSettlesWhatTheGemfileLeavesOpen(String ruby, String section, String expected) {
    String lock = section.isEmpty() ? "" : section + "~  specs:~    a (1.0)~      b (>= 1)~";

    assertThat(sources(ruby, lock)).isEqualTo(expected);
  }

  @Property(tries = 500, seed = "1")
  void nothingThatFollowsMakesAPrivateGemPublic(@ForAll("ruby") String ruby) {
    Gemfile gemfile =
        Gemfile.parse(
            PUBLIC + "gem 'first', '~> 1.0', source: 'https://own.example'\n" + ruby, ruby);

    assertThat(gemfile.gems().get(0).requirements()).containsExactly("~> 1.0");
    assertThat(gemfile.sourcesOf("first")).isNotEmpty().doesNotContain(GemSource.PUBLIC);
    assertThat(gemfile.sourcesOf("a")).isNotEmpty();
  }

  @Provide
  Arbitrary<String> ruby() {
    return Arbitraries.of(
            "gem ",
            "'a'",
            "'first'",
            "\"",
            ",",
            "'>= 1'",
            "\n",
            " do ",
            " end ",
            "group ",
            ":test",
            "#",
            "[",
            "]",
            "git: ",
            "source ",
            "source: ",
            "=>",
            "(",
            ")",
            "{",
            "}",
            "if ",
            "%w(",
            "<<~",
            "\\",
            "/",
            "=begin",
            "GEM",
            "  remote: ",
            "  specs:",
            "    a (",
            "'http://@'")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }
}
