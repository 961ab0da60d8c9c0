package dev.frontis.cli.plugins;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Table;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.ExtensionList;
import dev.frontis.engine.Frontis;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "list",
    description = "Show a site's extensions in the order in which a build asks them.",
    footer = {"  frontis plugins list my-site", "  frontis plugins list --plugins target"})
final class ListCommand implements Callable<Integer> {
  private static final List<String> HEADINGS = List.of("KIND", "NAME", "JAR", "VERSION", "READS");

  private final Terminal terminal;

  @Mixin SiteOptions options = new SiteOptions();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ExtensionList list = Frontis.extensions(options.toBuilder(terminal).build());
    if (!list.entries().isEmpty()) {
      List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
      list.entries().forEach(entry -> rows.add(row(entry)));
      terminal.out().print(Table.of(rows));
      // Warnings are to come after the table.
      terminal.out().flush();
    }
    return terminal.report(list.diagnostics());
  }

  private static List<String> row(ExtensionList.Entry entry) {
    String jar = entry.jar().isEmpty() ? "built in" : entry.jar();
    return Stream.of(entry.kind(), entry.name(), jar, entry.version(), entry.reads())
        .map(Terminal::harmless)
        .toList();
  }
}
