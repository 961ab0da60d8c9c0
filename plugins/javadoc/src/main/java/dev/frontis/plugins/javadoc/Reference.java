package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SearchEntry;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.List;
import java.util.Map;

/** What a {@link Folder} documents, and where. URLs have no base path. Thread-safe. */
sealed interface Reference permits JavadocReference, DokkaReference {
  enum Kind {
    TYPE,
    PACKAGE,
    /** A function or a property that belongs to no class. */
    FUNCTION
  }

  /** What has a page and a name; {@code shortName} has the outer classes but not the package. */
  record Entry(Kind kind, String name, String shortName, String file, Reference reference) {
    String url() {
      return reference.folder().url(file);
    }
  }

  /** Reads a folder as Dokka's or as javadoc's, whichever wrote it. */
  static Reference of(Folder folder, Context context) {
    StringBuilder dokkaLists = new StringBuilder();
    for (String file : folder.files().keySet()) {
      String list = Names.file(file).equals("package-list") ? folder.text(file) : "";
      if (list.startsWith("$dokka.format:html")) {
        dokkaLists.append(list).append('\n');
      }
    }
    return dokkaLists.isEmpty() || folder.files().containsKey("element-list")
        ? new JavadocReference(folder)
        : new DokkaReference(folder, dokkaLists.toString(), context);
  }

  /** Returns the objects in a list of JSON, which was taken from one of a folder's files. */
  static List<Map<String, Object>> objects(
      String json, Folder folder, String file, Context context) {
    if (json.isBlank()) {
      return List.of();
    }
    try {
      return Loose.items(context.loaders().readData("list.json", json).value()).stream()
          .map(Loose::map)
          .toList();
    } catch (DiagnosticException e) {
      throw new DiagnosticException(
          Diagnostic.error("the API's list of names is not valid JSON")
              .in(folder.source(file, context))
              .withHint("run javadoc or Dokka again"),
          e);
    }
  }

  Folder folder();

  List<Entry> entries();

  /**
   * Returns the URL of a member, which may have a list of parameter types.
   *
   * @throws DiagnosticException if there is no such member
   */
  String memberUrl(Entry owner, String member);

  /** Returns an entry for each type and for each name of a member, but for constructors. */
  List<SearchEntry> searchEntries(Context context);
}
