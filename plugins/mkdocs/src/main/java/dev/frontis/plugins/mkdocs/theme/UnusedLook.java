package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tells which settings of a project's look are not carried over. */
public final class UnusedLook {
  private static final List<String> KEPT =
      List.of(
          "name",
          "language",
          "locale",
          "favicon",
          "logo",
          "icon",
          "palette",
          "font",
          "features",
          "custom_dir",
          "color_mode",
          "user_color_mode_toggle",
          "analytics");

  /**
   * The features of Material that have nothing like them here. Each of its others is a setting, is
   * always on, or is another way to the same end, as instant loading is.
   */
  private static final List<String> MISSING_FEATURES =
      List.of(
          "header.autohide",
          "navigation.instant.preview",
          "content.code.select",
          "content.footnote.tooltips");

  private UnusedLook() {}

  /** Returns the keys under {@code theme}, and the features, that have no effect. */
  public static List<String> inTheme(Map<String, Object> theme) {
    List<String> unused = new ArrayList<>(theme.keySet());
    unused.removeAll(KEPT);
    for (String feature : Loose.texts(theme.get("features"))) {
      if (MISSING_FEATURES.contains(feature)) {
        unused.add(feature);
      }
    }
    // The theme draws its own buttons, which do the same.
    for (String icon : List.of("admonition", "tag", "annotation")) {
      if (Loose.map(theme.get("icon")).containsKey(icon)) {
        unused.add("icon." + icon);
      }
    }
    return unused;
  }

  /** Returns the keys under {@code extra} that Material reads, and that have no effect here. */
  public static List<String> inExtra(Map<String, Object> extra) {
    FrontMatter keys = FrontMatter.of(extra);
    List<String> unused = new ArrayList<>();
    if (keys.get("consent") != null) {
      unused.add(keys.get("analytics") == null ? "consent" : "consent, and so analytics");
    } else if (keys.get("analytics.feedback") != null) {
      unused.add("analytics.feedback");
    }
    if (keys.get("status") instanceof Map<?, ?>) {
      unused.add("status");
    }
    return unused;
  }
}
