package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The gem jekyll-target-blank: a link to another site opens in a new tab. */
final class TargetBlank implements RenderHook {
  private static final Pattern HOST = Pattern.compile("(?i)https?://(?:[^/?#@]*@)?([^/?#:]+)");

  @Override
  public String name() {
    return "target-blank";
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    if (!Documents.isHtml(resource, context) || !output.contains("<a")) {
      return output;
    }
    FrontMatter settings = context.settings();
    String own = host(Loose.orEmpty(context.config().get("url")));
    String required = Loose.orEmpty(settings.get("css_class"));
    String classes = Loose.orEmpty(settings.get("add_css_classes"));
    String relation = relation(settings);
    HtmlEdits edits = new HtmlEdits(output);
    for (Element link : edits.body().select("a[href]")) {
      String host = host(link.attr("href"));
      if (!host.isEmpty()
          && !host.equalsIgnoreCase(own)
          && (required.isEmpty() || link.hasClass(required))) {
        link.attr("target", "_blank");
        if (!relation.isEmpty()) {
          link.attr("rel", relation);
        }
        if (!classes.isEmpty()) {
          link.attr("class", (classes + " " + link.className()).strip());
        }
        edits.rewriteStartTag(link);
      }
    }
    return edits.result();
  }

  private static String relation(FrontMatter settings) {
    StringBuilder words = new StringBuilder();
    for (String word : List.of("noopener", "noreferrer")) {
      words.append(Loose.flag(settings.get(word), true) ? word + " " : "");
    }
    return (words + Loose.orEmpty(settings.get("rel"))).strip();
  }

  private static String host(String url) {
    Matcher host = HOST.matcher(url.strip());
    return host.lookingAt() ? host.group(1) : "";
  }
}
