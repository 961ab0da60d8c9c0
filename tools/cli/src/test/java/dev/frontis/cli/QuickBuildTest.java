package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class QuickBuildTest {
  private final Terminal terminal =
      new Terminal(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          OutputStream.nullOutputStream(),
          Map.of(),
          false);
  private final List<OptionSpec> options =
      Commands.tree(terminal, "build")
          .getSubcommands()
          .get("build")
          .getCommandSpec()
          .options()
          .stream()
          .filter(option -> !option.hidden())
          .toList();

  /** Returns whether the quick parser took the line, having checked that picocli reads it alike. */
  private boolean takenAlike(String... args) {
    QuickBuild quick = new QuickBuild(terminal);
    if (!quick.parse(args)) {
      return false;
    }
    CommandLine full = Commands.tree(terminal, "build");
    full.parseArgs(args);
    assertThat(List.of(quick.root, quick.build))
        .as(Arrays.toString(args))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a == b, Terminal.class)
        .isEqualTo(List.of(full.getCommand(), full.getSubcommands().get("build").getCommand()));
    return true;
  }

  @Test
  void takesEverySpellingOfEveryOption() {
    for (OptionSpec option : options) {
      for (String name : option.names()) {
        if (option.arity().max() == 0) {
          assertThat(takenAlike("build", name, "site")).as(name).isEqualTo(!option.usageHelp());
        } else {
          assertThat(takenAlike("build", name, "a,b", "site")).as(name).isTrue();
          assertThat(takenAlike("build", "site", name + "=a=b")).as(name).isTrue();
        }
      }
    }
  }

  @Test
  void whateverItTakesPicocliReadsAlike() {
    List<String> values =
        List.of(
            "", "a b", "a,b", "@a", "\"a\"", "true", "false", "-", "--", "-1", "=", "build", "é");
    Random random = new Random(9);
    int taken = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<String> args = new ArrayList<>(List.of("build"));
      for (int n = random.nextInt(4); n >= 0; n--) {
        String[] names = options.get(random.nextInt(options.size())).names();
        String name = names[random.nextInt(names.length)];
        String value = values.get(random.nextInt(values.size()));
        switch (random.nextInt(5)) {
          case 0 -> args.add(value);
          case 1 -> args.add(name);
          case 2 -> args.add(name + (random.nextBoolean() ? "=" : "") + value);
          default -> args.addAll(List.of(name, value));
        }
      }
      taken += takenAlike(args.toArray(String[]::new)) ? 1 : 0;
    }
    assertThat(taken).isGreaterThan(100);
  }

  @Test
  void leavesWrongUsageToPicocli() {
    assertThat(takenAlike("build", "-q", "-v")).isFalse();
    assertThat(takenAlike("build", "a", "b")).isFalse();
    assertThat(takenAlike("build", "-d")).isFalse();
    assertThat(takenAlike("build", "--base-path", "a", "--baseurl", "b")).isFalse();
    assertThat(takenAlike("build", "--unpublished")).isFalse();
    assertThat(takenAlike("check")).isFalse();
  }
}
