package dev.frontis.engine.internal.read;

import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.files.Folder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides which files of the source are content, and to which collection each belongs. */
final class Selection implements Folder.Filter {
  /**
   * Where a file stands in the site.
   *
   * @param folder the folder of its collection, such as "blog/_posts"; "" for a loose file
   */
  record Place(String collection, String folder) {
    boolean isDraft() {
      return Names.file(folder).equals("_drafts");
    }
  }

  static final Place LOOSE = new Place(Collection.PAGES, "");

  private final Settings settings;
  private final List<String> included;
  private final List<String> excluded;
  private final Set<String> machinery = new HashSet<>();
  private final List<Place> collections = new ArrayList<>();

  Selection(Settings settings) {
    this.settings = settings;
    included = patterns(settings.config().texts("include"));
    excluded = patterns(settings.config().texts("exclude"));
    excluded.addAll(settings.conventions().excluded());
    excluded.removeAll(included);
    for (Collection collection : settings.collections().values()) {
      collections.add(new Place(collection.label(), collection.folder()));
    }
    // Jekyll publishes such a folder unless its name starts with an underscore.
    if (!settings.isJekyll()) {
      for (String key : Settings.FOLDER_KEYS) {
        machinery.add(settings.folder(key));
      }
    }
    Path source = settings.places().source();
    for (Path input : settings.places().inputs()) {
      if (input.startsWith(source)) {
        machinery.add(source.relativize(input).toString().replace('\\', '/'));
      }
    }
  }

  private static List<String> patterns(List<String> written) {
    List<String> patterns = new ArrayList<>();
    for (String pattern : written) {
      String plain = pattern.startsWith("/") ? pattern.substring(1) : pattern;
      if (!plain.isEmpty()) {
        patterns.add(plain);
      }
    }
    return patterns;
  }

  @Override
  public boolean accept(String path, boolean folder) {
    if (isMachinery(path, folder)) {
      return false;
    }
    return isIncluded(path, folder)
        || (folder && leadsToIncluded(path))
        || (isOrdinary(path, folder) && parentIsOrdinary(path));
  }

  /** A folder called "plugins" may hold pages too, so only its JARs are left out. */
  private boolean isMachinery(String path, boolean folder) {
    if (folder) {
      return machinery.contains(path) && !path.equals("plugins");
    }
    return machinery.contains(path)
        || (path.endsWith(".jar") && machinery.contains(Names.folder(path)));
  }

  boolean isIncluded(String path, boolean folder) {
    for (String pattern : included) {
      if (Glob.matches(pattern, path)
          || Glob.matches(pattern, Names.file(path))
          || (folder && pattern.equals(path + "/"))
          || (settings.isJekyll() && Names.file(path).startsWith(pattern))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether {@code include} names a path, or a folder that holds it. */
  boolean isAskedFor(String path, boolean folder) {
    return !path.isEmpty() && (isIncluded(path, folder) || isAskedFor(Names.folder(path), true));
  }

  private boolean isOrdinary(String path, boolean folder) {
    String name = Names.file(path);
    boolean special =
        "._#~".indexOf(name.charAt(0)) >= 0 || name.endsWith("~") || name.endsWith(".");
    boolean wanted = folder ? place(path + "/").folder().equals(path) : isDefaults(name);
    return (!special || wanted || (folder && isDeepInCollection(path)))
        && !isExcluded(path, folder);
  }

  /** In a collection Jekyll minds the name of the first folder and of the file, and no other. */
  private boolean isDeepInCollection(String folder) {
    String parent = Names.folder(folder);
    return settings.isJekyll()
        && Names.file(folder).startsWith("_")
        && !place(parent).folder().isEmpty()
        && !place(parent).folder().equals(parent);
  }

  /** Returns whether Jekyll also reads a file of a collection as a loose one, being told to. */
  boolean isAlsoLoose(String path) {
    Place place = place(path);
    return settings.isJekyll()
        && !place.collection().equals(Collection.PAGES)
        && isIncluded(place.folder(), true);
  }

  boolean isDefaults(String name) {
    return !settings.isJekyll() && name.startsWith("_defaults.");
  }

  boolean leadsToIncluded(String folder) {
    for (String pattern : included) {
      if (pattern.startsWith(folder + "/")) {
        return true;
      }
    }
    return false;
  }

  /** A folder that is entered only on the way to an included file gives up nothing else. */
  private boolean parentIsOrdinary(String path) {
    String parent = Names.folder(path);
    return parent.isEmpty()
        || !leadsToIncluded(parent)
        || isIncluded(parent, true)
        || (isOrdinary(parent, true) && parentIsOrdinary(parent));
  }

  /** Jekyll takes a pattern as a prefix too, so that "README" covers README.md. */
  boolean isExcluded(String path, boolean folder) {
    for (String pattern : excluded) {
      if (Glob.matches(pattern, path)
          || (settings.isJekyll() ? path.startsWith(pattern) : Names.isWithin(path, pattern))
          || (folder && pattern.length() == path.length() + 1 && pattern.equals(path + "/"))) {
        return true;
      }
    }
    return false;
  }

  Place place(String path) {
    if (path.indexOf('_') < 0) {
      return LOOSE;
    }
    for (Place collection : collections) {
      if (Names.isWithin(path, collection.folder)) {
        return collection;
      }
    }
    if (Names.isWithin(path, settings.folder("collections_dir"))) {
      for (String name : List.of("/_posts/", "/_drafts/")) {
        int at = ("/" + path).indexOf(name);
        if (at >= 0) {
          return new Place(Collection.POSTS, path.substring(0, at + name.length() - 2));
        }
      }
    }
    return LOOSE;
  }
}
