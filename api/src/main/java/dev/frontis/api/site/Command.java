package dev.frontis.api.site;

import java.io.PrintWriter;
import java.util.List;

/**
 * A subcommand: {@code frontis NAME ARGUMENTS}, run in the folder of a site that has the plugin. Of
 * Frontis's own commands, only {@code deploy} can be replaced. The site is read first, and nothing
 * is written.
 */
public interface Command extends SiteExtension {
  /** Returns one line that says what the command does, for {@code frontis plugins list}. */
  String description();

  /**
   * Runs the command, once and on one thread. An error that it reports or throws gives the status
   * 1.
   *
   * @param arguments all that follows the command's name
   * @param out standard output, which is for results
   * @return the exit status: 0 when done, 1 for bad input and 2 for wrong usage
   */
  int run(List<String> arguments, PrintWriter out, Context context);
}
