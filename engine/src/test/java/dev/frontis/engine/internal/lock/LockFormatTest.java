package dev.frontis.engine.internal.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.DiagnosticException;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockFormatTest {
  /** Sites have committed files like this one, so the text must never change. */
  private static final String VERSION_1 =
      """
      frontis.lock 1
      # Commit this file. "frontis install" gets what it names.
      gem minima needs=jekyll-feed,jekyll-seo-tag sha256=SUM version=2.5.1
      github tea/paper commit=0a1b later=a%20b ref=v1+x sha256=SUM
      jar org.tea:kettle sha256=SUM version=1.0
      plugin org.tea:kettle version=1.0
      plugin ruby
      """
          .replace("SUM", "0123456789abcdef".repeat(4));

  @Test
  void version1IsReadAndWrittenBackWithKeysThatAreNotKnown() {
    Lock lock = LockFormat.parse("l", VERSION_1);

    assertThat(lock.find(LockEntry.Kind.GEM, "minima").needs())
        .containsExactly("jekyll-feed", "jekyll-seo-tag");
    assertThat(lock.find(LockEntry.Kind.GITHUB, "tea/paper").facts())
        .containsEntry("ref", "v1+x")
        .containsEntry("later", "a b");
    assertThat(LockFormat.write(lock)).isEqualTo(VERSION_1);
  }

  @Test
  void version2IsWrittenOnlyWhileThereIsALibrary() {
    String line = "library a:b for=a:b:1 sha256=" + "0".repeat(64) + " version=1\n";
    String version2 =
        VERSION_1.replace("lock 1", "lock 2").replace("plugin org", line + "plugin org");
    Lock lock = LockFormat.parse("l", version2);

    assertThat(LockFormat.write(lock)).isEqualTo(version2);
    assertThat(LockFormat.write(lock.without(LockEntry.Kind.LIBRARY, "a:b"))).isEqualTo(VERSION_1);
  }

  @Test
  void whatAnEditorOrGitDoesToTheTextChangesNothing() {
    String changed = "\uFEFF" + VERSION_1.replace("\n", " \r\n\r\n").replace(" sha", "\t sha");

    assertThat(LockFormat.parse("l", changed)).isEqualTo(LockFormat.parse("l", VERSION_1));
  }

  @ParameterizedTest
  @CsvSource({
    "frontis.lock 3, l:1:1, a later release",
    "plugin ruby, l:1:1, the first line",
    "frontis.lock 1|plugn ruby, l:2:1, not \"plugn\"",
    "frontis.lock 1|plugin, l:2:1, a name must follow",
    "frontis.lock 1|plugin ruby|plugin ruby, l:3:1, listed twice",
    "frontis.lock 1|<<<<<<< HEAD, l:2:1, conflict",
    "frontis.lock 1|gem a version=1, l:2:1, has no sha256",
    "frontis.lock 1|gem a version=1 sha256=../x, l:2:1, 64 digits",
    "frontis.lock 1|plugin a:b 1.0, l:2:1, key=value",
    "frontis.lock 1|plugin a x=%2, l:2:1, two digits"
  })
  void aLineThatIsNotUnderstoodIsAnError(String text, String place, String message) {
    assertThatThrownBy(() -> LockFormat.parse("l", text.replace('|', '\n')))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e -> assertThat(e.diagnostic().toString()).startsWith(place).contains(message));
  }

  @Property(tries = 200, seed = "1")
  void anyTextSurvives(
      @ForAll @NotEmpty @CharRange(from = 0, to = 0x2100) String key,
      @ForAll @NotEmpty @CharRange(from = 0, to = 0x2100) String value) {
    Lock lock =
        Lock.EMPTY.with(
            new LockEntry(LockEntry.Kind.PLUGIN, value, Map.of("version", "1", key, value)));

    assertThat(LockFormat.parse("l", LockFormat.write(lock))).isEqualTo(lock);
  }
}
