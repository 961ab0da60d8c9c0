package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Shows an address in the user's browser. */
final class Browser {
  private Browser() {}

  static void open(URI address, Terminal terminal) {
    List<String> command = new ArrayList<>(opener(terminal));
    command.add(address.toASCIIString());
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      terminal.report(
          Diagnostic.warning("cannot run " + command.get(0) + " to open a browser")
              .withHint("set BROWSER to the program, or open the address yourself"));
    }
  }

  private static List<String> opener(Terminal terminal) {
    String chosen = terminal.variable("BROWSER");
    String system = System.getProperty("os.name");
    if (chosen != null) {
      return List.of(chosen);
    }
    return system.startsWith("Windows")
        ? List.of("rundll32", "url.dll,FileProtocolHandler")
        : List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}
