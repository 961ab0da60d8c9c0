package dev.frontis.engine.internal.read;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import org.jspecify.annotations.Nullable;

/** Tells pages from static files, and both from what is left out. Thread-safe. */
public abstract class Classifier {
  /** A file of the site: a page, or static if {@code page} is null. */
  public record Found(SourceFile file, Place place, @Nullable Page page) {}

  protected final Settings settings;
  protected final SourceReader reader;
  protected final Extensions extensions;
  protected final Problems problems;

  protected Classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    this.settings = settings;
    this.reader = reader;
    this.extensions = extensions;
    this.problems = problems;
  }

  /**
   * Returns what a file is, or null if it is neither.
   *
   * @throws DiagnosticException if it is a page that cannot be read
   */
  protected abstract @Nullable Found classify(SourceFile file, Place place);

  /** Returns whether a file in the layouts folder is a layout, and reports it if it is not. */
  protected boolean isLayout(SourceFile file) {
    return true;
  }

  /** Returns a layout as it is to be rendered. */
  protected Page asLayout(Page layout) {
    return layout;
  }

  /** Warns of what a page holds that will not be run. */
  protected void inspect(Resource resource) {}

  /** Returns whether a file with broken front matter was meant to have none. */
  protected boolean isDataAfterAll(SourceFile file) {
    return isYaml(file.path()) || !reader.mightBePage(file);
  }

  /**
   * Returns the page in a file that has front matter, or null.
   *
   * @param always whether it is a page even without
   */
  protected final @Nullable Page page(SourceFile file, boolean always) {
    // Markup is nearly always a page, and one read costs less than a sniff and a read.
    if (!always && !isMarkup(file.path()) && !reader.mightBePage(file)) {
      return null;
    }
    try {
      Page page = reader.page(file);
      if (!isMeant(file, page)) {
        return null;
      }
      problems.addAll(page.warnings());
      return always || page.hasFrontMatter() ? page : null;
    } catch (DiagnosticException e) {
      if (!always && isDataAfterAll(file)) {
        return null;
      }
      throw e;
    }
  }

  /** Returns whether what a loader read at the top of a file was meant as front matter. */
  protected boolean isMeant(SourceFile file, Page page) {
    return true;
  }

  protected static boolean isYaml(String path) {
    return Names.extension(path).equals("yml") || Names.extension(path).equals("yaml");
  }

  /** Returns whether a file is converted to HTML, as Markdown is. */
  protected final boolean isMarkup(String path) {
    return extensions.converter(path) != null && extensions.outputSuffix(path).equals(".html");
  }
}
