package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  private static CommandLine tree() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Commands.tree(
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of(), false), "");
  }

  private static Stream<CommandLine> below(CommandLine command) {
    return command.getSubcommands().values().stream()
        .distinct()
        .flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }

  static Stream<String> commands() {
    return below(tree()).map(command -> command.getCommandSpec().qualifiedName());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExample(String command) {
    Cli help = Cli.run((Object[]) (command.substring("frontis ".length()) + " -h").split(" "));
    assertThat(help.status()).isZero();
    assertThat(help.out())
        .startsWith("Usage: " + command)
        .containsSubsequence("Examples:", command);
  }

  @Test
  void manualNamesEveryCommandAndEveryOptionOfASite() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("frontis.root"), "docs/commands.md"));
    assertThat(commands()).allMatch(manual::contains);
    assertThat(
            Stream.of("build", "serve", "check")
                .flatMap(
                    name -> tree().getSubcommands().get(name).getCommandSpec().options().stream())
                .map(OptionSpec::names)
                .flatMap(Stream::of)
                .map(name -> name.replace('_', '-')))
        .allMatch(name -> manual.replace('_', '-').contains("`" + name));
  }
}
