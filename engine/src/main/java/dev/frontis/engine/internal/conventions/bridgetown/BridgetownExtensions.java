package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.conventions.common.Switches;
import dev.frontis.engine.internal.conventions.ruby.RetiredKeys;
import dev.frontis.engine.internal.conventions.ruby.RubyNeeds;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.support.Problems;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The features of a Bridgetown site: those of Frontis's own that its gems stand for. */
final class BridgetownExtensions implements ExtensionRules {
  /** The feature that stands in for a Bridgetown site's gem, by the gem's name less its prefix. */
  private static final Map<String, String> BRIDGETOWN_GEMS =
      Map.of(
          "feed",
          "feed",
          "sitemap",
          "sitemap",
          "seo-tag",
          "seo",
          "redirect-from",
          "redirects",
          "paginate",
          "pagination");

  @Override
  public Set<String> features(Facts facts, Problems problems) {
    Set<String> on = new LinkedHashSet<>();
    RubyNeeds ruby = new RubyNeeds(facts);
    load(facts, ruby, on);
    ruby.findRemoteTheme(problems);
    ruby.findCode("plugins", problems);
    new RetiredKeys(facts.config()).report(problems);
    Switches.read(facts.config(), false, ruby, on);
    ruby.report(problems);
    return on;
  }

  @Override
  public void imply(Facts facts, Set<String> on) {
    Switches.imply(facts.config(), on);
    on.addAll(List.of("tables", "data-pages", "prototypes", "pagination"));
    on.addAll(List.of("asset-path", "frontend-bundles"));
  }

  private static void load(Facts facts, RubyNeeds ruby, Set<String> on) {
    for (String gem : ruby.gems()) {
      String feature = BRIDGETOWN_GEMS.get(gem.replaceFirst("^(bridgetown|jekyll)-", ""));
      // What stands in for one of Jekyll's gems follows Jekyll's rules, which do not hold here.
      boolean foreign = gem.startsWith("jekyll-") || gem.equals("github-pages");
      if (feature != null) {
        on.add(feature);
      } else if (OptionalPlugin.ASCIIDOC.gems().contains(gem)) {
        on.add(gem);
        ruby.needs(OptionalPlugin.ASCIIDOC, "the gem " + gem);
      } else if (facts.supplied().contains(gem) && !foreign) {
        on.add(gem);
      } else {
        ruby.lacksGem(gem);
      }
    }
  }
}
