package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the files that settings and pages name, which may lie anywhere in the project. */
public final class ProjectFiles {
  private ProjectFiles() {}

  /** Returns the way from {@code docs_dir} to a path that starts at the folder of the config. */
  public static String fromConfig(String path, Context context) {
    try {
      return Names.of(context.source().relativize(context.siteFolder().resolve(path).normalize()));
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          Diagnostic.error("\"" + path + "\" is no path in the project"), e);
    }
  }

  /**
   * Finds a file by its path from {@code docs_dir}.
   *
   * @throws DiagnosticException if it would lie outside the project
   */
  public static @Nullable SiteFile find(String path, Context context) {
    // Without git or a build file, a docs_dir beside the config's folder is all of the project.
    if (!context.siteFolder().startsWith(context.project())) {
      String config = fromConfig("", context) + "/";
      if (path.startsWith(config)) {
        return context.readFromSiteFolder(path.substring(config.length())).orElse(null);
      }
    }
    SiteFile file = context.read(path).orElse(null);
    return file == null || file.inTheme() ? null : file;
  }

  /**
   * Returns the paths, from {@code docs_dir}, of the files and folders of the project that match a
   * pattern with {@code *}, {@code **}, {@code ?}, square brackets and braces. Only a pattern that
   * starts with a dot matches a hidden name.
   */
  public static Set<String> matching(String pattern, Context context) {
    Set<String> found = new TreeSet<>();
    Deque<String> patterns = new ArrayDeque<>(List.of(pattern));
    for (int made = 0; !patterns.isEmpty(); made++) {
      if (made > 1000) {
        throw new DiagnosticException(Diagnostic.error("this pattern has too many choices"));
      }
      String next = patterns.pop();
      int close = next.indexOf('}');
      int open = next.lastIndexOf('{', close);
      if (open < 0) {
        match("", List.of(Names.normalize(next).split("/", -1)), found, context);
      } else {
        for (String choice : next.substring(open + 1, close).split(",", -1)) {
          patterns.push(next.substring(0, open) + choice + next.substring(close + 1));
        }
      }
    }
    return found;
  }

  private static void match(String path, List<String> rest, Set<String> found, Context context) {
    if (rest.isEmpty()) {
      found.add(path);
      return;
    }
    String first = rest.get(0);
    List<String> after = rest.subList(1, rest.size());
    if (first.equals("..")) {
      match(Names.join(path, first), after, found, context);
      return;
    }
    boolean deep = first.equals("**");
    if (deep) {
      match(path, after, found, context);
    }
    Path folder = context.source().resolve(path).normalize();
    for (String name : namesIn(folder, context)) {
      if ((first.startsWith(".") || !name.startsWith(".")) && Glob.matches(first, name)) {
        boolean again = deep && !Files.isSymbolicLink(folder.resolve(name));
        match(Names.join(path, name), again ? rest : after, found, context);
      }
    }
  }

  private static List<String> namesIn(Path folder, Context context) {
    try {
      Path real = folder.toRealPath();
      boolean within = real.startsWith(context.project()) || real.startsWith(context.siteFolder());
      String[] names = within && !real.equals(context.destination()) ? real.toFile().list() : null;
      return names == null ? List.of() : List.of(names);
    } catch (IOException e) {
      return List.of();
    }
  }
}
