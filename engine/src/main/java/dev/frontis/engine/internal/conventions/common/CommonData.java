package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.FrontMatter;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.DataReader;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;

/** Data files, of which {@code site_metadata} may differ by environment. */
final class CommonData extends DataReader {
  CommonData(Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    super(settings, reader, extensions, problems);
  }

  /** In {@code site_metadata}, the values under the name of the environment win. */
  @Override
  protected FrontMatter finish(FrontMatter data) {
    return data.get("site_metadata") instanceof FrontMatter metadata
            && metadata.get(settings.environment()) instanceof FrontMatter environment
        ? data.with("site_metadata", metadata.deepMerge(environment))
        : data;
  }
}
