package dev.frontis.engine.internal.conventions.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonTagsTest {
  private static final Map<String, String> ENVIRONMENT = Map.of("ON", "true", "ODD", "a: [b\nc");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a: !!python/name:x.y_z|a: \"x.y_z\"",
        "a: !!python/name:x.y ''|a: \"x.y\"",
        "- !!python/object/apply:x.y {kwds: {case: lower}}|- {kwds: {case: lower}}",
        "a: [!relative $docs_dir, b]|a: [ $docs_dir, b]",
        "a: !ENV ON # why|a: true # why",
        "a: !ENV UNSET|a: null",
        "a: !ENV [UNSET, ON, false]|a: true",
        "a: !ENV [UNSET, 'b, ]c']|a: 'b, ]c'",
        "a: !ENV [UNSET, https://e.org/a b]|a: https://e.org/a b",
        "a: !ENV [ODD]|a: \"a: [b\\nc\"",
        "a: !ENV¶  - UNSET¶  - other¶b: 1|a: other b: 1",
        "a: 'b: !ENV ON' # c: !ENV ON|a: 'b: !ENV ON' # c: !ENV ON",
        "a: Use !ENV ON|a: Use !ENV ON"
      })
  void tagsGoAndValuesStay(String written, String plain) {
    String removed = PythonTags.remove(written.replace('¶', '\n'), ENVIRONMENT);
    assertThat(removed.replaceAll("\\s+", " ").strip()).isEqualTo(plain);
  }

  @Property(tries = 500, seed = "17")
  void everyLineStaysWhereItIs(@ForAll("parts") List<String> parts) {
    String yaml = String.join("", parts) + "\nend";
    assertThat(PythonTags.remove(yaml, ENVIRONMENT).split("\n", -1))
        .hasSameSizeAs(yaml.split("\n", -1));
  }

  @Provide
  Arbitrary<List<String>> parts() {
    return Arbitraries.of(
            "a: |!ENV| |[|]|,|ODD|b|\n|\n  - |\"|'|#|!!python/name:x|{|}".split("\\|", -1))
        .list()
        .ofMaxSize(14);
  }
}
