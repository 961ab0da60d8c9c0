package dev.frontis.plugins.mkdocs.includes;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.GitIgnore;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.blog.EarlyDrafts;
import dev.frontis.plugins.mkdocs.pages.ProjectFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the files that a tag names, in its order. */
final class Chosen {
  private Chosen() {}

  /** {@code folder} is that of the file which holds the tag. */
  static List<SiteFile> files(Directive tag, String folder, Set<String> excluded, Context context) {
    if (tag.file().isEmpty()) {
      throw Directive.error("this tag names no file", "write the file's path in quotes");
    }
    Set<String> unwanted = new HashSet<>(excluded);
    if (!tag.text("exclude").isEmpty()) {
      unwanted.addAll(
          ProjectFiles.matching(resolve(tag.text("exclude"), folder, context), context));
    }
    String pattern = resolve(tag.file(), folder, context);
    boolean named = ProjectFiles.find(pattern, context) != null;
    List<SiteFile> files = new ArrayList<>();
    for (String path : named ? Set.of(pattern) : ProjectFiles.matching(pattern, context)) {
      // A pattern must not sweep up a draft, which only its name may quote.
      boolean wanted =
          !unwanted.contains(path)
              && !unwanted.contains(Names.folder(path))
              && (named || !isDraft(path, context));
      SiteFile file = wanted ? ProjectFiles.find(path, context) : null;
      if (file != null) {
        files.add(file);
      }
    }
    if (files.isEmpty()) {
      throw Directive.error(
          "there is no file \"" + tag.file() + "\" to include",
          "a path starts at docs_dir, or at this file if it starts with ./ or ../");
    }
    files.sort(order(tag.text("order")));
    return files;
  }

  /** Parts that are only there to be included are often under {@code exclude_docs}. */
  private static boolean isDraft(String path, Context context) {
    GitIgnore parts = new GitIgnore(Loose.text(context.config().get("mkdocs.exclude_docs"), ""));
    for (String part = path; !part.isEmpty(); part = Names.folder(part)) {
      if (Boolean.TRUE.equals(parts.ignores(part, !part.equals(path)))) {
        return false;
      }
    }
    return !Names.climbs(path) && (!context.mayPublish(path) || EarlyDrafts.has(path, context));
  }

  private static String resolve(String written, String folder, Context context) {
    if (written.startsWith("/")) {
      return ProjectFiles.fromConfig(written, context);
    }
    boolean relative = written.startsWith("./") || written.startsWith("../");
    return Names.normalize(relative ? Names.join(folder, written) : written);
  }

  /** The orders that chance or the disk decides are by path, so that each build is the same. */
  private static Comparator<SiteFile> order(String written) {
    if (!written.matches(
        "-?(?:(?:alpha|natural)?(?:-?(?:path|name|extension))?|system|random|size|[mca]time)")) {
      throw Directive.error(
          "there is no order \"" + written + "\"",
          "write one such as \"natural-name\" or \"-size\"");
    }
    Comparator<SiteFile> order = Comparator.comparing(file -> key(file.path(), written));
    if (written.endsWith("size")) {
      order = Comparator.comparingLong(SiteFile::size).reversed();
    } else if (written.endsWith("time")) {
      order = Comparator.comparing(SiteFile::modified);
    }
    return written.startsWith("-") ? order.reversed() : order;
  }

  private static String key(String path, String order) {
    boolean natural = order.contains("natural");
    String key = order.endsWith("name") ? Names.file(path) : path;
    if (order.endsWith("extension")) {
      key = Names.suffix(path) + (natural ? "\0" + Names.file(path) : "");
    }
    return natural
        ? Pattern.compile("\\d++")
            .matcher(key.toLowerCase(Locale.ROOT))
            .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + "$0")
        : key;
  }
}
