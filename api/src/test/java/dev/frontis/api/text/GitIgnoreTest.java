package dev.frontis.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitIgnoreTest {
  @ParameterizedTest
  @CsvSource({
    "*.log,a/b.log,false,true",
    "/a,b/a,false,",
    "a/*.c,a/b/c.c,false,",
    "a/,a,false,",
    "a/,b/a,true,true",
    "a/**,a,true,",
    "a/**,a/b/c,false,true",
    "a/**/b,a/b,false,true",
    "a/**/b,a/x/y/b,false,true",
    "[Bb]in,Bin,true,true",
    "'a  ',a,false,true",
    "!a,a,false,false",
    "\\!a,!a,false,true",
    "\\*,a,false,"
  })
  void patternsMeanWhatTheyDoToGit(String pattern, String path, boolean folder, Boolean ignored) {
    assertThat(new GitIgnore(pattern + "\r\n").ignores(path, folder)).isEqualTo(ignored);
  }

  @Property(seed = "13", tries = 300)
  void theLastLineDecidesWhateverCameBefore(
      @ForAll @Chars({'a', '*', '/', '!', '\\', '[', ']', ' ', '\n'}) @StringLength(max = 30)
          String before,
      @ForAll @Chars({'a', '*', '?', '[', ']', '!', '#', ' '}) @StringLength(min = 1, max = 8)
          String name) {
    String escaped = name.replaceAll("[^a]", "\\\\$0");
    assertThat(new GitIgnore(before + "\n" + escaped).ignores("d/" + name, false)).isTrue();
    assertThat(new GitIgnore(escaped + "\n" + before + "\n*").ignores(name, true)).isTrue();
    assertThat(new GitIgnore(before + "\n!" + escaped).ignores("d/" + name, false)).isFalse();
  }
}
