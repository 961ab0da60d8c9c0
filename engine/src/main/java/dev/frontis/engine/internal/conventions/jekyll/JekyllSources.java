package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.read.Classifier;
import dev.frontis.engine.internal.read.DataReader;
import dev.frontis.engine.internal.read.Selection;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.read.SourceRules;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Jekyll's sources. */
final class JekyllSources implements SourceRules {
  @Override
  public Selection selection(Settings settings) {
    return new JekyllSelection(settings);
  }

  @Override
  public Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new JekyllClassifier(settings, reader, extensions, problems);
  }

  @Override
  public DataReader data(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    return new JekyllData(settings, reader, extensions, problems);
  }

  /** The pages of a theme come last, by path. */
  @Override
  public Site finish(Site site) {
    List<Resource> resources = new ArrayList<>(site.resources());
    resources.sort(
        Comparator.comparing(it -> site.themeFiles().containsKey(it.path()) ? it.path() : ""));
    return site.withResources(resources, resources.size());
  }
}
