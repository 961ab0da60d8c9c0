package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.internal.support.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files of a site's theme, wherever that is kept, and their places in the site. */
public final class ThemeParts {
  public static final String CONFIG = "frontis.config.yml";

  private static final List<String> FOLDERS =
      List.of("_layouts", "_components", "_includes", "_data", "_locales", "_sass", "assets");

  private final Settings settings;
  private final Map<String, SourceFile> files = new TreeMap<>();

  private ThemeParts(Settings settings) {
    this.settings = settings;
    // A source that keeps its templates in a hidden folder publishes all else as it is.
    boolean apart = settings.folder("layouts_dir").startsWith(".");
    for (Folder layer : settings.layers().subList(1, settings.layers().size())) {
      for (SourceFile file : layer.walk("", ThemeParts::isPart, new Problems(false))) {
        if (!apart || inSource(file.path()).startsWith(".") || file.path().startsWith("assets/")) {
          files.putIfAbsent(file.path(), file);
        }
      }
    }
  }

  /**
   * Finds the theme of a site.
   *
   * @throws DiagnosticException if the config is broken, or the site has no theme
   */
  public static ThemeParts of(BuildOptions options) {
    BuildOptions look = options.toBuilder().cache(false).build();
    try (Workspace workspace = new Workspace(look, Progress.NONE)) {
      ThemeParts parts = new ThemeParts(Setup.of(workspace).settings());
      if (parts.files.isEmpty()) {
        throw new DiagnosticException(
            Diagnostic.error("the site has no theme to copy from")
                .withHint(
                    "name one in its config, as in \"theme: frontis\"; \"frontis install\" gets one that is missing"));
      }
      return parts;
    }
  }

  /** A theme's repository also has its own manual, tests and scripts, which a site does not use. */
  private static boolean isPart(String path, boolean folder) {
    String top = path.split("/", -1)[0];
    if (Names.file(path).startsWith(".")) {
      return false;
    }
    boolean page = path.endsWith(".html") || path.endsWith(".liquid");
    return FOLDERS.contains(top) || (!top.startsWith("_") && (folder ? path.equals(top) : page));
  }

  /** Returns the path of each part within the theme, in order. */
  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  /**
   * Returns the parts that a name may mean: the one at that path, or else those whose paths end in
   * it, with or without their extensions.
   */
  public List<String> named(String name) {
    String wanted = Names.normalize(name.replace('\\', '/'));
    if (files.containsKey(wanted)) {
      return List.of(wanted);
    }
    List<String> found = new ArrayList<>();
    for (String path : files.keySet()) {
      String rooted = "/" + path;
      if (rooted.endsWith("/" + wanted) || Names.withoutSuffix(rooted).endsWith("/" + wanted)) {
        found.add(path);
      }
    }
    return found;
  }

  /** Returns the parts at any depth in a folder of the theme. */
  public List<String> within(String folder) {
    String start = Names.normalize(folder.replace('\\', '/')) + "/";
    return files.keySet().stream().filter(path -> path.startsWith(start)).toList();
  }

  /** Returns where a site's own file takes the place of a part, as a user would type it. */
  public String shown(String path) {
    return settings.shown(inSource(path));
  }

  /** Returns whether the site has anything at the place of a part. */
  public boolean isTaken(String path) {
    return taker(path) != null;
  }

  /** A layout, a data file or a page stands for the theme's in any format. */
  private @Nullable String taker(String path) {
    boolean byStem =
        !List.of("assets", "_sass", "_includes", "_components").contains(path.split("/", -1)[0]);
    String own = inSource(path);
    for (String name : DiskFolder.names(place(path).resolveSibling(""))) {
      boolean sameStem = Names.stem(name).equals(Names.stem(own)) && name.contains(".");
      boolean sameHome = own.equals("index.html") && Names.stem(name).equalsIgnoreCase("README");
      if (name.equals(Names.file(own)) || (byStem && sameStem) || sameHome) {
        return Names.join(Names.folder(own), name);
      }
    }
    return null;
  }

  /**
   * Copies a part into the site.
   *
   * @throws DiagnosticException if its place is taken, or cannot be written
   */
  public void copy(String path) {
    Path place = place(path);
    String taker = taker(path);
    if (taker != null) {
      throw refusal(
          "the site already has this file",
          settings.shown(taker),
          "edit it, or move it away to get the theme's again");
    }
    Path existing = place;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    Path real = existing == null ? place : DiskFolder.real(existing);
    if (!real.startsWith(settings.places().site())
        && !real.startsWith(settings.places().source())) {
      throw refusal(
          "this place lies outside the site",
          shown(path),
          "copy the part by hand if you mean it to");
    }
    write(place, Objects.requireNonNull(files.get(path)).bytes(), shown(path));
  }

  /**
   * Writes a config that keeps the built-in theme, if the site is a bare folder and a part is a
   * layout. A folder with layouts and no config is taken for another kind of site.
   *
   * @return whether it wrote {@link #CONFIG}
   * @throws DiagnosticException if the site has a config, to which its author must add that
   */
  public boolean keepTheme(String path) {
    boolean declared = false;
    for (Config.File file : settings.config().files()) {
      declared |= file.values().containsKey("bare_folder");
    }
    if (declared
        || !path.startsWith("_layouts/")
        || !settings.config().flag("bare_folder", false)) {
      return false;
    }
    Path site = settings.places().site();
    if (DiskFolder.names(site).stream().anyMatch(name -> name.startsWith("frontis.config."))) {
      throw refusal(
          "a layout would cost this site its theme",
          shown(path),
          "first add \"bare_folder: true\" and \"theme: frontis\" to its config");
    }
    write(site.resolve(CONFIG), "bare_folder: true\ntheme: frontis\n".getBytes(UTF_8), CONFIG);
    return true;
  }

  private static void write(Path place, byte[] bytes, String shown) {
    try {
      Files.createDirectories(place.resolveSibling(""));
      Files.write(place, bytes, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      String message =
          "cannot write this file: " + e.getClass().getSimpleName() + ": " + e.getMessage();
      throw new DiagnosticException(
          Diagnostic.error(message).in(shown).withHint("its folder must be writable"), e);
    }
  }

  private static DiagnosticException refusal(String message, String file, String hint) {
    return new DiagnosticException(Diagnostic.error(message).in(file).withHint(hint));
  }

  private Path place(String path) {
    return settings.places().source().resolve(inSource(path)).normalize();
  }

  /** A site may keep its layouts and the like in folders of other names. */
  private String inSource(String path) {
    String top = path.split("/", -1)[0];
    String key = top.substring(1) + "_dir";
    String folder = top;
    if (top.equals("_sass")) {
      folder = Loose.text(settings.config().get("sass.sass_dir"), top);
    } else if (top.startsWith("_") && Settings.FOLDER_KEYS.contains(key)) {
      folder = settings.folder(key);
    }
    return Names.normalize(folder + path.substring(top.length()));
  }
}
