package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.FileName;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells pages from static files as Jekyll does. */
final class JekyllClassifier extends Classifier {
  JekyllClassifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    super(settings, reader, extensions, problems);
  }

  @Override
  protected @Nullable Found classify(SourceFile file, Place place) {
    String path = file.path();
    if (place.collection().equals(Collection.POSTS)) {
      return post(file, place, isMarkup(path));
    }
    if (!place.folder().isEmpty() && isYaml(path) && reader.mightBePage(file)) {
      return new Found(file, place, yamlDocument(file));
    }
    Page page = page(file, false);
    if (page != null
        && path.endsWith(".coffee")
        && settings.features().contains(JekyllExtensions.GITHUB_PAGES)) {
      problems.add(
          Diagnostic.warning("CoffeeScript is not compiled, so this is written as it is")
              .in(file.shown())
              .withHint("put the compiled JavaScript in its place"));
    }
    return new Found(file, place, page);
  }

  @Override
  protected Page asLayout(Page layout) {
    return JekyllMatter.withoutOpeningBlankLines(layout);
  }

  /** A file such as CITATION.cff opens with dashes that nothing closes, and Jekyll publishes it. */
  @Override
  protected boolean isDataAfterAll(SourceFile file) {
    return super.isDataAfterAll(file)
        || (extensions.converter(file.path()) == null
            && !Names.isHtml(file.path())
            && isPlainText(file)
            && reader.text(file).lines().skip(1).noneMatch(line -> line.strip().startsWith("---")));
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

  /** Jekyll takes any dated file in {@code _posts} for a post, and looks at no other. */
  private @Nullable Found post(SourceFile file, Place place, boolean markup) {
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

  private boolean isPlainText(SourceFile file) {
    try {
      return !Names.suffix(file.path()).isEmpty() && reader.text(file).indexOf('\0') < 0;
    } catch (DiagnosticException e) {
      return false;
    }
  }
}
