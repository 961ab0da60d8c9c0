package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.engine.internal.conventions.frontis.FrontisClassifier;
import dev.frontis.engine.internal.conventions.frontis.FrontisSources;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;

/** Bridgetown's sources. It runs every Ruby template, with or without front matter. */
final class BridgetownSources extends FrontisSources {
  @Override
  public Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new FrontisClassifier(settings, reader, extensions, problems) {
      @Override
      protected boolean isAlwaysTemplate(String path) {
        return true;
      }
    };
  }

  @Override
  public Site finish(Site site) {
    return site;
  }
}
