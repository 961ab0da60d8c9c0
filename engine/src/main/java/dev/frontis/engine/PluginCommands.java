package dev.frontis.engine;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Command;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.pipeline.Pipeline;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.pipeline.Snapshot;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.pipeline.Workspace;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Finds and runs the command of a plugin. */
final class PluginCommands {
  private PluginCommands() {}

  static OptionalInt run(
      BuildOptions options,
      String name,
      List<String> arguments,
      PrintWriter out,
      Consumer<Diagnostic> listener) {
    try (Workspace workspace = Frontis.workspace(options)) {
      // A mistyped command must not be blamed on the config, or leave a folder in the site.
      if (!workspace.mayHaveCommands()) {
        return OptionalInt.empty();
      }
      // A mistyped command should not have to wait for a whole site to be read.
      if (find(Setup.of(workspace).extensions(), name).isEmpty()) {
        return OptionalInt.empty();
      }
      Snapshot site = Pipeline.load(workspace, Set.of(), settings -> {});
      Command command = find(site.extensions(), name).orElseThrow();
      Set<Diagnostic> earlier = Set.copyOf(site.problems().list());
      AtomicInteger status = new AtomicInteger();
      site.extensions()
          .run(command, context -> status.set(command.run(List.copyOf(arguments), out, context)));
      List<Diagnostic> own = new ArrayList<>(site.problems().list());
      own.removeAll(earlier);
      SourceLines.add(own, site.reader().registry()).forEach(listener);
      return OptionalInt.of(own.stream().anyMatch(Diagnostic::isError) ? 1 : status.get());
    } catch (DiagnosticException e) {
      SourceLines.add(e.diagnostics(), null).forEach(listener);
      return OptionalInt.of(1);
    } finally {
      out.flush();
    }
  }

  private static Optional<Command> find(Extensions extensions, String name) {
    return extensions.all(Command.class).stream().filter(it -> it.name().equals(name)).findFirst();
  }
}
