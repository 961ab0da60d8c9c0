package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.PackedFolder;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.gemfile.internal.InstalledGems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the theme that a config names: the built-in one, a folder, a JAR or an unpacked gem. */
public final class Themes {
  public static final String BUILT_IN = "frontis";
  private static final List<String> PARENTS = List.of("", "themes/", "_themes/", "vendor/");

  /**
   * A theme that was found.
   *
   * @param location its folder or JAR; null for one that is built in
   * @param gems the plugins on which it depends
   */
  public record Theme(Folder files, @Nullable Path location, List<String> gems) {}

  /** These files never change, so all builds of a preview share one reading of them. */
  private static final class BuiltIn {
    static final Folder FILES =
        PackedFolder.ofResources("dev/frontis/engine/theme/", "(built-in theme)");
  }

  private final SiteFolder folder;
  private final Path site;

  public Themes(SiteFolder folder) {
    this.folder = folder;
    this.site = folder.real();
  }

  /**
   * Returns the theme of that name or path.
   *
   * @throws DiagnosticException with no place, if there is none
   */
  Theme find(String name) {
    if (name.equals(BUILT_IN)) {
      return new Theme(BuiltIn.FILES, null, List.of());
    }
    try {
      Theme theme = inSite(name);
      LockEntry locked = folder.installed().lock().find(LockEntry.Kind.GEM, name);
      if (theme == null) {
        theme = locked != null ? installed(locked) : gem(name);
      }
      return theme != null ? theme : standIn(name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static DiagnosticException unreadable(String name, IOException e) {
    return new DiagnosticException(
        Diagnostic.error("cannot read the theme \"" + name + "\": " + e.getMessage())
            .withHint("replace the damaged file"),
        e);
  }

  /** Returns whether the theme needs no installing. */
  public boolean isInSite(String name) {
    try {
      return name.equals(BUILT_IN)
          || inSite(name) != null
          || Files.isRegularFile(site.resolve(name + ".gemspec"));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private @Nullable Theme inSite(String name) throws IOException {
    for (String parent : PARENTS) {
      Path place = site.resolve(name.startsWith("/") ? name : parent + name);
      if (isTheme(place)) {
        return inFolder(place);
      }
      for (Path jar : List.of(place, Path.of(place + ".jar"))) {
        if (jar.toString().endsWith(".jar") && Files.isRegularFile(jar)) {
          return new Theme(PackedFolder.ofJar(jar, "", folder.shownReal(jar)), jar, List.of());
        }
      }
    }
    return inPlugins(name);
  }

  private Theme installed(LockEntry entry) throws IOException {
    Path place = folder.installed().require(entry);
    return entry.needs().isEmpty() ? inFolder(place) : inFolder(place, entry.needs());
  }

  /** Returns the config's {@code remote_theme}, or "". */
  public static String remoteName(Config config) {
    String remote = config.text("remote_theme").strip();
    return remote.equals("false") ? "" : remote;
  }

  /** Returns the site's copy of a {@code remote_theme}, else the one that is locked, else null. */
  @Nullable Theme findRemote(String text) {
    Theme copy = copyOfRemote(text);
    if (copy != null || folder.installed().lock().all(LockEntry.Kind.GITHUB).isEmpty()) {
      return copy;
    }
    RemoteTheme remote = RemoteTheme.parse(text);
    LockEntry locked = folder.installed().lock().find(LockEntry.Kind.GITHUB, remote.repository());
    try {
      return locked != null && locked.get(LockEntry.REF).equals(remote.ref())
          ? installed(locked)
          : null;
    } catch (IOException e) {
      throw unreadable(text, e);
    }
  }

  /** Returns the site's own copy of a {@code remote_theme}, "owner/name@ref", if it has one. */
  public @Nullable Theme copyOfRemote(String remote) {
    String name = Names.file(remote.split("@", -1)[0]);
    for (String parent : PARENTS.subList(1, PARENTS.size())) {
      if (!name.isEmpty() && isTheme(site.resolve(parent + name))) {
        return find(parent + name);
      }
    }
    return null;
  }

  private static boolean isTheme(Path folder) {
    for (String part : List.of("_layouts", "_components", "_includes", "_sass", "assets")) {
      if (Files.isDirectory(folder.resolve(part))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Theme inPlugins(String name) throws IOException {
    for (String file : DiskFolder.names(folder.plugins())) {
      if (file.endsWith(".jar")) {
        Path jar = folder.plugins().resolve(file);
        PackedFolder files = PackedFolder.ofJar(jar, "themes/" + name + "/", folder.shownReal(jar));
        if (!files.isEmpty()) {
          return new Theme(files, jar, List.of());
        }
      }
    }
    return null;
  }

  private @Nullable Theme gem(String name) throws IOException {
    for (Path gem : InstalledGems.find(name, site, folder.installed().gemfile())) {
      if (isTheme(gem)) {
        return inFolder(gem);
      }
    }
    // A theme's own repository is a site that names itself.
    if (Files.isRegularFile(site.resolve(name + ".gemspec"))) {
      return inFolder(site);
    }
    return null;
  }

  private Theme standIn(String name) {
    String resources = folder.rules().standInFor(name);
    if (!resources.isEmpty()) {
      return new Theme(PackedFolder.ofResources(resources, "(plain theme)"), null, List.of());
    }
    throw new DiagnosticException(
        Diagnostic.error("cannot find the theme \"" + name + "\"")
            .withHint(
                Installed.CURE
                    + ", or copy its _layouts, _includes, _sass and assets into _themes/"
                    + name
                    + "/ (from its repository, or with \"gem unpack "
                    + name
                    + "\"); or use the built-in one, \"frontis\""));
  }

  private Theme inFolder(Path place) throws IOException {
    return inFolder(place, InstalledGems.neededBy(place.toRealPath()));
  }

  private Theme inFolder(Path place, List<String> needs) throws IOException {
    Path real = place.toRealPath();
    List<String> plugins = new ArrayList<>(needs);
    plugins.removeIf(gem -> !gem.startsWith("jekyll-") && !gem.equals("jemoji"));
    return new Theme(new DiskFolder(real, folder.shownReal(real), real, List.of()), real, plugins);
  }
}
