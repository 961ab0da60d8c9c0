package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts what {@code mkdocs.yml} says of its theme into the settings {@code identity}. */
public final class ThemeSettings {
  /** A project that has one of these has chosen a look, and gets the rest of Material's with it. */
  private static final List<String> CHOICES =
      List.of(
          "theme.logo",
          "theme.icon",
          "theme.palette",
          "theme.font",
          "theme.features",
          "theme.custom_dir",
          "extra.social");

  private static final List<String> NAVIGATION = List.of("tabs", "sections", "expand", "top");

  private final FrontMatter written;
  private final FrontMatter.Builder out = FrontMatter.builder();

  private ThemeSettings(FrontMatter written) {
    this.written = written;
  }

  /** Returns whether a project is written for Material, or for Zensical, which follows it. */
  static boolean isMaterial(Map<String, Object> written) {
    Object theme = written.get("theme");
    String name = Loose.text(theme, Loose.text(Loose.map(theme).get("name"), ""));
    return name.contains("material")
        || name.equals("zensical")
        || Loose.map(theme).containsKey("palette")
        || Loose.map(theme).containsKey("features");
  }

  /** Returns whether the masthead shows the project's colour and its repository. */
  public static boolean hasLook(FrontMatter written) {
    for (String key : CHOICES) {
      if (written.get(key) != null) {
        return isMaterial(written);
      }
    }
    return false;
  }

  /** Returns whether there is anything for a {@link ProjectLook} to read or to report. */
  public static boolean hasMore(FrontMatter written) {
    return written.get("theme.custom_dir") != null || !MissingFeatures.of(written).isEmpty();
  }

  /** Adds {@code identity} and {@code navigation}, if the project has anything for them. */
  public static void translate(FrontMatter written, FrontMatter.Builder config) {
    ThemeSettings settings = new ThemeSettings(written);
    settings.addCommon();
    if (hasLook(written)) {
      settings.addMaterial();
    }
    FrontMatter identity = settings.out.build();
    // Its style sheets, which cannot be read yet, may have colours.
    boolean styled = isMaterial(written) && written.get("extra_css") != null;
    Position place = written.position("theme").orElse(null);
    if (styled || !identity.isEmpty()) {
      config.put("identity", identity, place, null);
    }
    Map<String, Object> navigation = hasLook(written) ? navigation(written) : new LinkedHashMap<>();
    Object depth =
        ListedExtensions.of(written.get("markdown_extensions")).options("toc").get("toc_depth");
    if (depth != null || isMaterial(written)) {
      navigation.put("toc_depth", deepest(Loose.text(depth, "")));
    }
    if (!navigation.isEmpty()) {
      config.put("navigation", navigation, place, null);
    }
  }

  /**
   * Returns the last level of a depth such as "3" or "2-4". Material lists all unless it is told.
   */
  private static int deepest(String depth) {
    int level = depth.isEmpty() ? -1 : Character.digit(depth.charAt(depth.length() - 1), 10);
    return level < 0 ? 6 : Math.max(1, level);
  }

  /** Returns the settings {@code navigation} that Material's features stand for. */
  private static Map<String, Object> navigation(FrontMatter written) {
    List<String> features = Loose.texts(written.get("theme.features"));
    Map<String, Object> navigation = new LinkedHashMap<>();
    for (String name : NAVIGATION) {
      navigation.put(name, features.contains("navigation." + name));
    }
    navigation.put("sticky_tabs", features.contains("navigation.tabs.sticky"));
    navigation.put("integrate_toc", features.contains("toc.integrate"));
    // The tab and the sidebar already say where a page is.
    navigation.put(
        "path", features.contains("navigation.path") || !features.contains("navigation.tabs"));
    if (features.contains("navigation.prune")) {
      navigation.put("prune", true);
    }
    return navigation;
  }

  /** Adds what MkDocs's other themes have too. */
  private void addCommon() {
    String logo = text("theme.logo").isEmpty() ? "extra.logo" : "theme.logo";
    if (!text(logo).isEmpty()) {
      put(logo, "logo", text(logo));
    }
    if (!text("theme.favicon").isEmpty()) {
      put("theme.favicon", "favicon", text("theme.favicon"));
    }
    if (List.of("light", "dark").contains(text("theme.color_mode"))) {
      put("theme.color_mode", "scheme", text("theme.color_mode"));
    }
    boolean google = text("extra.analytics.provider").equals("google");
    String id = google ? "extra.analytics.property" : "theme.analytics.gtag";
    // A project that asks for consent counts nobody who has not given it.
    if (text(id).matches("[\\w-]+") && written.get("extra.consent") == null) {
      put(id, "analytics", Map.of("google", text(id)));
    }
  }

  private void addMaterial() {
    for (Map.Entry<String, Object> entry : look(written).entrySet()) {
      put(
          entry.getKey().equals("fonts") ? "theme.font" : "theme",
          entry.getKey(),
          entry.getValue());
    }
    if (text("theme.logo").isEmpty() && !text("theme.icon.logo").isEmpty()) {
      put("theme.icon.logo", "logo", Map.of("icon", text("theme.icon.logo")));
    }
    if (!text("extra.homepage").isEmpty()) {
      put("extra.homepage", "home", text("extra.homepage"));
    }
    if (Urls.isAbsolute(text("repo_url"))) {
      put(
          "repo_url",
          "repository",
          link(text("repo_url"), text("repo_name"), text("theme.icon.repo")));
    }
    List<Map<String, Object>> social = new ArrayList<>();
    for (Object item : Loose.items(written.get("extra.social"))) {
      Map<String, Object> keys = Loose.map(item);
      String url = Loose.text(keys.get("link"), "");
      if (!url.isEmpty()) {
        social.add(link(url, Loose.text(keys.get("name"), ""), Loose.text(keys.get("icon"), "")));
      }
    }
    put("extra.social", "social", social);
    if (written.get("extra.alternate") != null
        && !String.valueOf(written.get("plugins")).contains("i18n")) {
      put("extra.alternate", "footer_links", otherLanguages());
    }
  }

  /** Returns the links to the sites in other languages, whose paths start at the host's root. */
  private List<Map<String, Object>> otherLanguages() {
    String site = text("site_url") + "/";
    String host =
        site.matches("https?://.+")
            ? site.substring(0, site.indexOf('/', site.indexOf("//") + 2))
            : "";
    List<Map<String, Object>> links = new ArrayList<>();
    for (Object item : Loose.items(written.get("extra.alternate"))) {
      String url = Loose.text(Loose.map(item).get("link"), "");
      String name = Loose.text(Loose.map(item).get("name"), "");
      boolean rooted = url.startsWith("/") && !Urls.isAbsolute(url);
      if (!url.isEmpty() && !name.isEmpty()) {
        links.add(Map.of("title", name, "url", rooted ? host + url : url));
      }
    }
    return links;
  }

  /** Returns the style, the colours and the fonts that Material shows the project in. */
  static Map<String, Object> look(FrontMatter written) {
    Object palette = Loose.items(written.get("theme.palette"));
    Map<String, Object> color = new LinkedHashMap<>();
    Map<String, Object> link = new LinkedHashMap<>();
    Map<String, Object> hover = new LinkedHashMap<>();
    for (Scheme scheme : Scheme.both(palette)) {
      color.put(
          scheme.key(), scheme.primaryColor().isEmpty() ? Scheme.INDIGO : scheme.primaryColor());
      link.put(scheme.key(), scheme.isGrey() ? Scheme.INDIGO : color.get(scheme.key()));
      if (!scheme.accentColor().isEmpty()) {
        hover.put(scheme.key(), scheme.accentColor());
      }
    }
    Map<String, Object> look = new LinkedHashMap<>();
    look.put("style", "sans");
    look.put("masthead", "filled");
    look.put("scheme", Scheme.first(palette));
    // A colour that the project gives Frontis itself is that of its links too.
    if (written.get("extra.frontis.identity.color") == null) {
      look.put("color", color);
      look.put("link_color", link);
      look.put("hover_color", hover);
    }
    if (!Loose.isFalse(written.get("theme.font"))) {
      look.put(
          "fonts",
          Map.of(
              "text", font(written, "theme.font.text", "Roboto"),
              "code", font(written, "theme.font.code", "Roboto Mono")));
    }
    return look;
  }

  /** Material gets its fonts from Google, so a project is not expected to have their files. */
  private static Object font(FrontMatter written, String key, String otherwise) {
    String family = Loose.orEmpty(Loose.first(written.get(key), otherwise));
    return family.equals("Roboto Mono")
        ? Map.of("family", family, "files", List.of())
        : Map.of("family", family, "optional", true);
  }

  private static Map<String, Object> link(String url, String title, String icon) {
    return Map.of("url", url, "title", title, "icon", icon);
  }

  private String text(String key) {
    Object value = written.get(key);
    return value instanceof Boolean ? "" : Loose.text(value, "").strip();
  }

  private void put(String from, String to, Object value) {
    out.put(to, value, written.position(from).orElse(written.position("theme").orElse(null)), null);
  }
}
