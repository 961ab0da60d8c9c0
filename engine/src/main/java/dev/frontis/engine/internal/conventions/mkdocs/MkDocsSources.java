package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.conventions.common.CommonClassifier;
import dev.frontis.engine.internal.conventions.common.CommonSources;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.Selection;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** In {@code docs_dir}, Markdown is a page and every other file is copied. */
final class MkDocsSources extends CommonSources {
  @Override
  public Selection selection(Settings settings) {
    return new MkDocsSelection(settings);
  }

  @Override
  public Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new CommonClassifier(settings, reader, extensions, problems) {
      @Override
      protected @Nullable Found classify(SourceFile file, Place place) {
        // The theme's pages are read as in any site.
        if (!(file instanceof SourceFile.OnDisk) || settings.source().find(file.path()) == null) {
          return super.classify(file, place);
        }
        if (!isMarkup(file.path())) {
          return new Found(file, place, null);
        }
        try {
          Page page = page(file, true);
          if (page != null && !page.hasFrontMatter() && !page.content().startsWith("#")) {
            page = Metadata.read(page);
          }
          return new Found(file, place, page);
        } catch (DiagnosticException e) {
          // MkDocs shows front matter that it cannot read as text.
          String text = reader.text(file).replace("\r\n", "\n");
          problems.add(e.diagnostic().withSeverity(Diagnostic.Severity.WARNING));
          FrontMatter none = FrontMatter.empty();
          return new Found(
              file,
              place,
              new Page(file.shown(), "", none, "", text, 1, false, List.of(), List.of()));
        }
      }

      @Override
      protected void inspect(Resource resource) {
        // A page is never a template, so it holds no Ruby that was meant to run.
      }
    };
  }

  @Override
  public List<String> strays(Settings settings, Selection selection) {
    return List.of();
  }
}
