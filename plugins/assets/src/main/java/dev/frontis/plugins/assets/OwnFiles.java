package dev.frontis.plugins.assets;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Urls;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells an address of the site's own from one that leads elsewhere on the same host. */
final class OwnFiles {
  private final String base;
  private final Set<String> outputs;

  /** The addresses from the root that the config spells out. */
  private final Set<String> configured = new HashSet<>();

  OwnFiles(Context context) {
    base = context.basePath();
    outputs = new HashSet<>(context.site().outputs());
    collect(context.config());
  }

  private void collect(@Nullable Object value) {
    if (value instanceof String text && text.startsWith("/")) {
      configured.add(text);
    } else if (value instanceof Map<?, ?> map) {
      for (Object item : map.values()) {
        collect(item);
      }
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        collect(item);
      }
    }
  }

  /** Returns a path from the host's root as one from the site's, or null if it lies outside. */
  @Nullable String withoutBase(String path) {
    if (path.equals(base)) {
      return "/";
    }
    return path.startsWith(base) && path.startsWith("/", base.length())
        ? path.substring(base.length())
        : null;
  }

  /** Returns what a server adds to a path to find its file, or null if the site plans none. */
  @Nullable String ending(String path) {
    String file = Urls.decode(path.substring(1));
    if (path.endsWith("/")) {
      return outputs.contains(file + "index.html") ? "index.html" : null;
    } else if (outputs.contains(file)) {
      return "";
    } else if (outputs.contains(file + ".html")) {
      return ".html";
    }
    return outputs.contains(file + "/index.html") ? "/index.html" : null;
  }

  /**
   * Returns whether the author spelled out an address from the root, in the page or the config. One
   * that the build made is the site's own even if no file is planned for it: a plugin may publish
   * the file while pages render, or another tool may put it there.
   */
  boolean isSpelledOut(String path, Resource page) {
    return configured.contains(path)
        || isWhole(path, page.content())
        || isWhole(Urls.decode(path), page.content());
  }

  /** The end of a longer address, such as "../img/a.png", is no mention of "/img/a.png". */
  private static boolean isWhole(String address, String text) {
    for (int at = text.indexOf(address); at >= 0; at = text.indexOf(address, at + 1)) {
      boolean opens = at == 0 || "(<\"'= \t".indexOf(text.charAt(at - 1)) >= 0;
      if (opens && !isInTemplate(text, at)) {
        return true;
      }
    }
    return false;
  }

  /** A filter may publish the file that it is given. */
  private static boolean isInTemplate(String text, int at) {
    int line = text.lastIndexOf('\n', at) + 1;
    String before = text.substring(Math.max(line, at - 200), at);
    return before.lastIndexOf('{') > before.lastIndexOf('}');
  }
}
