package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.RubyFiles;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;
import org.jspecify.annotations.Nullable;

/** Tells pages from static files, and names the Ruby that cannot be run. */
public class CommonClassifier extends Classifier {
  protected CommonClassifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    super(settings, reader, extensions, problems);
  }

  @Override
  protected @Nullable Found classify(SourceFile file, Place place) {
    String path = file.path();
    boolean always =
        isMarkup(path)
            && (place.collection().equals(Collection.POSTS)
                || settings.features().contains(Features.OPTIONAL_FRONT_MATTER));
    Page page = page(file, always);
    if (needsRuby(path) && (page != null || isAlwaysTemplate(path))) {
      problems.add(RubyFiles.leftOut(file.shown()));
      return null;
    }
    return new Found(file, place, page);
  }

  /**
   * Returns whether a Ruby file is a template even without front matter, and no file to download.
   */
  protected boolean isAlwaysTemplate(String path) {
    return Names.extension(path).equals("erb");
  }

  /**
   * In a YAML file "---" starts a document, so only an empty first one or a permalink makes a page.
   */
  @Override
  protected boolean isMeant(SourceFile file, Page page) {
    return !isYaml(file.path()) || page.data().isEmpty() || page.data().containsKey("permalink");
  }

  @Override
  protected boolean isLayout(SourceFile file) {
    if (needsRuby(file.path())) {
      problems.add(RubyFiles.leftOut(file.shown()));
      return false;
    }
    return true;
  }

  @Override
  protected void inspect(Resource resource) {
    if (extensions.engineOf(resource.path(), resource.data()) == null) {
      RubyFiles.checkBody(resource, settings, problems);
    }
  }

  private boolean needsRuby(String path) {
    return RubyFiles.isTemplate(path) && extensions.engineOf(path) == null;
  }
}
