package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.engine.internal.conventions.common.CommonClassifier;
import dev.frontis.engine.internal.conventions.common.CommonSources;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;

/** Bridgetown's sources. It runs every Ruby template, with or without front matter. */
final class BridgetownSources extends CommonSources {
  @Override
  public Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new CommonClassifier(settings, reader, extensions, problems) {
      @Override
      protected boolean isAlwaysTemplate(String path) {
        return true;
      }
    };
  }
}
