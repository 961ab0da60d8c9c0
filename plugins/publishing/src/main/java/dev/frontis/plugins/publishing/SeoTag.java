package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {% seo %}}: the title, description, canonical link, Open Graph tags and JSON-LD. */
record SeoTag(SeoRules rules) implements LiquidTag {
  /** Keys of {@code webmaster_verifications}, each with the name of its meta element. */
  private static final String[][] VERIFICATIONS = {
    {"google", "google-site-verification"},
    {"bing", "msvalidate.01"},
    {"alexa", "alexaVerifyID"},
    {"yandex", "yandex-verification"},
    {"baidu", "baidu-site-verification"},
    {"facebook", "facebook-domain-verification"},
  };

  @Override
  public String name() {
    return "seo";
  }

  @Override
  public String render(Call call, Context context) {
    SeoFacts facts = new SeoFacts(call, context, rules);
    Head head = new Head();
    String title = facts.fullTitle();
    if (!title.isEmpty() && !call.markup().toLowerCase(Locale.ROOT).contains("title=false")) {
      head.out.append("<title>").append(rules.escape(title)).append("</title>\n");
    }
    head.name("generator", "Frontis");
    head.property("og:title", facts.pageTitle);
    head.name("author", facts.author.get("name"));
    head.property("og:locale", facts.locale());
    head.name("description", facts.description);
    head.property("og:description", facts.description);
    if (rules.hasCanonical(facts.site, call)) {
      head.link("canonical", facts.canonical);
      head.property("og:url", facts.canonical);
    }
    translations(head, facts);
    head.property("og:site_name", facts.siteTitle);
    head.property("og:image", facts.image.get("path"));
    head.property("og:image:height", facts.image.get("height"));
    head.property("og:image:width", facts.image.get("width"));
    head.property("og:image:alt", facts.image.get("alt"));
    head.property("og:type", facts.published.isEmpty() ? "website" : "article");
    head.property("article:published_time", facts.published);
    neighbours(head, Loose.map(call.evaluate("paginator")), facts.site);
    twitter(head, facts);
    ownership(head, facts.site);
    head.out
        .append("<script type=\"application/ld+json\">")
        .append(StructuredData.of(facts, rules.imageType()));
    return head.out.append("</script>\n").toString();
  }

  private static void translations(Head head, SeoFacts facts) {
    List<?> pages =
        !facts.site.locale().isEmpty() && facts.page("all_locales") instanceof List<?> all
            ? all
            : List.of();
    List<Map<String, Object>> translated =
        pages.stream().map(Loose::map).filter(page -> !Pages.isUntranslated(page)).toList();
    for (Map<String, Object> page :
        translated.size() > 1 ? translated : List.<Map<String, Object>>of()) {
      String locale = Loose.orEmpty(page.get("locale")).replace('_', '-');
      head.add(
          "<link rel=\"alternate\" hreflang=\"",
          Escapes.html(locale),
          "\" href=\"",
          facts.site.absolute(Loose.orEmpty(page.get("url"))));
    }
  }

  private void neighbours(Head head, Map<?, ?> paginator, SiteFacts site) {
    if (paginator.get("previous_page") != null) {
      head.link("prev", rules.pageAt(Loose.orEmpty(paginator.get("previous_page_path")), site));
    }
    if (paginator.get("next_page") != null) {
      head.link("next", rules.pageAt(Loose.orEmpty(paginator.get("next_page_path")), site));
    }
  }

  private void twitter(Head head, SeoFacts facts) {
    Object account = facts.site.get("twitter");
    Object card =
        Loose.first(
            Loose.map(facts.page("twitter")).get("card"),
            Loose.map(account).get("card"),
            "summary_large_image");
    head.name("twitter:card", facts.image.isEmpty() ? "summary" : card);
    if (rules.repeatsOpenGraph()) {
      head.property("twitter:image", facts.image.get("path"));
      head.name("twitter:image:alt", facts.image.get("alt"));
      head.property("twitter:title", facts.pageTitle);
    }
    if (account != null && !Loose.isFalse(account)) {
      head.name("twitter:site", handle(rules.twitterUser(account)));
      Object creator = rules.twitterCreator(facts.author);
      head.name("twitter:creator", creator instanceof String ? handle(creator) : null);
    }
  }

  private static String handle(@Nullable Object user) {
    return "@" + Loose.orEmpty(user).replace("@", "");
  }

  private static void ownership(Head head, SiteFacts site) {
    Map<?, ?> facebook = Loose.map(site.get("facebook"));
    head.property("fb:admins", facebook.get("admins"));
    head.property("article:publisher", facebook.get("publisher"));
    head.property("fb:app_id", facebook.get("app_id"));
    if (site.get("webmaster_verifications") instanceof Map<?, ?> codes) {
      for (String[] verification : VERIFICATIONS) {
        head.name(verification[1], codes.get(verification[0]));
      }
    } else {
      head.name("google-site-verification", site.get("google_site_verification"));
    }
  }

  private final class Head {
    final StringBuilder out = new StringBuilder(1536);

    void name(String name, @Nullable Object content) {
      add("<meta name=\"", name, "\" content=\"", content);
    }

    void property(String property, @Nullable Object content) {
      add("<meta property=\"", property, "\" content=\"", content);
    }

    void link(String relation, String url) {
      add("<link rel=\"", relation, "\" href=\"", url);
    }

    private void add(String open, String key, String attribute, @Nullable Object value) {
      String text = Loose.orEmpty(value);
      if (!text.isEmpty()) {
        out.append(open).append(key).append(attribute).append(rules.escape(text)).append("\" />\n");
      }
    }
  }
}
