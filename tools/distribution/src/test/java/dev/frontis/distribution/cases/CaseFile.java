package dev.frontis.distribution.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.distribution.cases.Case.Expectation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file of cases, in the form that CONTRIBUTING.md describes. */
final class CaseFile {
  private static final Pattern REPEATED = Pattern.compile("(\\d+) times (\".*\")");
  private static final Pattern ARGUMENT = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|\\S+");

  private CaseFile() {}

  /** A line that it does not know is an error, so that a slip cannot turn an expectation off. */
  static List<Case> read(String name, String text) {
    List<Case> cases = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int at = 0; at < lines.size(); ) {
      int number = at + 1;
      String line = lines.get(at++);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      List<String> below = new ArrayList<>();
      while (at < lines.size() && lines.get(at).startsWith("  ")) {
        below.add(lines.get(at++).substring(2));
      }
      try {
        String[] parts = pair(line, ": ");
        require(
            below.isEmpty() || parts[0].matches("file|binary|plugin|output"),
            "it takes no indented lines");
        if (parts[0].equals("case")) {
          cases.add(new Case(parts[1], number));
        } else {
          require(!cases.isEmpty(), "it stands before the first case");
          add(cases.get(cases.size() - 1), parts[0], parts[1], below);
        }
      } catch (RuntimeException e) {
        throw new IllegalArgumentException(name + ":" + number + ": " + e.getMessage(), e);
      }
    }
    for (Case each : cases) {
      if (each.commands().isEmpty()) {
        each.commands().add(List.of("build"));
      }
      if (each.statuses().isEmpty()) {
        each.statuses().add(0);
      }
    }
    return cases;
  }

  private static void add(Case to, String key, String value, List<String> below) {
    switch (key) {
      case "why" -> {}
      case "file" -> to.inputs().add(file(value, text(below).getBytes(UTF_8)));
      case "binary" ->
          to.inputs().add(file(value, Base64.getDecoder().decode(String.join("", below))));
      case "plugin" -> {
        String source = text(below);
        to.inputs().add(site -> PluginJar.write(place(site, value), source));
      }
      case "link" -> {
        String[] ends = pair(value, " -> ");
        to.inputs().add(site -> Files.createSymbolicLink(place(site, ends[0]), Path.of(ends[1])));
      }
      case "env" -> to.environment().put(pair(value, "=")[0], pair(value, "=")[1]);
      case "run" ->
          to.commands().add(ARGUMENT.matcher(value).results().map(it -> word(it.group())).toList());
      case "exit" -> {
        for (String status : value.split(" or ", -1)) {
          to.statuses().add(Integer.valueOf(status));
        }
      }
      default -> to.expectations().add(expectation(key, value, below));
    }
  }

  private static Expectation expectation(String key, String value, List<String> below) {
    return switch (key) {
      case "says" ->
          (outcome, site) -> assertThat(outcome.messages()).containsPattern(pattern(value));
      case "never says" ->
          (outcome, site) -> assertThat(outcome.messages()).doesNotContainPattern(pattern(value));
      case "stderr" -> (outcome, site) -> assertThat(outcome.err()).containsPattern(pattern(value));
      case "prints" -> {
        String[] field = pair(value, " = ");
        String wanted = ExactJson.normal(field[1]);
        yield (outcome, site) ->
            assertThat(ExactJson.field(outcome.out(), field[0])).as(field[0]).isEqualTo(wanted);
      }
      case "no output" -> (outcome, site) -> assertThat(site.resolve(value)).doesNotExist();
      case "output" -> output(value, below);
      default -> throw new IllegalArgumentException("no line starts with \"" + key + "\"");
    };
  }

  private static Expectation output(String path, List<String> below) {
    List<Pattern> has = new ArrayList<>();
    List<Pattern> lacks = new ArrayList<>();
    for (String line : below) {
      String[] parts = pair(line, ": ");
      require(parts[0].matches("has|lacks"), "an output takes only \"has\" and \"lacks\"");
      (parts[0].equals("has") ? has : lacks).add(pattern(parts[1]));
    }
    return (outcome, site) -> {
      assertThat(site.resolve(path)).isRegularFile();
      String text = new String(Files.readAllBytes(site.resolve(path)), UTF_8);
      has.forEach(it -> assertThat(text).as(path).containsPattern(it));
      lacks.forEach(it -> assertThat(text).as(path).doesNotContainPattern(it));
    };
  }

  private static Case.Input file(String path, byte[] bytes) {
    return site -> Files.write(place(site, path), bytes);
  }

  private static Path place(Path site, String path) throws IOException {
    Files.createDirectories(site.resolve(path).getParent());
    return site.resolve(path);
  }

  private static String text(List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      Matcher repeated = REPEATED.matcher(line);
      if (line.equals("|") || line.startsWith("| ")) {
        text.append(line.substring(Math.min(2, line.length()))).append('\n');
      } else if (repeated.matches()) {
        text.append(word(repeated.group(2)).repeat(Integer.parseInt(repeated.group(1))));
      } else {
        require(line.startsWith("\""), "a line of a file starts with \"| \" or is in quotes");
        text.append(word(line));
      }
    }
    return text.toString();
  }

  private static String word(String written) {
    return written.startsWith("\"") ? ExactJson.string(written) : written;
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(
        regex, Pattern.DOTALL | Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS);
  }

  private static String[] pair(String text, String between) {
    int at = text.indexOf(between);
    require(at > 0, "\"" + between + "\" is missing");
    return new String[] {text.substring(0, at), text.substring(at + between.length())};
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
