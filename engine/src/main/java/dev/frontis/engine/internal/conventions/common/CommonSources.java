package dev.frontis.engine.internal.conventions.common;

import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.DataReader;
import dev.frontis.engine.internal.read.Selection;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.read.SourceRules;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;

/** Sources that have defaults by folder, and in which a Ruby template is no static file. */
public class CommonSources implements SourceRules {
  @Override
  public Selection selection(Settings settings) {
    return new CommonSelection(settings);
  }

  @Override
  public Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new CommonClassifier(settings, reader, extensions, problems);
  }

  @Override
  public DataReader data(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new CommonData(settings, reader, extensions, problems);
  }

  @Override
  public List<String> strays(Settings settings, Selection selection) {
    return new Strays(settings, selection).lines();
  }
}
