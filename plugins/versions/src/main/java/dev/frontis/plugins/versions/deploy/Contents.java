package dev.frontis.plugins.versions.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of the branch while the next commit is put together. */
final class Contents {
  private static final String INDEX = "index.html";

  private final Trees trees;
  private final List<String> prefix;

  /** The top of the branch, and then each folder of the prefix. */
  private final List<Map<String, Entry>> levels = new ArrayList<>();

  Contents(Trees trees, @Nullable String commit, List<String> prefix) {
    this.trees = trees;
    this.prefix = prefix;
    levels.add(trees.list(commit));
    for (String name : prefix) {
      Entry next = folder().get(name);
      if (next != null && !next.isFolder()) {
        throw Refusal.of("\"" + name + "\" is not a folder on the branch", "use another prefix");
      }
      levels.add(trees.list(next == null ? null : next.id()));
    }
  }

  /** Returns the folder that is published into, to read or to change. */
  Map<String, Entry> folder() {
    return levels.get(levels.size() - 1);
  }

  VersionList versions() {
    Entry file = folder().get(VersionList.FILE);
    return file == null ? new VersionList(List.of()) : VersionList.read(trees.read(file));
  }

  void setVersions(VersionList versions) {
    folder().put(VersionList.FILE, trees.write(Entry.FILE, versions.toJson()));
  }

  /** Returns the files of a version by path, or none if its folder is missing. */
  Map<String, Entry> filesOf(String version) {
    Entry entry = folder().get(version);
    return entry != null && entry.isFolder() ? trees.files(entry.id()) : Map.of();
  }

  boolean hasIndex() {
    return folder().containsKey(INDEX);
  }

  Optional<String> defaultVersion() {
    return Optional.ofNullable(folder().get(INDEX))
        .flatMap(index -> Redirects.folder(new String(trees.read(index), UTF_8)));
  }

  void setDefault(String name, String template) {
    folder().put(INDEX, trees.write(Entry.FILE, Redirects.page(template, name + "/")));
  }

  /** Returns the path of a list of versions that would be lost with the folder's present files. */
  Optional<String> versionsLostTo(Entry site) {
    Map<String, Entry> old = trees.files(trees.write(folder()).id());
    Map<String, Entry> fresh = trees.files(site.id());
    for (Map.Entry<String, Entry> file : old.entrySet()) {
      String path = file.getKey();
      if (Names.file(path).equals(VersionList.FILE)) {
        try {
          for (Version version : VersionList.read(trees.read(file.getValue())).all()) {
            String folder = Names.join(Names.folder(path), version.name()) + "/";
            if (hasFolder(old, folder) && !hasFolder(fresh, folder)) {
              return Optional.of(path);
            }
          }
        } catch (DiagnosticException e) {
          // This is a damaged list, unless the site has a file of its own by this name.
          if (!fresh.containsKey(path)) {
            return Optional.of(path);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean hasFolder(Map<String, Entry> files, String folder) {
    return files.keySet().stream().anyMatch(path -> path.startsWith(folder));
  }

  /** Puts a site in place of all that the folder has, but for the name of its domain. */
  void replaceWith(Entry site) {
    folder().keySet().removeIf(name -> !name.equals("CNAME"));
    folder().putAll(trees.list(site.id()));
  }

  /** A host looks for the name of the domain at the top only, and not in a version's folder. */
  void adoptDomainOf(Entry site) {
    levels.get(0).computeIfAbsent("CNAME", trees.list(site.id())::get);
  }

  /** Keeps GitHub Pages from running Jekyll on what is built already. */
  void markAsBuilt() {
    levels.get(0).computeIfAbsent(".nojekyll", name -> trees.write(Entry.FILE, ""));
  }

  /** Stores the folders, and returns the top one. */
  Entry write() {
    for (int depth = prefix.size(); depth > 0; depth--) {
      levels.get(depth - 1).put(prefix.get(depth - 1), trees.write(levels.get(depth)));
    }
    return trees.write(levels.get(0));
  }
}
