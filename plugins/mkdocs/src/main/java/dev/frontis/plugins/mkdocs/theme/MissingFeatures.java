package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.mkdocs.losses.Loss;
import java.util.ArrayList;
import java.util.List;

/**
 * The settings of Material whose content has no place here. A feature that only changes how the
 * page behaves, such as a header that hides, costs the reader nothing and is not among them.
 */
final class MissingFeatures {
  private MissingFeatures() {}

  static List<String> of(FrontMatter written) {
    List<String> missing = new ArrayList<>();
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
