package dev.frontis.cli;

import dev.frontis.cli.terminal.Terminal;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags of {@code jekyll serve} that ask for what a preview does anyway, or never does. */
final class JekyllServeFlags {
  private static final String HTTP = "the preview speaks HTTP only";
  private static final String AT_ONCE = "the browser reloads as soon as a change is read";
  private static final Map<String, String> REASONS =
      Map.of(
          "--no-watch",
          "the preview always follows changes",
          "--profile",
          "use frontis build --profile",
          "--ssl-cert",
          HTTP,
          "--ssl-key",
          HTTP,
          "--show-dir-listing",
          "the preview serves the site's files only",
          "--skip-initial-build",
          "a page is rendered when it is requested",
          "--livereload-ignore",
          AT_ONCE,
          "--livereload-min-delay",
          AT_ONCE,
          "--livereload-max-delay",
          AT_ONCE,
          "--livereload-port",
          "live reload uses the preview's own port");

  @Option(
      names = {"-w", "--watch"},
      hidden = true)
  boolean watch;

  @Option(
      names = {"-l", "--livereload"},
      hidden = true)
  boolean liveReload;

  @Option(names = "--profile", hidden = true)
  boolean profile;

  @Option(
      names = {"--show-dir-listing", "--show_dir_listing"},
      hidden = true)
  boolean listing;

  @Option(
      names = {"--skip-initial-build", "--skip_initial_build"},
      hidden = true)
  boolean skipBuild;

  @Option(
      names = {"--ssl-cert", "--ssl_cert"},
      arity = "0..1",
      hidden = true)
  String certificate = "";

  @Option(
      names = {"--ssl-key", "--ssl_key"},
      arity = "0..1",
      hidden = true)
  String key = "";

  @Option(
      names = {"--livereload-ignore", "--livereload_ignore"},
      hidden = true)
  String ignore = "";

  @Option(
      names = {"--livereload-min-delay", "--livereload_min_delay"},
      arity = "0..1",
      hidden = true)
  String minDelay = "";

  @Option(
      names = {"--livereload-max-delay", "--livereload_max_delay"},
      arity = "0..1",
      hidden = true)
  String maxDelay = "";

  @Option(
      names = {"--livereload-port", "--livereload_port"},
      arity = "0..1",
      hidden = true)
  String reloadPort = "";

  /** Names each flag of the parsed {@code serve} command that has no effect. */
  static void report(CommandSpec serve, Terminal terminal) {
    List<OptionSpec> given = serve.commandLine().getParseResult().matchedOptions();
    for (OptionSpec option : given) {
      String reason = REASONS.get(option.names()[0]);
      if (reason != null) {
        JekyllFlags.noEffect(option.names()[0], reason, terminal);
      }
    }
  }
}
