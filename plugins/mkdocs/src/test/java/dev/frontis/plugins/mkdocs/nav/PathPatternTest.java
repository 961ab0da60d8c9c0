package dev.frontis.plugins.mkdocs.nav;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathPatternTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          *,            a/,       true
          *,            a/b.md,   false
          */,           a.md,     false
          **/b.md,      b.md,     true
          a/**,         a/b/c.md, true
          @(a|b).md,    b.md,     true
          !(a*).md,     ab.md,    false
          !(a*).md,     ba.md,    true
          +(ab).md,     abab.md,  true
          v[!0-4]?.md,  v5x.md,   true
          a\\*.md,      ab.md,    false
          *a*b,         aabab,    true
          *a*b,         aaba,     false
          """)
  void matchesAsWcmatchDoes(String glob, String path, boolean matches) {
    assertThat(PathPattern.of(glob).matches(path)).isEqualTo(matches);
  }

  @Test
  void anyTextIsAGlobAndItsFolderIsNone() {
    Random random = new Random(1);
    String signs = "ab*?[]!^-()|@+\\/.&{$";
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder("x");
      random
          .ints(random.nextInt(12), 0, signs.length())
          .forEach(at -> text.append(signs.charAt(at)));

      assertThat(PathPattern.of(text.toString()).matches("y/y/y/y/y/y/y/y"))
          .as("%s", text)
          .isIn(text.indexOf("..") >= 0, false);
      assertThat(PathPattern.of(text.toString(), "*.md").matches(text + "/a.md"))
          .as("%s", text)
          .isTrue();
    }
  }

  @Test
  void manyStarsDoNotMultiplyTheWork() {
    assertThat(PathPattern.of("*a".repeat(40) + "*b").matches("a".repeat(200))).isFalse();
    assertThat(PathPattern.of("**/".repeat(40) + "b").matches("a/".repeat(60))).isFalse();
  }
}
