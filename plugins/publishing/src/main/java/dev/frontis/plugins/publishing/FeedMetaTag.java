package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.Map;

/** {@code {% feed_meta %}}: the link by which readers find the feed. */
final class FeedMetaTag implements LiquidTag {

  @Override
  public String name() {
    return "feed_meta";
  }

  @Override
  public String render(Call call, Context context) {
    Map<?, ?> settings = Loose.map(context.config().get("feed"));
    if (!context.hasFeature("feed") || FeedGenerator.isPaused(settings, context)) {
      return "";
    }
    return link(
        new SiteFacts(context, Loose.orEmpty(call.evaluate("site.language.code"))), settings);
  }

  static String link(SiteFacts site, Map<?, ?> settings) {
    String title = site.title();
    return "<link type=\"application/atom+xml\" rel=\"alternate\" href=\""
        + Escapes.html(site.absolute(site.prefix() + FeedGenerator.mainUrl(settings)))
        + (title.isEmpty() ? "" : "\" title=\"" + Escapes.html(title))
        + "\" />";
  }
}
