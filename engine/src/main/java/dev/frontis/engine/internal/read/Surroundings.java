package dev.frontis.engine.internal.read;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Settings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** What the source folder may hold besides the site, judged by the names around its config. */
public enum Surroundings {
  /** The folder is the site's alone. */
  NONE,
  /** A program's code may lie among the site's files. */
  CODE,
  /** The folder is a program's, and the site is its Markdown and what that refers to. */
  PROJECT;

  private static final List<String> SITE_FOLDERS =
      List.of("_layouts", "_includes", "_components", "_posts", "_pages", "_data");

  static Surroundings of(Settings settings) {
    Path site = settings.places().site();
    boolean atRoot = settings.places().source().equals(site);
    if (BareFolder.is(settings)) {
      return PROJECT;
    } else if (!atRoot && !settings.places().source().equals(site.resolve("src"))) {
      return NONE;
    }
    List<String> names = DiskFolder.names(site);
    boolean arranged = !atRoot || !Collections.disjoint(names, SITE_FOLDERS);
    if (!arranged && hasBuildFile(names)) {
      return PROJECT;
    }
    for (String name : names) {
      if (FileKinds.buildsProgram(name) || (!arranged && name.equals(".git"))) {
        return CODE;
      }
    }
    return NONE;
  }

  /** Returns whether a folder with these names is built by some tool, as a site may be too. */
  public static boolean hasBuildFile(List<String> names) {
    for (String name : names) {
      if (FileKinds.buildsProgram(name) || name.equals("package.json") || name.equals("Makefile")) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a static file is published only if something refers to it. */
  boolean needsReference(String path, Settings settings) {
    if (this == PROJECT) {
      boolean code =
          !BareFolder.is(settings) && path.startsWith("src/") && !FileKinds.isMedia(path);
      return code || !FileKinds.isServed(path);
    }
    boolean inSrc = !settings.places().source().equals(settings.places().site());
    return this == CODE && FileKinds.isCode(Names.join(inSrc ? "src" : "", path));
  }
}
