package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.matter.MatterCommand;
import dev.frontis.cli.plugins.InstallCommand;
import dev.frontis.cli.plugins.PluginsCommand;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.cli.theme.ThemeCommand;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command tree, as picocli parses and runs it. */
final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          NewCommand.class,
          ServeCommand.class,
          BuildCommand.class,
          InstallCommand.class,
          CheckCommand.class,
          CleanCommand.class,
          DeployCommand.class,
          ThemeCommand.class,
          PluginsCommand.class,
          MatterCommand.class,
          CompletionCommand.class);

  private Commands() {}

  static int execute(Terminal terminal, String... args) {
    CommandLine line = tree(terminal, args.length == 0 ? "" : args[0]);
    if (args.length > 0 && !args[0].startsWith("-") && mayBeOfPlugin(line, List.of(args))) {
      BuildOptions here = BuildOptions.builder(Path.of("")).build();
      OptionalInt status =
          runPlugin(here, args[0], List.of(args).subList(1, args.length), terminal);
      if (status.isPresent()) {
        return status.getAsInt();
      }
    }
    FrontisCommand root = line.getCommand();
    line.setExecutionStrategy(
        parsed -> {
          if (root.quiet && root.verbose) {
            throw new ParameterException(line, "-q and -v exclude each other");
          }
          terminal.setVerbosity(root.quiet, root.verbose);
          return new CommandLine.RunLast().execute(parsed);
        });
    int status = line.execute(args);
    line.getOut().flush();
    return status;
  }

  /** Sites had commands named "deploy" and "theme" before Frontis did, and keep them. */
  private static boolean mayBeOfPlugin(CommandLine line, List<String> args) {
    return List.of(DeployCommand.NAME, ThemeCommand.NAME).contains(args.get(0))
        ? !args.contains("--safe")
        : !line.getSubcommands().containsKey(args.get(0));
  }

  /** Returns the exit status of a plugin's command, or nothing if the site has none of the name. */
  static OptionalInt runPlugin(
      BuildOptions site, String name, List<String> arguments, Terminal terminal) {
    PrintWriter out = new PrintWriter(terminal.out(), false, UTF_8);
    return Frontis.run(site, name, arguments, out, terminal::report);
  }

  /** Reading a command's annotations is slow, so a tree that has {@code wanted} has no other. */
  static CommandLine tree(Terminal terminal, String wanted) {
    CommandLine line = new CommandLine(new FrontisCommand(), new Factory(terminal));
    List<Class<?>> named =
        ALL.stream().filter(c -> c.getAnnotation(Command.class).name().equals(wanted)).toList();
    (named.isEmpty() ? ALL : named).forEach(line::addSubcommand);
    style(line);
    return line.setOut(new PrintWriter(terminal.out(), false, UTF_8))
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, args) -> wrongUsage(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, terminal));
  }

  private static void style(CommandLine line) {
    line.getCommandSpec()
        .usageMessage()
        .width(100)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    if (line.getCommandSpec().usageMessage().footer().length > 0) {
      line.getCommandSpec().usageMessage().footerHeading("%nExamples:%n");
    }
    line.getSubcommands().values().forEach(Commands::style);
  }

  private static int wrongUsage(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    String message = Objects.toString(e.getMessage(), "wrong usage");
    String hint = "see " + command.getCommandSpec().qualifiedName() + " --help";
    if (e instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && !command.getSubcommands().isEmpty()) {
        message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'";
      }
      if (!unmatched.getSuggestions().isEmpty()) {
        hint = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "? " + hint;
      }
    }
    terminal.report(Diagnostic.error(message).withHint(hint));
    if (!(e instanceof UnmatchedArgumentException) && !command.getSubcommands().isEmpty()) {
      terminal.print("\n" + command.getUsageMessage());
    }
    return 2;
  }

  /** Hands the terminal to each command whose constructor asks for it. */
  private record Factory(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (List.of(constructor.getParameterTypes()).equals(List.of(Terminal.class))) {
          constructor.setAccessible(true);
          return type.cast(constructor.newInstance(terminal));
        }
      }
      return CommandLine.defaultFactory().create(type);
    }
  }
}
