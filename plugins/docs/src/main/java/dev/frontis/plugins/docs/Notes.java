package dev.frontis.plugins.docs;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the published notes and files of a vault by name, as Obsidian does. Thread-safe. */
final class Notes {
  private final Vault vault;
  private volatile @Nullable Index index;

  Notes(Vault vault) {
    this.vault = vault;
  }

  /** Returns a name in the form in which names are compared. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Returns the path of the note or file that a name stands for in the note at {@code from}. */
  @Nullable String find(String name, String from, Context context) {
    if (name.isEmpty()) {
      return from;
    }
    Map<String, String> paths = index(context).paths;
    String fromRoot = key(Names.normalize(name));
    String beside = "/" + key(Names.normalize(Names.join(Names.folder(from), name)));
    for (String key :
        List.of(
            name.startsWith("/") ? "/" + fromRoot : beside,
            "/" + fromRoot,
            fromRoot,
            loose(name))) {
      if (paths.containsKey(key)) {
        return paths.get(key);
      }
    }
    return null;
  }

  /** Returns the note at a path, or null if that is a file of another kind. */
  @Nullable Resource note(String path, Context context) {
    return index(context).notes.get(path);
  }

  NoteOutline outline(Resource note, Context context) {
    Map<String, NoteOutline> outlines = index(context).outlines;
    return outlines.computeIfAbsent(note.path(), unused -> new NoteOutline(note.content()));
  }

  /** Returns the address, with any fragment, of a target whose name stands for {@code path}. */
  String address(String path, Target target, Context context) {
    Resource note = note(path, context);
    String fragment = String.join("#", target.parts());
    if (note != null && !fragment.isEmpty()) {
      fragment =
          target.block().isEmpty()
              ? outline(note, context).idOf(target.parts(), context.site())
              : target.block();
    }
    return context.site().url(path).orElse("/" + Escapes.urlPath(path))
        + (fragment.isEmpty() ? "" : "#" + Escapes.percentEncode(fragment, "-_.~:=&"));
  }

  /** A title or an alias stands in for a name that no file has, and a hyphen for a space. */
  private static String loose(String name) {
    return "\n" + key(name).replace('-', ' ');
  }

  @SuppressWarnings("ReferenceEquality") // Each step of a build shows its own list.
  private Index index(Context context) {
    Index known = index;
    if (known == null || known.resources != context.site().resources()) {
      known = new Index(context.site(), above(context.source()));
      index = known;
    }
    return known;
  }

  /** Returns the way from a vault around the source to the source, which its links start with. */
  private String above(Path source) {
    String root = vault.roots().get(0);
    return root.startsWith("..")
        ? Names.of(source.resolve(root).normalize().relativize(source))
        : "";
  }

  private static final class Index {
    final List<Resource> resources;
    final Map<String, Resource> notes = new HashMap<>();
    final Map<String, NoteOutline> outlines = new ConcurrentHashMap<>();

    /** Each path under itself with a slash before it, and under each of its ends. */
    final Map<String, String> paths = new HashMap<>();

    Index(Site site, String above) {
      resources = site.resources();
      for (Resource page : resources) {
        if (page.hasOutput() && site.isMarkdown(page.path())) {
          notes.putIfAbsent(page.path(), page);
        }
      }
      List<String> all = new ArrayList<>(notes.keySet());
      for (StaticFile file : site.files()) {
        // A photo that is not copied may still be shown as a smaller copy.
        Media kind = Media.of(file.path());
        if (kind != Media.OBSIDIAN && (file.hasOutput() || kind == Media.IMAGE)) {
          all.add(file.path());
        }
      }
      // Of several with one name, the least deep wins.
      all.sort(
          Comparator.comparing((String path) -> path.split("/", -1).length)
              .thenComparing(path -> path));
      for (String path : all) {
        add(path, path, above);
        Resource note = notes.get(path);
        if (note != null) {
          add(Names.withoutSuffix(path), path, above);
          paths.putIfAbsent(loose(Names.stem(path)), path);
          for (String key : List.of("aliases", "title")) {
            for (String alias : Loose.texts(note.data().get(key))) {
              paths.putIfAbsent(loose(alias), path);
            }
          }
        }
      }
    }

    private void add(String name, String path, String above) {
      paths.putIfAbsent("/" + key(name), path);
      String whole = "/" + key(Names.join(above, name));
      for (int slash = 0; slash >= 0; slash = whole.indexOf('/', slash + 1)) {
        paths.putIfAbsent(whole.substring(slash + 1), path);
      }
    }
  }
}
