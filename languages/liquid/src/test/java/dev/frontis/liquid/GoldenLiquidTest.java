package dev.frontis.liquid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Runs the Golden Liquid suite, each case in the syntax mode that it asks for. */
class GoldenLiquidTest {
  /** Every case that fails, so that a new miss or a fixed one shows. */
  private static final List<String> MISSES = List.of();

  private record Suite(List<Case> tests) {}

  private record Case(
      String name,
      String template,
      Map<String, Object> data,
      Map<String, String> templates,
      String result,
      List<String> results,
      boolean invalid,
      List<String> tags) {}

  @Test
  void missesOnlyTheListedCases() throws IOException {
    String suites = System.getProperty("suites");
    assumeTrue(suites != null, "-Dsuites is not set");
    Path file =
        Path.of(System.getProperty("frontis.root", "."))
            .resolve(suites)
            .resolve("golden-liquid.json");
    List<Case> cases =
        new GsonBuilder()
            .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
            .create()
            .fromJson(Files.readString(file), Suite.class)
            .tests();
    Map<String, String> misses = new TreeMap<>();
    for (Case test : cases) {
      String fault = fault(test);
      if (fault != null) {
        misses.put(test.name(), test.template() + " gave " + fault);
      }
    }
    assertThat(cases).hasSize(1054);
    assertThat(misses.keySet()).as("%s", misses).containsExactlyInAnyOrderElementsOf(MISSES);
  }

  private static String fault(Case test) {
    boolean strict =
        test.tags() != null && (test.tags().contains("strict") || test.tags().contains("strict2"));
    Map<String, String> partials = test.templates() == null ? Map.of() : test.templates();
    Liquid liquid =
        Liquid.builder()
            .syntax(strict ? Liquid.Syntax.STRICT : Liquid.Syntax.LAX)
            .partials(
                (name, context) ->
                    partials.containsKey(name) ? context.liquid().parse(partials.get(name)) : null)
            .build();
    try {
      String output =
          liquid.parse(test.template()).render(test.data() == null ? Map.of() : test.data());
      boolean right =
          test.results() == null ? output.equals(test.result()) : test.results().contains(output);
      return right ? null : "'" + output + "'";
    } catch (LiquidException e) {
      // An exception with a cause is an accident in our code, not a diagnosis.
      return test.invalid() && e.getCause() == null ? null : e.toString();
    }
  }
}
