package dev.frontis.engine.internal.read;

import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;

/** Which files of a kind of site are read, and as what. */
public interface SourceRules {
  /** Returns what chooses the files of the source, and knows the collection of each. */
  Selection selection(Settings settings);

  /** Returns what tells pages from static files. */
  Classifier classifier(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems);

  /** Returns what reads the data files. */
  DataReader data(Settings settings, SourceReader reader, Extensions extensions, Problems problems);

  /** Returns a line for each folder that looks meant for the site and is not read. */
  default List<String> strays(Settings settings, Selection selection) {
    return List.of();
  }

  /** Returns the site once all of it has been read, before the plugins' site hooks see it. */
  default Site finish(Site site) {
    return site;
  }
}
