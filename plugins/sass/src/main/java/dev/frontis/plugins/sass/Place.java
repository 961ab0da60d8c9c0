package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Names;
import java.nio.file.Path;

/** A file or a folder, by its path from the site's source or from the top of the theme. */
record Place(boolean inTheme, String path) {
  /** Returns a text that stands for this place alone. */
  String key() {
    return (inTheme ? "theme:" : "site:") + path;
  }

  static Place ofKey(String key) {
    return new Place(key.startsWith("theme:"), key.substring(key.indexOf(':') + 1));
  }

  Place resolve(String relative) {
    return new Place(inTheme, Names.normalize(Names.join(path, relative)));
  }

  /** Returns whether a real or normalized path lies in the site. */
  static boolean isInSite(Path file, Context context) {
    return file.startsWith(context.source()) || file.startsWith(context.siteFolder());
  }

  static DiagnosticException outside(Object file) {
    return new DiagnosticException(
        Diagnostic.error("this imports " + file + ", which is outside the site")
            .withHint("copy it into the site; Frontis publishes nothing from outside"));
  }
}
