package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Selection;
import java.util.List;

/**
 * Chooses the files of a Jekyll site. A folder of templates is published too, unless its name
 * starts with an underscore.
 */
final class JekyllSelection extends Selection {
  private static final List<String> NEVER =
      List.of(
          "gemfiles",
          "Gemfile",
          "node_modules",
          "vendor/bundle/",
          "vendor/cache/",
          "vendor/gems/",
          "vendor/ruby/");

  JekyllSelection(Settings settings) {
    super(settings, NEVER, List.of());
  }

  @Override
  protected boolean alsoIncludes(String pattern, String path) {
    return Names.file(path).startsWith(pattern);
  }

  /** Jekyll takes a pattern as a prefix too, so that "README" covers README.md. */
  @Override
  protected boolean alsoExcludes(String pattern, String path) {
    return path.startsWith(pattern);
  }

  /** In a collection Jekyll minds the name of the first folder and of the file, and no other. */
  @Override
  protected boolean entersAnyway(String folder) {
    String parent = Names.folder(folder);
    return Names.file(folder).startsWith("_")
        && !place(parent).folder().isEmpty()
        && !place(parent).folder().equals(parent);
  }

  /** A collection's folder that is listed under {@code include} is read as an ordinary one too. */
  @Override
  protected boolean isAlsoLoose(String path) {
    Place place = place(path);
    return !place.collection().equals(Collection.PAGES) && isIncluded(place.folder(), true);
  }

  @Override
  protected boolean takesFromTheme(String path, boolean folder) {
    return Names.isWithin(path, "assets");
  }
}
