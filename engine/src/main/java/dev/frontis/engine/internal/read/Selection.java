package dev.frontis.engine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides which files of the source are content, and to which collection each belongs. */
public abstract class Selection implements Folder.Filter {
  protected final Settings settings;
  private final List<String> included;
  private final List<String> excluded;
  private final Set<String> machinery = new HashSet<>();
  private final Set<Path> pluginSources = new HashSet<>();
  private final List<Place> collections = new ArrayList<>();

  /**
   * Makes the selection of a site.
   *
   * @param never patterns for what is left out besides the site's own {@code exclude}
   * @param templates the folders that hold templates and data, and so no content
   */
  protected Selection(Settings settings, List<String> never, List<String> templates) {
    this.settings = settings;
    included = patterns(settings.config().texts("include"));
    excluded = patterns(settings.config().texts("exclude"));
    excluded.addAll(never);
    excluded.removeAll(included);
    for (Collection collection : settings.collections().values()) {
      collections.add(new Place(collection.label(), collection.folder()));
    }
    machinery.addAll(templates);
    for (Path file : Plugins.sources(settings.places().inputs().get(0))) {
      pluginSources.add(DiskFolder.real(file));
    }
    Path source = settings.places().source();
    for (Path input : settings.places().inputs()) {
      if (input.startsWith(source)) {
        machinery.add(Names.of(source.relativize(input)));
      }
    }
    // The POM that "plugins new" writes for an IDE has the paths of its author's machine.
    SourceFile pom =
        machinery.contains("plugins") ? settings.source().find("plugins/pom.xml") : null;
    if (pom != null && new String(pom.bytes(), UTF_8).contains("frontis-plugins-in-an-ide")) {
      machinery.add(pom.path());
    }
  }

  /**
   * Returns whether a pattern under {@code include} names a path that it does not match as a glob.
   */
  protected boolean alsoIncludes(String pattern, String path) {
    return false;
  }

  /**
   * Returns whether a pattern under {@code exclude} names a path that it does not match as a glob.
   */
  protected abstract boolean alsoExcludes(String pattern, String path);

  /** Returns whether a folder is read though its name starts with an underscore or the like. */
  protected boolean entersAnyway(String folder) {
    return false;
  }

  /** Returns whether a file of this name holds the defaults of its folder. */
  protected boolean isDefaults(String name) {
    return false;
  }

  /** Returns whether a file of a collection is read a second time, as one that lies in none. */
  protected boolean isAlsoLoose(String path) {
    return false;
  }

  /** Returns whether a file or folder of the theme is part of the site. */
  protected abstract boolean takesFromTheme(String path, boolean folder);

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

  /** A folder called "plugins" may hold pages too, so only its plugins are left out. */
  private boolean isMachinery(String path, boolean folder) {
    if (folder) {
      return machinery.contains(path) && !path.equals("plugins");
    }
    return machinery.contains(path)
        || (path.endsWith(".java")
            && pluginSources.contains(DiskFolder.real(settings.places().source().resolve(path))))
        || (path.endsWith(".jar") && machinery.contains(Names.folder(path)));
  }

  protected boolean isIncluded(String path, boolean folder) {
    for (String pattern : included) {
      if (Glob.matches(pattern, path)
          || Glob.matches(pattern, Names.file(path))
          || (folder && pattern.equals(path + "/"))
          || alsoIncludes(pattern, path)) {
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
    return (!special || wanted || (folder && entersAnyway(path))) && !isExcluded(path, folder);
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

  /**
   * Returns whether a config file keeps a file out of the site. What a kind of site or an edition
   * leaves out by itself, such as {@code node_modules}, is not private for that.
   */
  protected boolean isHeldBack(String path) {
    List<String> written = new ArrayList<>();
    for (Config.File file : settings.config().files()) {
      written.addAll(patterns(Loose.texts(file.values().get("exclude"))));
    }
    written.retainAll(excluded);
    for (String part = path; !part.isEmpty(); part = Names.folder(part)) {
      if (excludes(written, part, !part.equals(path))) {
        return !isAskedFor(path, false);
      }
    }
    return false;
  }

  public boolean isExcluded(String path, boolean folder) {
    return excludes(excluded, path, folder);
  }

  private boolean excludes(List<String> patterns, String path, boolean folder) {
    for (String pattern : patterns) {
      if (Glob.matches(pattern, path)
          || alsoExcludes(pattern, path)
          || (folder && pattern.length() == path.length() + 1 && pattern.equals(path + "/"))) {
        return true;
      }
    }
    return false;
  }

  public Place place(String path) {
    if (path.indexOf('_') < 0) {
      return Place.LOOSE;
    }
    for (Place collection : collections) {
      if (Names.isWithin(path, collection.folder())) {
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
    return Place.LOOSE;
  }
}
