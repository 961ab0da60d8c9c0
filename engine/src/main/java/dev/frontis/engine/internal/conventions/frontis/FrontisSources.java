package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.engine.internal.conventions.common.CommonSources;
import dev.frontis.engine.internal.model.Site;

/** The sources of Frontis's own sites. */
final class FrontisSources extends CommonSources {
  @Override
  public Site finish(Site site) {
    return CapitalIndexes.move(site);
  }
}
