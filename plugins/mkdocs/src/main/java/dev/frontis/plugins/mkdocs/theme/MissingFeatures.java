package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.losses.Loss;
import java.util.ArrayList;
import java.util.List;

/**
 * The features of Material that have nothing like them here. Each of its others is a setting, is
 * always on, or is another way to the same end, as instant loading is.
 */
final class MissingFeatures {
  private static final List<String> FEATURES =
      List.of(
          "header.autohide",
          "navigation.instant.preview",
          "content.code.select",
          "content.footnote.tooltips");

  private MissingFeatures() {}

  static List<String> of(FrontMatter written) {
    List<String> missing = new ArrayList<>(Loose.texts(written.get("theme.features")));
    missing.retainAll(FEATURES);
    for (String key : List.of("theme.icon.admonition", "extra.analytics.feedback")) {
      if (written.get(key) != null) {
        missing.add(key);
      }
    }
    return missing;
  }

  static void report(FrontMatter written, Context context) {
    List<String> missing = of(written);
    if (!missing.isEmpty() && !Loss.isAcknowledged("features", context)) {
      Diagnostic warning =
          Diagnostic.warning(
                  "Frontis's theme lacks these features of Material: " + String.join(", ", missing))
              .withHint(Loss.toAccept("features"));
      context.report(context.atSetting("mkdocs.theme", warning));
    }
  }
}
