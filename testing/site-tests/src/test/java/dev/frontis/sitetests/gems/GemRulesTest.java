package dev.frontis.sitetests.gems;

import dev.frontis.engine.testing.Rule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The results in "documented" follow each gem's documentation and source; all others are what
 * Jekyll 4.3.1 wrote with the real gem.
 */
class GemRulesTest {
  static List<Rule> rules() throws IOException {
    List<Rule> rules = new ArrayList<>();
    for (String file : List.of("plugins", "archives", "paginate-v2", "html", "documented")) {
      rules.addAll(Rule.in(GemRulesTest.class, file));
    }
    return rules;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void buildsAsTheGemDoes(Rule rule, @TempDir Path folder) {
    rule.check(folder);
  }
}
