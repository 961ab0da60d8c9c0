package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.plugins.mkdocs.config.Options;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of awesome-nav for one folder or one pattern, over those of the folders above it.
 *
 * @param outer null for the top folder
 */
record NavFile(String folder, Options own, @Nullable NavFile outer) {
  boolean flag(String key) {
    return own.flag(key, outer != null && outer.flag(key));
  }

  /** Returns an option under {@code sort}; the first of those allowed is its default. */
  String sort(String key, String... allowed) {
    return own.within("sort")
        .choice(key, outer == null ? allowed[0] : outer.sort(key, allowed), allowed);
  }

  List<PathPattern> ignored() {
    List<PathPattern> all = new ArrayList<>();
    for (String glob : own.has("ignore") ? own.texts("ignore") : List.of("$inherit")) {
      if (!glob.equals("$inherit")) {
        all.add(PathPattern.of(folder, glob.startsWith("/") ? glob.substring(1) : "**/" + glob));
      } else if (outer != null) {
        all.addAll(outer.ignored());
      }
    }
    return all;
  }
}
