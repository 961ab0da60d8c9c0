package dev.frontis.engine;

import dev.frontis.api.Diagnostic;
import java.util.List;

/** The extensions that a build of a site would use. Immutable. */
public final class ExtensionList {
  /**
   * One extension in one role: a class that implements two extension points has two entries.
   *
   * @param kind the extension point in words, such as "loader", "data format" or "render hook"
   * @param jar as {@link dev.frontis.api.plugin.Origin#jar()} gives it: "" for a built-in
   * @param version the plugin's or that of Frontis; "" if it is not known
   * @param reads a loader's HEADER; the file extensions of a converter, a data format or a template
   *     engine; a command's description; else ""
   */
  public record Entry(String kind, String name, String jar, String version, String reads) {}

  private final List<Entry> entries;
  private final List<Diagnostic> diagnostics;

  ExtensionList(List<Entry> entries, List<Diagnostic> diagnostics) {
    this.entries = List.copyOf(entries);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /**
   * Returns the kinds in the order of a build, and each kind in the order in which it is asked.
   * What is disabled or replaced is left out. Empty if the plugins or the config are broken.
   */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the problems of the plugins and the config, such as loaders that overlap. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
