package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.conventions.ruby.RetiredKeys;
import dev.frontis.engine.internal.conventions.ruby.RubyNeeds;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.support.Problems;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The features of a Jekyll site are its gems, in the order in which they load and with "jekyll"
 * first. Plugins decide what each one does.
 */
final class JekyllExtensions implements ExtensionRules {
  static final String GITHUB_PAGES = GitHubPages.GEM;

  /** The gems that github-pages loads in every site. */
  private static final List<String> ON_GITHUB_PAGES =
      List.of(
          "jekyll-gist",
          "jekyll-github-metadata",
          "jekyll-paginate",
          "jekyll-relative-links",
          "jekyll-optional-front-matter",
          "jekyll-readme-index",
          "jekyll-default-layout",
          "jekyll-titles-from-headings");

  @Override
  public Set<String> features(Facts facts, Problems problems) {
    Set<String> on = new LinkedHashSet<>();
    RubyNeeds ruby = new RubyNeeds(facts);
    load(facts, ruby, on);
    if (GitHubPages.publishes(facts.config(), facts.site())) {
      on.add(GITHUB_PAGES);
      on.addAll(ON_GITHUB_PAGES);
    }
    GitHubPages.checkTheme(facts, problems);
    ruby.findRemoteTheme(problems);
    ruby.findCode("_plugins", problems);
    new RetiredKeys(facts.config()).report(problems);
    ruby.report(problems);
    return on;
  }

  @Override
  public void imply(Facts facts, Set<String> on) {
    // A gem that is called "sitemap" is not Frontis's feature of that name.
    on.retainAll(facts.supplied());
    // Themes call the SEO tag, and many a site leaves it to its theme to name the gem.
    on.addAll(
        List.of("jekyll-seo-tag", "literal-tables", "sass-source-maps", "ruby-sass-defaults"));
  }

  private static void load(Facts facts, RubyNeeds ruby, Set<String> on) {
    // Jekyll depends on the Sass converter, so every site has it.
    on.addAll(List.of("jekyll", "jekyll-sass-converter"));
    for (String gem : ruby.gems()) {
      on.add(gem);
      if (gem.equals(GITHUB_PAGES)) {
        on.addAll(ON_GITHUB_PAGES);
      }
      if (OptionalPlugin.ASCIIDOC.gems().contains(gem)) {
        ruby.needs(OptionalPlugin.ASCIIDOC, "the gem " + gem);
      } else if (!facts.supplied().contains(gem)) {
        ruby.lacksGem(gem);
      }
    }
  }
}
