package dev.frontis.engine.internal.read;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;

/** A folder that nobody arranged as a site, and that may hold code and secrets beside its pages. */
final class BareFolder {
  private BareFolder() {}

  static boolean is(Settings settings) {
    return settings.config().flag("bare_folder", false);
  }

  /**
   * Returns whether a file is part of a program, and so no page even if it has front matter. Prose
   * beside the code is a page, but not what a test reads, which may be broken on purpose.
   */
  static boolean isCode(String path, Extensions extensions) {
    String set = FileKinds.sourceSet(path);
    boolean prose =
        extensions.converter(path) != null && extensions.outputSuffix(path).equals(".html");
    boolean readme = Names.stem(path).equalsIgnoreCase("README");
    return !set.isEmpty() && !(prose && (set.equals("main") || readme));
  }
}
