package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Conventions;
import dev.frontis.engine.internal.config.Features;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.Names;
import dev.frontis.engine.internal.support.Problems;
import org.jspecify.annotations.Nullable;

/** Tells pages from static files, and both from what is left out. */
record Sorter(Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
  /** A file of the site: a page, or static if {@code page} is null. */
  record Found(SourceFile file, Selection.Place place, @Nullable Page page) {}

  /**
   * Returns what a file is, or null if it is neither.
   *
   * @throws DiagnosticException if it is a page that cannot be read
   */
  @Nullable Found sort(SourceFile file, Selection.Place place) {
    String path = file.path();
    boolean markup = isMarkup(path);
    boolean post = place.collection().equals(Collection.POSTS);
    if (post && settings.isJekyll()) {
      return jekyllPost(file, place, markup);
    }
    boolean always =
        markup && (post || settings.features().contains(Features.OPTIONAL_FRONT_MATTER));
    // Markup is nearly always a page, and one read costs less than a sniff and a read.
    Page page = always || markup || reader.mightBePage(file) ? page(file, always) : null;
    if (page != null) {
      problems.addAll(page.warnings());
    }
    boolean isPage = page != null && (always || page.hasFrontMatter());
    boolean bridgetown = settings.conventions() == Conventions.BRIDGETOWN;
    if (!settings.isJekyll()
        && RubyFiles.isTemplate(path)
        && (isPage || bridgetown || isErb(path))) {
      problems.add(RubyFiles.leftOut(file.shown()));
      return null;
    }
    return new Found(file, place, isPage ? page : null);
  }

  private static boolean isErb(String path) {
    return Names.extension(path).equals("erb");
  }

  /** Returns whether a file is converted to HTML, as Markdown is. */
  private boolean isMarkup(String path) {
    return extensions.converter(path) != null && extensions.outputSuffix(path).equals(".html");
  }

  /** Jekyll takes any dated file in {@code _posts} for a post, and looks at no other. */
  private @Nullable Found jekyllPost(SourceFile file, Selection.Place place, boolean markup) {
    boolean text = markup || Names.isHtml(file.path()) || reader.mightBePage(file);
    if (text && (place.isDraft() || !FileName.of(file.path()).day().isEmpty())) {
      Page page = reader.page(file);
      problems.addAll(page.warnings());
      return new Found(file, place, page);
    }
    if (text) {
      problems.add(
          Diagnostic.warning("this is left out, since the name of a post must start with its date")
              .in(file.shown())
              .withHint("rename it as 2024-03-05-" + Names.file(file.path())));
    }
    return null;
  }

  private @Nullable Page page(SourceFile file, boolean always) {
    String extension = Names.extension(file.path());
    // In a YAML file "---" starts a document; only an empty first one is front matter.
    boolean yaml = extension.equals("yml") || extension.equals("yaml");
    try {
      Page page = reader.page(file);
      boolean meant = page.data().isEmpty() || page.data().containsKey("permalink");
      return !yaml || meant || settings.isJekyll() ? page : null;
    } catch (DiagnosticException e) {
      if (!always && (yaml || !reader.mightBePage(file))) {
        return null;
      }
      throw e;
    }
  }
}
