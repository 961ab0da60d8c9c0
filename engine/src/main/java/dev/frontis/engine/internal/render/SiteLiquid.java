package dev.frontis.engine.internal.render;

import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.render.tags.TagSite;
import dev.frontis.engine.internal.render.views.Views;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.extras.internal.FilterSite;
import java.util.Map;

/** Sets up Liquid as a site's config asks, with the site's filters, tags and partials. */
final class SiteLiquid {
  private SiteLiquid() {}

  static Liquid of(TemplateRules rules, TagSite site, Views views) {
    Settings settings = site.settings();
    Config config = settings.config();
    Liquid.Builder liquid =
        Liquid.builder()
            .syntax(syntax(config.text("liquid.error_mode")))
            .strictVariables(config.flag("liquid.strict_variables", settings.strict()))
            .strictFilters(config.flag("liquid.strict_filters", false))
            .ignoreUnknownTags(config.text("liquid.unknown_tags").equals("warn"))
            .zone(settings.zone())
            .now(settings.time().toInstant());
    rules.configure(liquid, site, new ForFilters(site));
    ExtensionBridge.register(liquid, views);
    return liquid.build();
  }

  private static Liquid.Syntax syntax(String mode) {
    return switch (mode) {
      case "lax" -> Liquid.Syntax.LAX;
      case "strict" -> Liquid.Syntax.STRICT;
      default -> Liquid.Syntax.WARN;
    };
  }

  private record ForFilters(TagSite site) implements FilterSite {
    @Override
    public String slugMode() {
      return site.settings().slugMode();
    }

    @Override
    public String url() {
      return site.settings().url();
    }

    @Override
    public String basePath() {
      return site.settings().basePath();
    }

    @Override
    public Map<String, Object> config() {
      return site.settings().config().values();
    }

    @Override
    public String markdownify(String markdown) {
      return site.extensions().markdown(markdown);
    }

    @Override
    public String smartify(String text) {
      return site.markdown().smartify(text);
    }

    @Override
    public int pageReads() {
      return site.bodies().reads();
    }
  }
}
