package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.Header;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Turns arguments into files and reads them. A broken one is reported, and the rest go on. */
final class Inputs {
  /** What a command does with one file. */
  interface Action {
    void accept(Input input) throws IOException;
  }

  private final Registries registries;
  private final boolean back;
  private final Terminal terminal;
  private final String stdinName;
  private final Set<Object> seen = new HashSet<>();
  private boolean failed;

  Inputs(Registries registries, boolean back, Terminal terminal, String stdinName) {
    this.registries = registries;
    this.back = back;
    this.terminal = terminal;
    this.stdinName = stdinName;
  }

  LoaderRegistry loaders() {
    return registries.plain();
  }

  LoaderRegistry loaders(Input input) {
    LoaderRegistry loaders = registries.of(input.path());
    return back ? loaders.backMatter() : loaders;
  }

  boolean lacksPlugins(Input input) {
    return registries.lacksPlugins(input.path());
  }

  Input named(String argument) {
    if (argument.isEmpty()) {
      // Java would take it for the current folder, and an unset shell variable would edit it all.
      throw new DiagnosticException(
          Diagnostic.error("a file's name is empty").withHint("write . for the current folder"));
    }
    return argument.equals("-")
        ? new Input(stdinName, null, true)
        : new Input(argument, Path.of(argument), true);
  }

  /**
   * Visits each file once, a folder's in the order of their names. Returns whether all went well.
   */
  boolean forEach(List<String> arguments, Action action) {
    for (String argument : arguments) {
      visit(named(argument), action);
    }
    return !failed;
  }

  private void visit(Input input, Action action) {
    Path path = input.path();
    try {
      if (path != null && Files.isDirectory(path)) {
        walk(path, action);
      } else if ((input.named() || isCandidate(input))
          && seen.add(path != null && Files.isRegularFile(path) ? path.toRealPath() : input)) {
        action.accept(input);
      }
    } catch (DiagnosticException e) {
      failed = true;
      terminal.report(e.diagnostics());
      terminal.trace(e);
    } catch (IOException e) {
      failed = true;
      terminal.report(Diagnostic.error(reason(e)).in(input.name()));
      terminal.trace(e);
    }
  }

  private void walk(Path folder, Action action) throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted().toList();
    }
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (!name.startsWith(".") && !name.equals("node_modules") && !Files.isSymbolicLink(entry)) {
        Path shown = folder.toString().equals(".") ? Path.of(name) : entry;
        visit(new Input(shown.toString(), shown, false), action);
      }
    }
  }

  /** In a YAML file, two lines of dashes are more likely to part documents than to hold a block. */
  private boolean isCandidate(Input input) throws IOException {
    Path path = Objects.requireNonNull(input.path());
    String name = input.name().toLowerCase(Locale.ROOT);
    if (!Files.isRegularFile(path) || name.endsWith(".yml") || name.endsWith(".yaml")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(LoaderRegistry.SNIFF_BYTES);
      return back ? isText(input, head) : loaders(input).mightHaveFrontMatter(input.name(), head);
    }
  }

  /** Back matter shows nothing at the top of a file, so every file that starts as text is read. */
  private boolean isText(Input input, byte[] head) {
    try {
      return loaders(input).decode(input.name(), head).indexOf('\0') < 0;
    } catch (DiagnosticException notText) {
      // The last character may merely be cut in two.
      return new String(head, StandardCharsets.ISO_8859_1).indexOf('\0') < 0;
    }
  }

  Document read(Input input) throws IOException {
    Path path = input.path();
    if (path != null && Files.isDirectory(path)) {
      throw new DiagnosticException(
          Diagnostic.error("this is a folder")
              .in(input.name())
              .withHint("name one file, or use frontis matter list"));
    }
    LoaderRegistry loaders = loaders(input);
    Document document =
        path == null ? loaders.read(input.name(), terminal.in()) : loaders.read(path);
    terminal.report(document.warnings());
    return document;
  }

  Header readHeader(Input input) throws IOException {
    Path path = input.path();
    LoaderRegistry loaders = loaders(input);
    Header header =
        path == null ? loaders.readHeader(input.name(), terminal.in()) : loaders.readHeader(path);
    terminal.report(header.warnings());
    return header;
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.toString(reason, "this file cannot be read");
  }
}
