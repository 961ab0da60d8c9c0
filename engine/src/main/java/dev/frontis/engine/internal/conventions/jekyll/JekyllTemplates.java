package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.render.TemplateRules;
import dev.frontis.engine.internal.render.tags.PartialStyle;
import dev.frontis.engine.internal.render.tags.SiteTags;
import dev.frontis.engine.internal.render.tags.TagSite;
import dev.frontis.engine.internal.render.views.PageView;
import dev.frontis.engine.internal.render.views.SiteView;
import dev.frontis.engine.internal.render.views.Views;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.extras.internal.FilterSite;
import dev.frontis.liquid.extras.internal.FilterStyle;
import dev.frontis.liquid.extras.internal.SiteFilters;
import java.util.Map;

/** Jekyll's templates. */
final class JekyllTemplates implements TemplateRules {

  @Override
  public SiteView site(Views views) {
    return new JekyllSiteView(views);
  }

  @Override
  public PageView page(Views views, Resource resource, int index) {
    return new JekyllPageView(views, resource, index);
  }

  @Override
  public String membersKey() {
    return "docs";
  }

  @Override
  public void addShared(Views views, Map<String, Object> variables) {
    variables.put("jekyll", views.tool("4.3.1"));
  }

  @Override
  public void configure(Liquid.Builder liquid, TagSite tags, FilterSite filters) {
    liquid.dialect(Liquid.Dialect.JEKYLL);
    SiteTags.register(liquid, tags, PartialStyle.INCLUDES);
    if (tags.settings().features().contains(GitHubPages.GEM)) {
      // GitHub Pages runs Jekyll 3, where authors must write the base path before these tags.
      SiteTags.shareBasePath(liquid, tags);
    }
    SiteFilters.register(
        liquid,
        filters,
        new FilterStyle(
            /* rubyJson= */ true, /* emptyByKeyword= */ true, /* pagesKnowTheirUrl= */ false));
  }

  @Override
  public boolean keepsCodeSamples() {
    return false;
  }

  @Override
  public boolean showsSourceOfLaterPages() {
    return true;
  }

  @Override
  public boolean laysOutAnyFile() {
    return true;
  }
}
