package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.losses.Loss;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What the project's own style sheets say to Material: its colours, its fonts and its classes. */
final class ExtraCss {
  /** Our settings, each with the variables that give it, the strongest last. */
  private static final List<List<String>> COLORS =
      List.of(
          List.of("color", "--md-primary-fg-color", Variables.HEADER),
          List.of("link_color", "--md-primary-fg-color", "--md-typeset-a-color"),
          List.of("hover_color", "--md-accent-fg-color"),
          List.of("background", "--md-default-bg-color"),
          List.of("text_color", "--md-default-fg-color", "--md-typeset-color"),
          List.of(
              "footer_color",
              "--md-footer-bg-color",
              "--md-footer-bg-color--dark",
              Variables.FOOTER));

  /** The parts of Material that our pages lack. Any other class may be the project's own. */
  private static final String MISSING_PARTS =
      " header tabs nav sidebar footer search content main grid container source top tag clipboard"
          + " code post social copyright path version select tooltip annotation status feedback ";

  private final List<CssRule> rules = new ArrayList<>();
  private final List<Scheme> schemes;
  private final List<Variables> variables = new ArrayList<>();
  private final Set<String> used = new TreeSet<>();
  private boolean forMaterial;

  ExtraCss(FrontMatter written, CustomDir custom, Context context) {
    for (String name : Loose.texts(written.get("extra_css"))) {
      String path = Names.normalize(name.split("[?#]", -1)[0]);
      if (!Urls.isAbsolute(name) && !Names.climbs(path)) {
        SiteFile file = context.read(path).orElse(custom.find(path));
        String css = file == null ? "" : new String(file.bytes(), StandardCharsets.UTF_8);
        forMaterial |= css.contains("md-");
        rules.addAll(CssRule.read(css.replace("\uFEFF", "")));
      }
    }
    schemes = Scheme.both(Loose.items(written.get("theme.palette")));
    for (Scheme scheme : schemes) {
      variables.add(new Variables(rules, scheme));
    }
  }

  /** Returns whether the sheets name any class, attribute or variable of Material. */
  boolean isForMaterial() {
    return forMaterial;
  }

  List<Scheme> schemes() {
    return schemes;
  }

  /** Returns the settings of {@code identity} that the sheets give. */
  Map<String, Object> identity(Map<String, Object> fonts) {
    Map<String, Object> identity = new LinkedHashMap<>();
    for (List<String> row : COLORS) {
      Map<String, Object> color = new LinkedHashMap<>();
      for (int i = 0; i < schemes.size(); i++) {
        for (String name : row.subList(1, row.size())) {
          String value = firstColor(variables.get(i).get(name));
          if (!value.isEmpty()) {
            color.put(schemes.get(i).key(), value);
          }
          used.add(name);
        }
      }
      // A project's own colour for the light scheme suits the dark better than Material's indigo.
      boolean shared = row.get(1).startsWith("--md-primary") && color.containsKey("light");
      if (shared && schemes.get(1).primaryColor().isEmpty()) {
        color.putIfAbsent("dark", color.get("light"));
      }
      if (!color.isEmpty()) {
        identity.put(row.get(0), color);
      }
    }
    Map<String, Object> own = fonts(fonts);
    if (!own.isEmpty()) {
      identity.put("fonts", own);
    }
    return identity;
  }

  /** A gradient is shown in the colour that it starts with. */
  private static String firstColor(String value) {
    String text = value.toLowerCase(Locale.ROOT);
    if (text.contains("gradient(") || text.contains("url(")) {
      int hash = text.contains("url(") ? -1 : text.indexOf('#');
      return hash < 0 ? "" : text.substring(hash).split("[ ,)]", -1)[0];
    }
    return List.of("transparent", "none", "inherit", "initial", "unset").contains(text)
        ? ""
        : value;
  }

  /** Returns the fonts that the sheets name in Material's variables, or that they load. */
  private Map<String, Object> fonts(Map<String, Object> configured) {
    Map<String, Object> fonts = new LinkedHashMap<>();
    for (String role : List.of("text", "code")) {
      String variable = "--md-" + role + "-font";
      used.add(variable);
      String named = family(variables.get(0).get(variable));
      String family = named.isEmpty() ? Loose.text(configured.get(role), "") : named;
      boolean loaded = !named.isEmpty() && !named.equals("Roboto");
      for (CssRule rule : rules) {
        loaded |= rule.selector().equals("@font-face") && family(rule.value()).equals(family);
      }
      if (loaded && !family.isEmpty()) {
        fonts.put(role, Map.of("family", family, "files", List.of()));
      }
    }
    return fonts;
  }

  private static String family(String list) {
    return list.split(",", -1)[0].replace("\"", "").replace("'", "").strip();
  }

  /** Returns the style sheet that gives the project's sheets what they expect of Material. */
  String bridge() {
    StringBuilder css = new StringBuilder(Bundled.text(ExtraCss.class, "material.css"));
    // Each of these rules is for one variable, and holds in the schemes that set it.
    for (String rule : Bundled.text(ExtraCss.class, "when-set.css").split("\n", -1)) {
      int at = rule.indexOf("var(--md-");
      String name = at < 0 ? "" : rule.substring(at + "var(".length(), rule.indexOf(')', at));
      used.add(name);
      for (int i = 0; i < schemes.size(); i++) {
        if (variables.get(i).names().contains(name)) {
          css.append(schemes.get(i).dark() ? "[data-md-dark] " : "body:not([data-md-dark]) ");
          css.append(rule).append('\n');
        }
      }
    }
    for (CssRule rule : rules) {
      if (isPageWidth(rule)) {
        // The theme's own sheet comes later, so this selector must weigh more.
        String width = "html:root { --measure: " + measure(rule.value()) + "; }";
        css.append(rule.condition().isEmpty() ? width : rule.condition() + " { " + width + " }");
        css.append('\n');
      }
    }
    return css.toString();
  }

  private static boolean isPageWidth(CssRule rule) {
    return rule.selector().equals(".md-grid") && rule.property().equals("max-width");
  }

  /** Material's page has rems of 20 pixels, and its sidebars and margins take 33 of ours. */
  private static String measure(String pageWidth) {
    String width = pageWidth.replace("!important", "").strip().replace("%", "vw");
    if (!width.matches("[\\d.]++(?:px|r?em|vw)")) {
      return "100vw";
    }
    return "max(43rem, " + width + (width.endsWith("em") ? " * 1.25" : "") + " - 33rem)";
  }

  /** Names the classes and variables that have no effect. Call this last. */
  void reportUnused(Context context) {
    Set<String> unused = new TreeSet<>();
    String selector = "";
    for (CssRule rule : rules) {
      boolean fill = rule.property().startsWith("background");
      boolean kept = (fill && isBand(rule.selector())) || isPageWidth(rule);
      if (!rule.selector().equals(selector) && !kept) {
        selector = rule.selector();
        addClasses(selector, unused);
      }
      // Shades, and the colours of text on a fill, are worked out from the main colours.
      String name = rule.property();
      boolean shade =
          name.lastIndexOf("--") > 0
              || name.matches("--md-(hue|(primary|accent)-bg-color|footer-fg-color)");
      if (name.startsWith("--md-") && !shade && !used.contains(name)) {
        unused.add(name);
      }
    }
    if (!unused.isEmpty() && !Loss.isAcknowledged("extra_css", context)) {
      context.report(
          context.atSetting(
              "mkdocs.extra_css",
              Diagnostic.warning(
                      "Frontis's theme has none of these names of Material, so the styles for them"
                          + " do nothing: "
                          + String.join(", ", unused))
                  .withHint(
                      "\"frontis theme copy assets/theme.css\" shows its own classes; "
                          + Loss.toAccept("extra_css"))));
    }
  }

  private static boolean isBand(String selector) {
    return selector.contains(Variables.HEADER)
        || selector.endsWith(".md-tabs")
        || selector.contains(Variables.FOOTER);
  }

  private static void addClasses(String selector, Set<String> unused) {
    for (int at = selector.indexOf(".md-"); at >= 0; at = selector.indexOf(".md-", at + 1)) {
      int end = at + ".md-".length();
      while (end < selector.length() && Character.isLetter(selector.charAt(end))) {
        end++;
      }
      if (MISSING_PARTS.contains(" " + selector.substring(at + ".md-".length(), end) + " ")) {
        unused.add(selector.substring(at, end));
      }
    }
  }
}
