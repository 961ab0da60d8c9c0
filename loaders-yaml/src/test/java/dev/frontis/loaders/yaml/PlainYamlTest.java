package dev.frontis.loaders.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the short cut accepts, the parser must read alike: values, spellings and places. */
class PlainYamlTest {
  private static final List<String> WORDS =
      List.of(
          "tea",
          "tea",
          "é",
          "🍵",
          " ",
          "no",
          "~",
          "1.10",
          "-7",
          "2024-03-05",
          ":",
          ": ",
          " #",
          "#",
          "'",
          "\"",
          "\\",
          "\n",
          "\t",
          "- ",
          "---",
          "...",
          "[",
          "]",
          "{",
          "}",
          ",",
          "*",
          "&",
          "!",
          "|",
          ">",
          "%",
          "<<",
          "?",
          "\u0085",
          "\u00A0",
          "\u2028");

  @Test
  void agreesWithTheParserOnRandomLines() {
    Random random = new Random(20261221);
    int tries = Integer.getInteger("seeds", 300) * 100;
    int accepted = 0;
    for (int i = 0; i < tries; i++) {
      StringBuilder yaml = new StringBuilder();
      for (int n = 1 + random.nextInt(4); n > 0; n--) {
        String form = of(random, "%s", "%s", "", "", "'%s'", "\"%s\"", "[a, %s]", "|", ">", ">-");
        yaml.append(of(random, "", "", "", "  ", "  ", "- ", "  - ", " ", "\n", "#"))
            .append(of(random, "k" + n + ": ", "k" + n + ": ", "é 🍵" + n + ":", words(random), ""))
            .append(form.replace("%s", words(random)))
            .append(n > 1 ? "\n" : of(random, "\n", "\n", "", "\n\n"));
      }
      accepted += check(yaml.toString()) ? 1 : 0;
    }
    assertThat(accepted).isGreaterThan(tries / 10);
  }

  @Test
  void agreesWithTheParserOnTheYamlSuite() throws IOException {
    String suites = System.getProperty("suites");
    assumeTrue(suites != null, "-Dsuites is not set");
    Path root = Path.of(System.getProperty("frontis.root", ".."));
    String json = Files.readString(root.resolve(suites).resolve("yaml-test-suite.json"));
    int accepted = 0;
    for (JsonElement test : JsonParser.parseString(json).getAsJsonArray()) {
      accepted += check(test.getAsJsonObject().get("yaml").getAsString()) ? 1 : 0;
    }
    assertThat(accepted).isPositive();
  }

  private static boolean check(String yaml) {
    FrontMatter quick = PlainYaml.read(Source.of("case.yaml", yaml));
    if (quick == null) {
      return false;
    }
    List<Object> full;
    try {
      full = YamlParser.documents(Source.of("case.yaml", yaml));
    } catch (DiagnosticException e) {
      throw new AssertionError("only the parser refuses: " + yaml, e);
    }
    FrontMatter expected = full.isEmpty() ? FrontMatter.empty() : (FrontMatter) full.get(0);
    assertThat(facts(quick, "", quick)).as(yaml).isEqualTo(facts(expected, "", expected));
    return true;
  }

  private static List<Object> facts(FrontMatter root, String path, Object value) {
    List<Object> facts = new ArrayList<>(List.of(path, root.position(path)));
    String prefix = path.isEmpty() ? "" : path + ".";
    if (value instanceof FrontMatter map) {
      map.forEach((key, item) -> facts.add(facts(root, prefix + key.replace(".", "\\."), item)));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        facts.add(facts(root, prefix + i, list.get(i)));
      }
    } else {
      facts.addAll(Arrays.asList(value, root.getString(path)));
    }
    return facts;
  }

  private static String words(Random random) {
    return Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
        .limit(random.nextInt(4))
        .collect(Collectors.joining());
  }

  private static String of(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
