package dev.frontis.engine.jekyll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
  static List<Rule> rules() throws IOException {
    List<Rule> rules = new ArrayList<>();
    for (String file : List.of("files", "urls", "values", "pages", "plugins")) {
      rules.addAll(Rule.in(file));
    }
    return rules;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void buildsAsJekyllDoes(Rule rule, @TempDir Path folder) {
    TestSite site = TestSite.in(folder);
    rule.sources().forEach((path, text) -> site.with(path, text));
    site.build(options -> options.cache(false));

    Map<String, String> built = new LinkedHashMap<>();
    for (String path : rule.built().keySet()) {
      built.put(
          path,
          path.equals("*")
              ? String.join("\n", new TreeSet<>(site.files().keySet()))
              : site.file(path));
    }
    assertThat(built).as(rule.name()).isNotEmpty().isEqualTo(rule.built());
  }
}
