package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** A command that changes files: all of them or, if one cannot be changed, none. */
abstract class EditCommand extends LoaderCommand {
  private record Change(Input input, Document before, Document after) {
    boolean isReal() {
      return !after.text().equals(before.text());
    }
  }

  @Option(names = "--dry-run", order = 10, description = "Print a diff, and change nothing.")
  private boolean dryRun;

  EditCommand(Terminal terminal) {
    super(terminal);
  }

  /** Applies {@code edit} to each named file, and to those in folders that have front matter. */
  final int edit(Inputs inputs, List<String> files, UnaryOperator<Document> edit)
      throws IOException {
    List<Change> changes = new ArrayList<>();
    boolean possible =
        inputs.forEach(
            files,
            input -> {
              Document document = inputs.read(input);
              if (input.named() || document.loader().isPresent()) {
                Change change = new Change(input, document, edit.apply(document));
                if (document.loader().isEmpty() && change.isReal() && inputs.lacksPlugins(input)) {
                  throw refusal(
                      change,
                      "this file may have front matter that only the broken plugin reads",
                      "mend the plugin, or add --no-site to give the file a new block");
                }
                checkWritable(change);
                changes.add(change);
              }
            });
    if (!possible) {
      terminal.note("No file was changed.");
      return 1;
    }
    changes.forEach(this::reportLosses);
    if (dryRun) {
      changes.forEach(this::printDiff);
    } else {
      write(changes);
    }
    if (changes.size() != 1 || changes.get(0).input().path() != null) {
      long count = changes.stream().filter(Change::isReal).count();
      String total = changes.size() + (changes.size() == 1 ? " file." : " files.");
      terminal.note((dryRun ? "Would change " : "Changed ") + count + " of " + total);
    }
    return 0;
  }

  /** Asked before anything is written, so that a dry run and a real one name every such file. */
  private static void checkWritable(Change change) throws IOException {
    Path path = change.input().path();
    if (path == null || !change.isReal()) {
      return;
    }
    if (!Files.isRegularFile(path)) {
      throw refusal(change, "this is not an ordinary file", "use - to edit a stream");
    }
    if (!Files.isWritable(path)) {
      throw refusal(change, "this file is read-only", "make it writable, or leave it out");
    }
    if (!Files.isWritable(path.toRealPath().resolveSibling("."))) {
      throw refusal(
          change,
          "this file's folder is read-only",
          "make it writable: the file is replaced whole");
    }
  }

  private static DiagnosticException refusal(Change change, String message, String hint) {
    return new DiagnosticException(
        Diagnostic.error(message).in(change.input().name()).withHint(hint));
  }

  /** The warnings that have a line come from reading, and were reported then. */
  private void reportLosses(Change change) {
    for (Diagnostic warning : change.after().warnings()) {
      if (warning.line() == 0 && !change.before().warnings().contains(warning)) {
        terminal.report(warning);
      }
    }
  }

  private void printDiff(Change change) {
    terminal
        .out()
        .print(Diff.unified(change.input().name(), change.before().text(), change.after().text()));
  }

  private void write(List<Change> changes) throws IOException {
    Map<Path, Document> files = new LinkedHashMap<>();
    for (Change change : changes) {
      Path path = change.input().path();
      if (path != null && change.isReal()) {
        files.put(path, change.after());
      }
    }
    Document.writeAll(files);
    for (Change change : changes) {
      if (change.input().path() == null) {
        terminal.out().writeBytes(change.after().bytes());
      }
    }
  }
}
