package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the pages of a site from their parts. A manual is often one document that includes its
 * chapters, whose references to one another only hold there; so a chapter is not a page of its own,
 * unless it has a title and another document links to it.
 */
final class Pages implements SiteHook {
  private static final Pattern LINK =
      Pattern.compile(
          "(?:xref:|link:|<<)([^\\s\\[#,<>:]{1,500}?)(?:\\.adoc|\\.asciidoc|\\.html|#)");

  private final Map<String, String> attributes;
  private final Map<String, String> owners = new ConcurrentHashMap<>();
  private final Map<String, String> titles = new ConcurrentHashMap<>();

  Pages(Map<String, String> attributes) {
    this.attributes = attributes;
  }

  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  @Override
  public int order() {
    return Phase.FIRST;
  }

  /** Returns the path of the page that shows a file: its own, or one that includes it, or null. */
  @Nullable String showing(String path) {
    return titles.containsKey(path) ? path : owners.get(path);
  }

  /** Returns the title of the AsciiDoc page at a path, or "". */
  String title(String path) {
    return titles.getOrDefault(path, "");
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    Map<String, Resource> documents = new TreeMap<>();
    for (Resource resource : resources) {
      if (AsciiDocLoader.isAsciiDoc(resource.path())) {
        documents.put(resource.path(), resource);
      }
    }
    Map<String, Map<String, Boolean>> includes = new TreeMap<>();
    documents.forEach(
        (path, it) -> includes.put(path, IncludeScanner.scan(it, attributes, context)));
    Lazy<Set<String>> linked = new Lazy<>(() -> linkedAsPages(documents, includes));
    Map<String, Set<String>> parts = new TreeMap<>();
    Set<String> included = new HashSet<>();
    includes.forEach(
        (path, files) -> {
          Set<String> found = new HashSet<>(files.keySet());
          found.removeIf(
              file -> isPage(documents.get(file), files.getOrDefault(file, true), linked));
          parts.put(path, found);
          included.addAll(found);
        });
    // Files that only include each other stay pages, so that Asciidoctor reports the circle.
    parts.forEach(
        (path, found) -> {
          if (!included.contains(path)) {
            found.forEach(part -> owners.putIfAbsent(part, path));
          }
        });
    documents.forEach(
        (path, document) -> {
          if (!owners.containsKey(path)) {
            titles.put(path, Loose.text(document.data().get("title"), ""));
          }
        });
    return resources.stream().filter(it -> !owners.containsKey(it.path())).toList();
  }

  private static boolean isPage(@Nullable Resource file, boolean whole, Lazy<Set<String>> linked) {
    if (file == null) {
      return false;
    }
    Preamble preamble = Preamble.of(file);
    if (preamble.ownPage() || Names.stem(file.path()).equals("index")) {
      return true;
    }
    // A document from which another only quotes is still a document.
    return HeaderParser.parse(preamble.text()).entries().containsKey("doctitle")
        && (!whole || linked.get().contains(Names.withoutSuffix(file.path())));
  }

  /** Returns the paths, less their extensions, that are linked to from outside any one book. */
  private static Set<String> linkedAsPages(
      Map<String, Resource> documents, Map<String, Map<String, Boolean>> includes) {
    Set<String> included = new HashSet<>();
    includes.values().forEach(files -> included.addAll(files.keySet()));
    Set<String> linked = new HashSet<>();
    documents.forEach(
        (path, document) -> {
          Set<String> own = new HashSet<>();
          includes
              .getOrDefault(path, Map.of())
              .keySet()
              .forEach(it -> own.add(Names.withoutSuffix(it)));
          Matcher link = LINK.matcher(included.contains(path) ? "" : document.content());
          while (link.find()) {
            String target = Names.normalize(Names.join(Names.folder(path), link.group(1)));
            if (!own.contains(target)) {
              linked.add(target);
            }
          }
        });
    return linked;
  }
}
