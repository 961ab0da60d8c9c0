package dev.frontis.plugins.gems;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The gem jekyll-mentions: {@code @name} becomes a link to that user. */
final class Mentions implements HtmlHook {
  /** A name is not part of an e-mail address, a path or a domain. */
  private static final Pattern MENTION = Pattern.compile("(?<!\\w)@(\\w[\\w-]*+)(?!/|\\.\\w)");

  @Override
  public String name() {
    return "jekyll-mentions";
  }

  @Override
  public void visit(Html html, Resource resource, Context context) {
    Object own = resource.data().get(name());
    if (Loose.isFalse(own)
        || !Documents.isHtml(resource, context)
        || !MENTION.matcher(html.toString()).find()) {
      return;
    }
    Object setting = own != null ? own : context.config().get(name());
    String base =
        Loose.text(setting instanceof Map<?, ?> keys ? keys.get("base_url") : setting, usualBase());
    String start = Escapes.html(base.endsWith("/") || base.endsWith("~") ? base : base + "/");
    for (HtmlNode text : html.texts()) {
      Matcher mention = MENTION.matcher(text.toString());
      if (mention.find() && !text.isWithin("pre", "code", "a", "title")) {
        text.replace(
            mention.replaceAll(found -> Matcher.quoteReplacement(link(start, found.group(1)))));
      }
    }
  }

  private static String link(String start, String name) {
    boolean aboutMentions = name.toLowerCase(Locale.ROOT).matches("mention(s|ed|ing)?");
    return aboutMentions
        ? "@" + name
        : "<a href=\"" + start + name + "\" class=\"user-mention\">@" + name + "</a>";
  }

  /** GitHub Enterprise names itself in these variables. */
  private static String usualBase() {
    String ssl = System.getenv().getOrDefault("SSL", "");
    String host = System.getenv().getOrDefault("GITHUB_HOSTNAME", "");
    return ssl.isEmpty() || host.isEmpty()
        ? "https://github.com"
        : (ssl.equals("true") ? "https://" : "http://") + host;
  }
}
