package dev.frontis.engine.internal.conventions.common;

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
import org.jspecify.annotations.Nullable;

/** Templates that speak Bridgetown's vocabulary. */
public class CommonTemplates implements TemplateRules {

  @Override
  public SiteView site(Views views) {
    return new CommonSiteView(views);
  }

  @Override
  public PageView page(Views views, Resource resource, int index) {
    return new ResourceView(views, resource, index);
  }

  @Override
  public String membersKey() {
    return "resources";
  }

  @Override
  public void addShared(Views views, Map<String, Object> variables) {
    variables.put("collections", views.collections());
    variables.put("bridgetown", views.tool("2.2.2"));
  }

  @Override
  public void addOwn(PageView page, Map<String, @Nullable Object> variables) {
    variables.put("resource", page);
    variables.put("data", page.resource.data());
  }

  @Override
  public void configure(Liquid.Builder liquid, TagSite tags, FilterSite filters) {
    FilterStyle style =
        new FilterStyle(
            /* rubyJson= */ false, /* emptyByKeyword= */ false, /* pagesKnowTheirUrl= */ true);
    SiteTags.register(liquid, tags, PartialStyle.COMPONENTS);
    SiteTags.registerExtras(liquid, tags);
    SiteFilters.register(liquid, filters, style);
    SiteFilters.registerExtras(liquid, filters, style);
  }

  @Override
  public boolean keepsCodeSamples() {
    return true;
  }
}
