package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The gem jekyll-target-blank: a link to another site opens in a new tab. */
final class TargetBlank implements HtmlHook {
  private static final Pattern HOST = Pattern.compile("(?i)https?://(?:[^/?#@]*@)?([^/?#:]+)");

  @Override
  public String name() {
    return "target-blank";
  }

  @Override
  public void visit(Html html, Resource resource, Context context) {
    if (!Documents.isHtml(resource, context) || !html.toString().contains("<a")) {
      return;
    }
    FrontMatter settings = context.settings();
    String own = host(Loose.orEmpty(context.config().get("url")));
    String required = Loose.orEmpty(settings.get("css_class"));
    String classes = Loose.orEmpty(settings.get("add_css_classes"));
    String relation = relation(settings);
    for (HtmlElement link : html.elements("a")) {
      String host = host(Loose.orEmpty(link.attribute("href")));
      if (!host.isEmpty()
          && !host.equalsIgnoreCase(own)
          && (required.isEmpty() || link.hasClass(required))) {
        Map<String, String> attributes = link.attributes();
        attributes.put("target", "_blank");
        if (!relation.isEmpty()) {
          attributes.put("rel", relation);
        }
        if (!classes.isEmpty()) {
          attributes.put(
              "class", (classes + " " + attributes.getOrDefault("class", "").strip()).strip());
        }
        html.replace(link.start(), link.contentStart(), startTag(attributes, link));
      }
    }
  }

  /**
   * The gem parses the page and writes it out, so the whole tag comes out in the standard's form.
   */
  private static String startTag(Map<String, String> attributes, HtmlElement link) {
    StringBuilder tag = new StringBuilder("<a");
    String written = link.toString().toLowerCase(Locale.ROOT);
    attributes.forEach(
        (name, value) -> {
          tag.append(' ').append(name);
          if (!value.isEmpty() || written.contains(name + "=")) {
            String escaped = Escapes.html(value).replace("&#39;", "'").replace("\u00a0", "&nbsp;");
            tag.append("=\"").append(escaped).append('"');
          }
        });
    return tag.append('>').toString();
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
