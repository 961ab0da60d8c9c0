package dev.frontis.engine.internal.read;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Conventions;
import dev.frontis.engine.internal.config.Features;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells pages from static files, and both from what is left out. */
record Classifier(
    Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
  /** A file of the site: a page, or static if {@code page} is null. */
  record Found(SourceFile file, Selection.Place place, @Nullable Page page) {}

  /**
   * Returns what a file is, or null if it is neither.
   *
   * @throws DiagnosticException if it is a page that cannot be read
   */
  @Nullable Found classify(SourceFile file, Selection.Place place) {
    String path = file.path();
    if (BareFolder.is(settings) && BareFolder.isCode(path, extensions)) {
      return new Found(file, place, null);
    }
    boolean markup = isMarkup(path);
    boolean post = place.collection().equals(Collection.POSTS);
    if (post && settings.isJekyll()) {
      return jekyllPost(file, place, markup);
    }
    if (settings.isJekyll()
        && !place.folder().isEmpty()
        && isYaml(path)
        && reader.mightBePage(file)) {
      return new Found(file, place, yamlDocument(file));
    }
    boolean always =
        markup && (post || settings.features().contains(Features.OPTIONAL_FRONT_MATTER));
    // Markup is nearly always a page, and one read costs less than a sniff and a read.
    Page page = always || markup || reader.mightBePage(file) ? page(file, always) : null;
    if (page != null) {
      problems.addAll(page.warnings());
    }
    boolean isPage = page != null && (always || page.hasFrontMatter());
    if (isPage && path.endsWith(".coffee") && settings.features().contains(Features.GITHUB_PAGES)) {
      problems.add(
          Diagnostic.warning("CoffeeScript is not compiled, so this is written as it is")
              .in(file.shown())
              .withHint("put the compiled JavaScript in its place"));
    }
    boolean bridgetown = settings.conventions() == Conventions.BRIDGETOWN;
    if (!settings.isJekyll()
        && RubyFiles.isTemplate(path)
        && extensions.engineOf(path) == null
        && (isPage || bridgetown || isErb(path))) {
      problems.add(RubyFiles.leftOut(file.shown()));
      return null;
    }
    return new Found(file, place, isPage ? page : null);
  }

  /** Takes a loose file for a page, with or without front matter. */
  Found asPage(SourceFile file) {
    return new Found(file, Selection.LOOSE, reader.page(file));
  }

  private static boolean isYaml(String path) {
    return Names.extension(path).equals("yml") || Names.extension(path).equals("yaml");
  }

  /** In a Jekyll collection, a YAML file that opens with dashes is all front matter. */
  private Page yamlDocument(SourceFile file) {
    DataFile parsed = reader.data(file);
    problems.addAll(parsed.warnings());
    Object first =
        parsed.value() instanceof List<?> documents && !documents.isEmpty()
            ? documents.get(0)
            : parsed.value();
    return new Page(
        file.shown(),
        "yaml",
        FrontMatter.of(Loose.map(first)),
        "",
        "",
        1,
        false,
        List.of(),
        List.of());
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
    boolean named = place.isDraft() || !FileName.of(file.path()).day().isEmpty();
    if (named && (text || isPlainText(file))) {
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

  /** A file such as CITATION.cff opens with dashes that nothing closes, and Jekyll publishes it. */
  private boolean isYamlByItsDashes(SourceFile file) {
    return settings.isJekyll()
        && extensions.converter(file.path()) == null
        && !Names.isHtml(file.path())
        && isPlainText(file)
        && reader.text(file).lines().skip(1).noneMatch(line -> line.strip().startsWith("---"));
  }

  private boolean isPlainText(SourceFile file) {
    try {
      return !Names.suffix(file.path()).isEmpty() && reader.text(file).indexOf('\0') < 0;
    } catch (DiagnosticException e) {
      return false;
    }
  }

  private @Nullable Page page(SourceFile file, boolean always) {
    // In a YAML file "---" starts a document; only an empty first one is front matter.
    boolean yaml = isYaml(file.path());
    try {
      Page page = reader.page(file);
      boolean meant = page.data().isEmpty() || page.data().containsKey("permalink");
      return !yaml || meant || settings.isJekyll() ? page : null;
    } catch (DiagnosticException e) {
      if (!always && (yaml || !reader.mightBePage(file) || isYamlByItsDashes(file))) {
        return null;
      }
      throw e;
    }
  }
}
