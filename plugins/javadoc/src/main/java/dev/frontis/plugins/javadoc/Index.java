package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the page of a class or a package, and the anchor of a member, by name. Thread-safe. */
final class Index {
  /** A class or a package; {@code shortName} has the outer classes but not the package. */
  private record Entry(String name, String shortName, String file) {}

  private final JavadocFolder folder;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Map<String, Members> members = new ConcurrentHashMap<>();

  /** {@code packageList} has a package on each line, under the line of its module if it has one. */
  Index(JavadocFolder folder, String packageList) {
    this.folder = folder;
    Map<String, String> packages = new HashMap<>();
    String module = "";
    for (String line : packageList.lines().map(String::strip).toList()) {
      if (line.startsWith("module:")) {
        module = line.substring("module:".length());
      } else if (line.equalsIgnoreCase("unnamed package")) {
        packages.put("", "");
      } else if (!line.isEmpty()) {
        packages.put(Names.join(module, line.replace('.', '/')), line);
      }
    }
    for (String file : folder.files().keySet()) {
      String owner = packages.get(Names.folder(file));
      String stem = Names.stem(file);
      if (owner != null && file.endsWith("/package-summary.html")) {
        entries.put(owner, new Entry(owner, owner, file));
      } else if (owner != null && file.endsWith(".html") && !stem.contains("-")) {
        String name = owner.isEmpty() ? stem : owner + "." + stem;
        entries.put(name, new Entry(name, stem, file));
      }
    }
  }

  /**
   * Returns the URL, with the base path, of a reference such as {@code Pot#pour(int)}.
   *
   * @throws DiagnosticException if it names nothing, or several classes
   */
  String url(String reference, Context context) {
    String[] parts = reference.strip().split("#", 2);
    Entry entry = find(parts[0]);
    String page = context.basePath() + folder.url() + Escapes.urlPath(entry.file);
    if (parts.length == 1) {
      return page;
    }
    String anchor =
        members
            .computeIfAbsent(entry.file, file -> Members.of(folder.text(file)))
            .anchor(entry.shortName, parts[1]);
    return page + "#" + Escapes.percentEncode(anchor, "(),._-$:");
  }

  private Entry find(String name) {
    Entry whole = entries.get(name);
    if (whole != null) {
      return whole;
    }
    List<Entry> found = entries.values().stream().filter(it -> it.shortName.equals(name)).toList();
    if (found.isEmpty()) {
      found = entries.values().stream().filter(it -> it.name.endsWith("." + name)).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      List<String> known =
          entries.values().stream().flatMap(it -> List.of(it.shortName, it.name).stream()).toList();
      throw new DiagnosticException(
          Diagnostic.error("the Javadoc has no class or package \"" + name + "\"")
              .withHint(Spelling.hint(name, known, "correct the name, or run javadoc again")));
    }
    throw new DiagnosticException(
        Diagnostic.error("the Javadoc has more than one \"" + name + "\"")
            .withHint("write " + String.join(" or ", found.stream().map(Entry::name).toList())));
  }
}
