package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.DataReader;
import dev.frontis.engine.internal.read.Selection;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.read.SourceRules;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;

/** The sources of Frontis's own sites. */
public class FrontisSources implements SourceRules {
  @Override
  public Selection selection(Settings settings) {
    return new FrontisSelection(settings);
  }

  @Override
  public Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new FrontisClassifier(settings, reader, extensions, problems);
  }

  @Override
  public DataReader data(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new FrontisData(settings, reader, extensions, problems);
  }

  @Override
  public List<String> strays(Settings settings, Selection selection) {
    return new Strays(settings, selection).lines();
  }

  @Override
  public Site finish(Site site) {
    return CapitalIndexes.move(site);
  }
}
