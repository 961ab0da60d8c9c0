package dev.frontis.plugins.images;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the config says under {@code images}, but for the cards.
 *
 * @param widths in rising order; empty if Markdown images are left as they are
 * @param sizes the attribute of that name, or "" for one that fits each image
 */
record ImageSettings(
    List<Integer> widths,
    String sizes,
    int quality,
    boolean webp,
    boolean lazy,
    boolean originals,
    int maxMegapixels) {
  /** The longest side that a WebP file can have. */
  static final int MAX_SIDE = 16_383;

  private static final List<String> KEYS =
      List.of("widths", "sizes", "quality", "webp", "lazy", "originals", "max_megapixels", "cards");

  static ImageSettings of(Context context) {
    Object all = context.config().get("images");
    Map<String, Object> given = Loose.map(all);
    if (all != null && !(all instanceof Map)) {
      throw wrong("images", "settings, such as {widths: [400, 800, 1600]}", context);
    }
    warnOfUnknown("images", KEYS, context);
    Set<Integer> widths = new TreeSet<>();
    Object listed = given.get("widths");
    for (Object width :
        listed instanceof List<?> list ? list : listed == null ? List.of() : List.of(listed)) {
      widths.add(number("widths", width, MAX_SIDE, context));
    }
    return new ImageSettings(
        List.copyOf(widths),
        Loose.text(given.get("sizes"), ""),
        number("quality", given.getOrDefault("quality", 80), 100, context),
        flag("webp", context),
        flag("lazy", context),
        flag("originals", context),
        number("max_megapixels", given.getOrDefault("max_megapixels", 120), 500, context));
  }

  static void warnOfUnknown(String group, List<String> known, Context context) {
    for (String key : Loose.map(context.config().get(group)).keySet()) {
      if (!known.contains(key)) {
        Diagnostic warning =
            Diagnostic.warning("there is no setting \"" + group + "." + key + "\"")
                .withHint(
                    Spelling.hint(key, known, "the settings are " + String.join(", ", known)));
        context.report(context.atSetting(group + "." + key, warning));
      }
    }
  }

  private static int number(String key, @Nullable Object value, int most, Context context) {
    Integer number = Loose.whole(value);
    if (number == null || number < 1 || number > most) {
      throw wrong("images." + key, "whole numbers from 1 to " + most, context);
    }
    return number;
  }

  private static boolean flag(String key, Context context) {
    Object value = context.config().get("images." + key);
    if (value != null && Loose.flag(value, true) != Loose.flag(value, false)) {
      throw wrong("images." + key, "true or false", context);
    }
    return Loose.flag(value, true);
  }

  static DiagnosticException wrong(String key, String wanted, Context context) {
    return new DiagnosticException(
        context.atSetting(key, Diagnostic.error("\"" + key + "\" takes " + wanted)));
  }
}
