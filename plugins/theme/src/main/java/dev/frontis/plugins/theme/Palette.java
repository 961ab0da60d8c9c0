package dev.frontis.plugins.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the theme's colours from a project's, so that all text is readable in both schemes. */
final class Palette {
  static final List<String> SETTINGS =
      List.of("color", "link_color", "hover_color", "background", "text_color", "footer_color");

  static final Color GREEN = Color.of(0x1c6758);

  /** WCAG's level AA asks for 4.5. */
  private static final double READABLE = 4.6;

  /** The colours of code, and the tints of notes, suit only a page that is this light or dark. */
  private static final double PAGE_CONTRAST = 11;

  /** A colour on which white has less contrast would not be itself if darkened for white text. */
  private static final double TAKES_WHITE = 2.6;

  /** The colours of a scheme where the project gives none. */
  private record Scheme(String name, Color paper, Color ink, Color accent) {}

  private final Setting identity;
  private final Scheme scheme;
  private final boolean sans;
  private final Map<String, Color> colors = new LinkedHashMap<>();

  private Palette(Setting identity, Scheme scheme, boolean sans) {
    this.identity = identity;
    this.scheme = scheme;
    this.sans = sans;
  }

  /** Returns the declarations of the theme's variables. */
  static String css(Setting identity, boolean sans) {
    Scheme day =
        new Scheme(
            "light",
            Color.of(sans ? 0xffffff : 0xfdfbf7),
            Color.of(sans ? 0x1f2328 : 0x22261f),
            GREEN);
    Scheme night =
        new Scheme(
            "dark",
            Color.of(sans ? 0x17191e : 0x151816),
            Color.of(sans ? 0xe3e5e9 : 0xe4e3db),
            Color.of(0x7fcbb5));
    Map<String, Color> light = new Palette(identity, day, sans).colors();
    Map<String, Color> dark = new Palette(identity, night, sans).colors();
    StringBuilder css = new StringBuilder();
    for (Map.Entry<String, Color> entry : light.entrySet()) {
      css.append("  --").append(entry.getKey()).append(": light-dark(").append(entry.getValue());
      css.append(", ").append(dark.get(entry.getKey())).append(");\n");
    }
    return css.toString();
  }

  /** Returns the project's colour in a shade on which a white mark can be seen. */
  static Color mark(Setting identity) {
    Scheme day = new Scheme("light", Color.WHITE, Color.BLACK, GREEN);
    return new Palette(identity, day, true).or("color", GREEN).against(Color.WHITE, 3);
  }

  private Map<String, Color> colors() {
    Color paper = paper();
    Color ink = or("text_color", scheme.ink).against(paper, 7);
    // This is the strongest tint that text stands on, as in a note within a note.
    Color ground = paper.mix(paper.isDark() ? Color.WHITE : Color.BLACK, .11);
    Color tint = paper.mix(scheme.ink, paper.isDark() ? .055 : .045);
    if (sans || identity.get("background").isSet() || identity.get("text_color").isSet()) {
      colors.put("paper", paper);
      colors.put("tint", tint);
      colors.put("rule", paper.mix(scheme.ink, .14));
      colors.put("ink", ink);
      colors.put("soft", paper.mix(ink, .68).against(ground, READABLE));
    }
    Color brand = or("color", scheme.accent);
    Color link = or("link_color", brand.isGrey() ? scheme.accent : brand);
    // Thin strokes on a dark page need more contrast than the ratio says.
    double ratio = paper.isDark() ? 5.4 : READABLE;
    colors.put("accent", link.against(ground, ratio));
    colors.put("hover", or("hover_color", link.against(ground, ratio + 2)).against(ground, ratio));
    band("brand", brand);
    band("notice", Color.of(0x22252b).mix(brand, .1));
    Color footer = given("footer_color");
    band("footer", footer != null ? footer : tint);
    return colors;
  }

  /** Adds a colour to fill a band of the page with, and that of the text on it. */
  private void band(String name, Color wanted) {
    boolean white = wanted.contrast(Color.WHITE) >= TAKES_WHITE;
    Color fill = white ? wanted.against(Color.WHITE, READABLE) : wanted;
    colors.put(name, fill);
    colors.put("on-" + name, white ? Color.WHITE : Color.of(0x16181c));
    // What is set apart on the band moves away from its text, and so stays readable.
    colors.put(name + "-tint", fill.mix(white ? Color.BLACK : Color.WHITE, white ? .2 : .4));
  }

  private Color paper() {
    Color paper = given("background");
    if (paper == null) {
      return scheme.paper;
    }
    if (paper.contrast(scheme.ink) < PAGE_CONTRAST * (scheme.paper.isDark() ? .85 : 1)) {
      // One colour for both schemes can suit only one of them.
      if (identity.get("background").isMap() || paper.isDark() == scheme.paper.isDark()) {
        Color nearest = paper.against(scheme.ink, PAGE_CONTRAST);
        identity
            .get("background")
            .report(
                Diagnostic.warning(
                        "text would be hard to read on the background "
                            + paper
                            + " in the "
                            + scheme.name
                            + " scheme, so it is "
                            + nearest)
                    .withHint("choose a " + scheme.name + "er colour"));
        return nearest;
      }
      return scheme.paper;
    }
    return paper;
  }

  private Color or(String name, Color otherwise) {
    Color color = given(name);
    return color != null ? color : otherwise;
  }

  private @Nullable Color given(String name) {
    Setting both = identity.get(name).only("light", "dark");
    Setting setting = both.orItself(scheme.name);
    boolean shared = name.equals("color") || name.equals("link_color");
    if (shared && both.isMap() && !Loose.map(both.value()).containsKey(scheme.name)) {
      setting = both.get(scheme.name.equals("light") ? "dark" : "light");
    }
    Color color =
        setting.value() instanceof String text ? CssColors.read(text, scheme.paper) : null;
    boolean written =
        both.isMap()
            ? Loose.map(both.value()).containsKey(scheme.name)
            : Loose.map(identity.value()).containsKey(name);
    // YAML takes a bare #1c6758 for a comment, which leaves the key empty.
    if (color == null && written && !Loose.isFalse(setting.value())) {
      setting.mustBe("a colour", "write one in quotes, such as \"#1c6758\" or \"rgb(28 103 88)\"");
    }
    // A colour of text that was chosen for the other scheme is no use here.
    return color != null && name.equals("text_color") && color.isDark() == scheme.paper.isDark()
        ? null
        : color;
  }
}
