package dev.frontis.engine.jekyll;

import dev.frontis.engine.testing.Rule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
  static List<Rule> rules() throws IOException {
    List<Rule> rules = new ArrayList<>();
    for (String file : List.of("files", "urls", "values", "pages")) {
      rules.addAll(Rule.in(RulesTest.class, file));
    }
    return rules;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void buildsAsJekyllDoes(Rule rule, @TempDir Path folder) {
    rule.check(folder);
  }
}
