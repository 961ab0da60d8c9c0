package dev.frontis.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.PackedFolder;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.gemfile.internal.GemSource;
import dev.frontis.gemfile.internal.Gemfile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

  private final SiteFolder folder;
  private final Path site;

  Themes(SiteFolder folder) {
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
      return new Theme(
          PackedFolder.ofResources("dev/frontis/engine/theme/", "(built-in theme)"),
          null,
          List.of());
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
  boolean isInSite(String name) {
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
    Theme theme = inFolder(folder.installed().require(entry));
    return entry.needs().isEmpty()
        ? theme
        : new Theme(theme.files(), theme.location(), Gems.plugins(entry.needs()));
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
  @Nullable Theme copyOfRemote(String remote) {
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
    for (Path jar : children(folder.plugins())) {
      if (jar.toString().endsWith(".jar")) {
        PackedFolder files = PackedFolder.ofJar(jar, "themes/" + name + "/", folder.shownReal(jar));
        if (!files.isEmpty()) {
          return new Theme(files, jar, List.of());
        }
      }
    }
    return null;
  }

  private @Nullable Theme gem(String name) throws IOException {
    // An installed gem is not the one that the Gemfile takes from a folder or a repository.
    GemSource.Kind kind = Gemfile.in(site).sourcesOf(name).get(0).kind();
    boolean unpacked = kind == GemSource.Kind.GITHUB || kind == GemSource.Kind.ELSEWHERE;
    List<Path> homes = unpacked ? List.of() : gemHomes();
    Path lock = site.resolve("Gemfile.lock");
    if (Files.isRegularFile(lock)) {
      String locked =
          name + "-" + Gems.lockedVersion(new String(Files.readAllBytes(lock), UTF_8), name);
      for (Path home : homes) {
        Path gem = home.resolve("gems").resolve(Names.file(locked));
        if (isTheme(gem)) {
          return inFolder(gem);
        }
      }
    }
    for (Path home : homes) {
      Path newest = null;
      for (Path gem : children(home.resolve("gems"))) {
        int[] version = version(gem, name);
        if (version.length > 0
            && isTheme(gem)
            && (newest == null || Arrays.compare(version, version(newest, name)) > 0)) {
          newest = gem;
        }
      }
      if (newest != null) {
        return inFolder(newest);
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

  /** Returns the numbers of "name-1.2.3", or none if the folder is not a gem of that name. */
  private static int[] version(Path gem, String name) {
    String file = gem.getFileName().toString();
    if (!file.startsWith(name + "-") || !file.substring(name.length() + 1).matches("\\d[\\w.]*")) {
      return new int[0];
    }
    return Arrays.stream(file.substring(name.length() + 1).split("\\.", -1))
        .mapToInt(part -> part.matches("\\d{1,9}") ? Integer.parseInt(part) : -1)
        .toArray();
  }

  private List<Path> gemHomes() {
    List<Path> homes = new ArrayList<>(children(site.resolve("vendor/bundle/ruby")));
    homes.add(site.resolve("vendor"));
    for (String variable : List.of("GEM_HOME", "GEM_PATH")) {
      for (String path : System.getenv().getOrDefault(variable, "").split(File.pathSeparator, -1)) {
        if (!path.isEmpty()) {
          homes.add(Path.of(path));
        }
      }
    }
    String user = System.getProperty("user.home");
    for (String parent :
        List.of(
            user + "/.gem/ruby",
            user + "/.local/share/gem/ruby",
            "/var/lib/gems",
            "/usr/local/lib/ruby/gems",
            "/usr/lib/ruby/gems",
            "/opt/homebrew/lib/ruby/gems",
            "/usr/share/rubygems-integration")) {
      homes.addAll(children(Path.of(parent)));
    }
    for (String rubies :
        List.of(".rbenv/versions", ".asdf/installs/ruby", ".local/share/mise/installs/ruby")) {
      for (Path ruby : children(Path.of(user, rubies))) {
        homes.addAll(children(ruby.resolve("lib/ruby/gems")));
      }
    }
    homes.addAll(children(Path.of(user, ".rvm/gems")));
    return homes;
  }

  private Theme inFolder(Path place) throws IOException {
    Path real = place.toRealPath();
    List<String> gems = List.of();
    List<Path> gemspecs = new ArrayList<>(children(real));
    gemspecs.add(real.resolve("../../specifications/" + real.getFileName() + ".gemspec"));
    for (Path gemspec : gemspecs) {
      if (gemspec.toString().endsWith(".gemspec") && Files.isRegularFile(gemspec)) {
        gems = Gems.neededBy(new String(Files.readAllBytes(gemspec), UTF_8));
      }
    }
    return new Theme(new DiskFolder(real, folder.shownReal(real), real, List.of()), real, gems);
  }

  private static List<Path> children(Path folder) {
    List<Path> children = new ArrayList<>();
    for (String name : DiskFolder.names(folder)) {
      children.add(folder.resolve(name));
    }
    return children;
  }
}
