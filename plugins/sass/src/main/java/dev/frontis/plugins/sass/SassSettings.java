package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the config says under {@code sass}.
 *
 * @param folders where imports are sought, relative to the source and with patterns expanded
 * @param rubyDefaults whether to follow Ruby's Sass gems: imports from the source's root, no byte
 *     order mark, and sassc's compact style
 */
record SassSettings(
    String compiler,
    String style,
    List<String> folders,
    boolean rubyDefaults,
    boolean addCharset,
    boolean verbose) {
  /** For plain CSS, which imports nothing and is only to be made smaller. */
  static final SassSettings MINIFYING =
      new SassSettings("", "compressed", List.of(), false, false, false);

  static boolean minifies(FrontMatter config) {
    return Loose.flag(config.get("minify.css"), Loose.flag(config.get("minify"), false));
  }

  static SassSettings of(Context context) {
    FrontMatter config = context.config();
    List<String> folders = new ArrayList<>();
    for (String folder : Loose.texts(config.get("sass.load_paths"))) {
      expand(folder, context, folders);
    }
    expand(Loose.text(config.get("sass.sass_dir"), "_sass"), context, folders);

    // A site that is not trusted does not choose which program runs.
    String compiler = context.isSafe() ? "" : Loose.text(config.get("sass.compiler"), "");
    return new SassSettings(
        compiler,
        minifies(config) ? "compressed" : symbol(config.get("sass.style"), ""),
        List.copyOf(folders),
        context.hasFeature("ruby-sass-defaults"),
        Loose.flag(config.get("sass.add_charset"), false),
        Loose.flag(config.get("sass.verbose"), false));
  }

  static boolean wantsMaps(Context context) {
    String when =
        symbol(
            context.config().get("sass.sourcemap"),
            context.hasFeature("sass-source-maps") ? "always" : "never");
    return when.equals("development")
        ? when.equals(context.environment())
        : !when.equals("never") && !when.equals("false");
  }

  /** Jekyll's manual writes these values as Ruby symbols, such as ":compressed". */
  private static String symbol(@Nullable Object value, String fallback) {
    return Loose.text(value, fallback).replace(":", "");
  }

  /** A name may hold patterns, as "vendor/lib-*" does. */
  private static void expand(String name, Context context, List<String> folders) {
    int star = name.indexOf('*');
    String fixed = star < 0 ? name : name.substring(0, name.lastIndexOf('/', star) + 1);
    File folder = new File(context.source().toFile(), Names.normalize(fixed));
    if (!Place.isInSite(folder.toPath().normalize(), context)) {
      throw new DiagnosticException(
          Diagnostic.error("\"" + name + "\" leads outside the site")
              .withHint("copy the folder into the site; Frontis publishes nothing from outside"));
    }
    if (star < 0) {
      folders.add(Names.normalize(name));
      return;
    }
    int end = (name + "/").indexOf('/', star);
    String[] children = folder.list();
    for (String child : new TreeSet<>(children == null ? List.of() : List.of(children))) {
      if (!child.contains("*") && Glob.matches(name.substring(fixed.length(), end), child)) {
        expand(fixed + child + name.substring(end), context, folders);
      }
    }
  }
}
