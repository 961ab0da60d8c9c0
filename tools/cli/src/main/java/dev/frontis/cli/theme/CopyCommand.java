package dev.frontis.cli.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.install.ThemeParts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "copy",
    description = "Put a part of the theme into the site, to change it there. No file is replaced.",
    footer = {
      "  frontis theme copy header             by its name",
      "  frontis theme copy assets/theme.css   by its path",
      "  frontis theme copy _layouts my-site   all that the site lacks of a folder"
    })
final class CopyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PART",
      description = "A file or folder of the theme. Without it, the parts are listed.")
  String part = "";

  @Mixin SiteOptions options = new SiteOptions();

  CopyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ThemeParts parts = ThemeParts.of(options.toBuilder(terminal).build());
    if (part.isEmpty()) {
      return refuse("name the part to copy", "these are the parts:", parts, 2);
    }
    List<String> folder = parts.within(part);
    List<String> named = folder.isEmpty() ? parts.named(part) : folder;
    if (named.isEmpty()) {
      List<String> names = new ArrayList<>(parts.paths());
      parts.paths().forEach(path -> names.add(Names.stem(path)));
      String hint = Spelling.hint(part, names, "these are its parts:");
      return refuse("the theme has no part \"" + part + "\"", hint, parts, 1);
    }
    if (folder.isEmpty() && named.size() > 1) {
      terminal.report(
          Diagnostic.error("\"" + part + "\" names several parts")
              .withHint("choose one: " + String.join(", ", named)));
      return 1;
    }
    if (parts.keepTheme(named.get(0))) {
      terminal.note(
          "Wrote "
              + ThemeParts.CONFIG
              + ", so that the folder keeps its theme beside layouts of its own.");
    }
    for (String path : named) {
      if (!folder.isEmpty() && parts.isTaken(path)) {
        terminal.note("Kept the site's own " + parts.shown(path) + ".");
      } else {
        parts.copy(path);
        terminal.out().println(Terminal.harmless(parts.shown(path)));
      }
    }
    return 0;
  }

  private int refuse(String message, String hint, ThemeParts parts, int status) {
    terminal.report(Diagnostic.error(message).withHint(hint));
    terminal.print(ListCommand.lines(parts));
    return status;
  }
}
