package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.Locale;

/** Reads the paths by which {@code mkdocs.yml} names pages, which need not exist. */
public final class PagePaths {
  private PagePaths() {}

  public static boolean isIndex(String path) {
    return Names.stem(path).equals("index") || Names.stem(path).equals("README");
  }

  /** Returns the URL, without the base path, of a Markdown file at this path. */
  public static String urlOf(String path, FrontMatter config) {
    String page = isIndex(path) ? Names.folder(path) : Names.withoutSuffix(path);
    if (Loose.flag(config.get("mkdocs.use_directory_urls"), true)) {
      return Escapes.urlPath(Urls.tidy(page + "/"));
    }
    return "/" + Escapes.urlPath(isIndex(path) ? Names.join(page, "index.html") : page + ".html");
  }

  /** Returns "Getting started" for "getting-started", and keeps capitals if there are any. */
  public static String words(String name) {
    String words = name.replace('-', ' ').replace('_', ' ');
    return words.isEmpty() || !words.equals(words.toLowerCase(Locale.ROOT))
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** Orders as MkDocs does: a folder's index, its other pages, then its folders, each by name. */
  public static int compare(String one, String other) {
    for (int from = 0; ; ) {
      int end = one.indexOf('/', from);
      int otherEnd = other.indexOf('/', from);
      if (end < 0 && otherEnd < 0) {
        int byKind = Boolean.compare(isIndex(other), isIndex(one));
        return byKind != 0 ? byKind : one.compareTo(other);
      }
      if (end < 0 || otherEnd < 0) {
        return end < 0 ? -1 : 1;
      }
      if (end != otherEnd || !one.regionMatches(from, other, from, end - from)) {
        return one.substring(from, end).compareTo(other.substring(from, otherEnd));
      }
      from = end + 1;
    }
  }
}
