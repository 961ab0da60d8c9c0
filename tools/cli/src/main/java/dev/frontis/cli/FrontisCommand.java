package dev.frontis.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command tree, with the options that every command takes. */
@Command(
    name = "frontis",
    description = "Builds a static site from Markdown, Liquid and front matter in any format.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = FrontisCommand.Version.class,
    footer = {
      "  frontis new blog        make a site",
      "  frontis serve blog      preview it as you write",
      "  frontis build blog      write it to blog/output",
      "  frontis build --help    the options and examples of one command",
      "",
      "Exit status: 0 done, 1 bad input, 2 wrong usage."
    })
final class FrontisCommand {
  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Print only results and problems.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      order = 101,
      description = "Print more, with stack traces.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 102,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      order = 103,
      description = "Show the version.")
  boolean version;

  static String versionLine() {
    String frontis = Main.class.getPackage().getImplementationVersion();
    return "frontis " + Objects.toString(frontis, "(unpackaged)");
  }

  /** A class of its own, so that a command which needs no picocli loads none of it. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {versionLine()};
    }
  }
}
