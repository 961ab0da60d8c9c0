package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.conventions.common.Switches;
import dev.frontis.engine.internal.generate.DataPages;
import dev.frontis.engine.internal.generate.Pagination;
import dev.frontis.engine.internal.generate.Prototypes;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Set;

/** The features of Frontis's own sites, which have plain names such as "feed". */
public class FrontisExtensions implements ExtensionRules {
  @Override
  public Set<String> features(Facts facts, Problems problems) {
    return Switches.features(facts, problems);
  }

  @Override
  public void imply(Facts facts, Set<String> on) {
    Switches.imply(facts.config(), on);
    on.add("tables");
  }

  @Override
  public List<SiteExtension> builtIns(Settings settings) {
    return List.of(new DataPages(settings), new Prototypes(settings), new Pagination(settings));
  }
}
