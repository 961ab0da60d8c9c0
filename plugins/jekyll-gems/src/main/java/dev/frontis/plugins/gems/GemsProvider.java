package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Creates what stands in for each gem that a Jekyll site names, and nothing for the others. */
public final class GemsProvider implements ExtensionProvider {
  private static final List<String> SUPPLIED =
      List.of(
          "github-pages",
          "jekyll-default-layout",
          "jekyll-gist",
          "jekyll-github-metadata",
          "jekyll-optional-front-matter",
          "jekyll-paginate",
          "jekyll-readme-index",
          "jekyll-relative-links",
          "jekyll-titles-from-headings");

  /** Gems whose work Frontis does in every site. */
  private static final List<String> ALWAYS_THERE =
      List.of(
          "jekyll",
          "jekyll-include-cache",
          "jekyll-remote-theme",
          "jekyll-sass-converter",
          "jekyll-watch",
          "kramdown",
          "kramdown-parser-gfm",
          "rouge");

  /** Gems that are often listed with the plugins, and add nothing to a site. */
  private static final List<String> IDLE =
      List.of("jekyll-admin", "jekyll-compose", "tzinfo", "tzinfo-data", "wdm", "webrick");

  /** Creates the provider, as pf4j does. */
  public GemsProvider() {}

  @Override
  public String name() {
    return "jekyll-gems";
  }

  @Override
  public Set<String> features() {
    Set<String> all = new HashSet<>(SUPPLIED);
    all.addAll(ALWAYS_THERE);
    all.addAll(IDLE);
    return all;
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    all.add(new GistTag());
    for (String gem : context.features()) {
      switch (gem) {
        case "jekyll-default-layout" -> all.add(new DefaultLayout());
        case "jekyll-github-metadata" -> all.add(new GitHubEditLink());
        case "jekyll-paginate" -> all.add(new Paginate());
        case "jekyll-optional-front-matter" ->
            addUnlessDisabled(new OptionalFrontMatter(), all, context);
        case "jekyll-readme-index" -> addUnlessDisabled(new ReadmeIndex(), all, context);
        case "jekyll-relative-links" -> addUnlessDisabled(new RelativeLinks(), all, context);
        case "jekyll-titles-from-headings" ->
            addUnlessDisabled(new TitlesFromHeadings(), all, context);
        default -> {}
      }
    }
    return all;
  }

  private static void addUnlessDisabled(
      SiteExtension gem, List<SiteExtension> all, Context context) {
    if (Loose.flag(context.config().get(gem.name() + ".enabled"), true)) {
      all.add(gem);
    }
  }
}
