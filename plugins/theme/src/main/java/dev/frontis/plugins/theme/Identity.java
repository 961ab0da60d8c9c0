package dev.frontis.plugins.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the {@code identity} of a site once for each build, and makes of it the variable {@code
 * site.theme_look} and a style sheet. A plugin that knows more of it, from files that are not
 * config, puts that in the data {@code theme_identity}.
 */
final class Identity implements SiteHook, AssetGenerator {
  private static final List<String> SETTINGS =
      List.of(
          "logo",
          "favicon",
          "home",
          "style",
          "masthead",
          "scheme",
          "scheme_switch",
          "fonts",
          "repository",
          "social",
          "footer_links",
          "announcement",
          "analytics");

  private final Map<String, Object> look = new HashMap<>();
  private final List<Asset> assets = new ArrayList<>();
  private boolean read;

  @Override
  public String name() {
    return "identity";
  }

  @Override
  public Map<String, ?> variables(Context context) {
    read(context);
    return look.isEmpty() ? Map.of() : Map.of("theme_look", look);
  }

  @Override
  public List<Asset> assets(Context context) {
    read(context);
    return assets;
  }

  private void read(Context context) {
    Map<String, Object> found = Loose.map(context.data().get("theme_identity"));
    Map<String, Object> all = Loose.merge(context.settings(), found);
    if (read || all.isEmpty()) {
      return;
    }
    read = true;
    Setting identity = new Setting("identity", all, new Problems(context, found));
    checkShape(identity);
    Links links = new Links(context, "");
    readMasthead(identity, links);
    readFooter(identity, links);
    readAnnouncement(identity.get("announcement").only("text", "dismiss"), links);
    readFavicon(identity, links, context);
    Links.put(look, "scheme", identity.get("scheme").text().replace("auto", ""));
    look.put("fixed_scheme", !identity.get("scheme_switch").flag(true));
    String analytics = Analytics.html(identity.get("analytics"), links);
    Links.put(look, "analytics", context.environment().equals("production") ? analytics : "");
    Fonts fonts = new Fonts(identity.get("fonts"), context);
    assets.addAll(fonts.assets());
    byte[] sheet = sheet(identity, fonts).getBytes(UTF_8);
    assets.add(Asset.of("/assets/identity.css", unused -> sheet));
  }

  private static void checkShape(Setting identity) {
    List<String> known = new ArrayList<>(SETTINGS);
    known.addAll(Palette.SETTINGS);
    identity.get("style").oneOf("serif", "sans");
    identity.get("masthead").oneOf("plain", "filled");
    identity.get("scheme").oneOf("auto", "light", "dark");
    for (Setting map : List.of(identity.get("fonts"), identity.get("analytics"))) {
      if (map.isSet() && !map.isMap()) {
        map.mustBe("a map of keys and values", "correct the value, or remove the key");
      }
    }
    identity.only(known.toArray(new String[0]));
  }

  /** A project that has no icon of its own gets the theme's in its colour. */
  private void readFavicon(Setting identity, Links links, Context context) {
    Links.put(look, "favicon", links.image(identity.get("favicon")));
    SiteFile icon = context.read("assets/icon.svg").orElse(null);
    if (!look.containsKey("favicon")
        && identity.get("color").isSet()
        && icon != null
        && icon.inTheme()) {
      byte[] svg =
          icon.text()
              .replace(Palette.GREEN.toString(), Palette.mark(identity).toString())
              .getBytes(UTF_8);
      assets.add(Asset.of("/assets/brand-icon.svg", unused -> svg));
      look.put("favicon", context.basePath() + "/assets/brand-icon.svg");
    }
  }

  private void readMasthead(Setting identity, Links links) {
    Setting logo = identity.get("logo").only("light", "dark", "icon", "replaces_title");
    Map<String, Object> picture = links.picture(logo);
    if (!picture.isEmpty()) {
      look.put("logo", picture);
      look.put("logo_alone", logo.get("replaces_title").flag(false));
    }
    Links.put(look, "logo_icon", logo.get("icon").text());
    if (!links.address(identity.get("home")).isEmpty()) {
      look.put("home", identity.get("home").text());
    }
    Setting repository = identity.get("repository");
    if (repository.isSet()) {
      Setting url = repository.orItself("url");
      if (url.text().matches("[\\w-]+/[\\w.-]+") && !links.isFile(url.text())) {
        url.report(
            Diagnostic.warning("\"" + url.text() + "\" would lead to a page of this site")
                .withHint("write the whole address, such as https://github.com/" + url.text()));
      }
      look.put("repository", links.service(repository, "fontawesome/brands/git-alt"));
    }
  }

  private void readFooter(Setting identity, Links links) {
    List<Map<String, Object>> social = new ArrayList<>();
    for (Setting link : identity.get("social").items()) {
      social.add(links.service(link, "fontawesome/solid/globe"));
    }
    List<Map<String, Object>> columns = new ArrayList<>();
    List<Map<String, Object>> loose = new ArrayList<>();
    for (Setting item : identity.get("footer_links").items()) {
      if (item.get("links").isSet()) {
        String title = item.only("title", "links").get("title").required("title: Community");
        columns.add(Map.of("title", title, "links", links.titled(item.get("links"))));
      } else {
        loose.add(links.link(item));
      }
    }
    look.put("social", social);
    look.put("columns", columns);
    look.put("links", loose);
  }

  private void readAnnouncement(Setting announcement, Links links) {
    if (announcement.isSet()) {
      String text = announcement.orItself("text").required("text: Version 2 is out");
      // This reports its broken links, once. Each page then gets those of its own language.
      links.markdown(announcement.orItself("text"));
      Map<String, Object> view = new HashMap<>();
      view.put("text", text);
      // A reader who has closed one announcement still sees the next.
      if (announcement.get("dismiss").flag(false)) {
        view.put("id", Integer.toHexString(text.hashCode()));
      }
      look.put("announcement", view);
    }
  }

  private static String sheet(Setting identity, Fonts fonts) {
    boolean sans = identity.get("style").text().equals("sans");
    StringBuilder css = new StringBuilder(fonts.faces());
    css.append(":root {\n").append(Palette.css(identity, sans)).append(fonts.variables(sans));
    css.append("}\n").append(Bundled.text(Identity.class, "identity.css"));
    if (sans) {
      css.append(Bundled.text(Identity.class, "sans.css"));
    }
    if (identity.get("masthead").text().equals("filled")) {
      css.append(Bundled.text(Identity.class, "filled-masthead.css"));
    }
    if (identity.get("footer_color").isSet()) {
      css.append(Bundled.text(Identity.class, "filled-footer.css"));
    }
    return css.toString();
  }
}
