package dev.frontis.cli.matter;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Header;
import dev.frontis.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List the files that have front matter, with some of their values.",
    footer = {
      "  frontis matter list _posts --fields title,tags",
      "  frontis matter list . --where 'date >= 2024-01-01 and not draft' --format csv"
    })
final class ListCommand extends LoaderCommand {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = FILES)
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "EXPR",
      order = 1,
      description = "A condition on keys, with == != < <= > >= contains, and, or, not.")
  private @Nullable String where;

  @Option(
      names = "--fields",
      paramLabel = "KEY",
      split = ",",
      order = 2,
      description = "The keys to show. Default: title and date in a table, else all.")
  private List<String> fields = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 3,
      description = "table (the default), json or csv.")
  private Listing.Format format = Listing.Format.TABLE;

  ListCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Inputs inputs) {
    Predicate<FrontMatter> wanted;
    try {
      wanted = where == null ? values -> true : Where.parse(where);
    } catch (DiagnosticException wrongUsage) {
      terminal.report(wrongUsage.diagnostics());
      return 2;
    }
    Listing listing = new Listing(fields.stream().map(String::strip).toList());
    boolean read =
        inputs.forEach(
            files,
            input -> {
              Header header = inputs.readHeader(input);
              if (header.format().isPresent() && wanted.test(header.frontMatter())) {
                listing.add(input.name(), header.frontMatter());
              }
            });
    terminal.out().print(listing.as(format));
    return read ? 0 : 1;
  }
}
