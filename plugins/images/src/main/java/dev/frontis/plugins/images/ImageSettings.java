package dev.frontis.plugins.images;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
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

  static ImageSettings of(Context context) {
    Map<String, Object> given = Loose.map(context.config().get("images"));
    Set<Integer> widths = new TreeSet<>();
    for (Object width : Loose.items(given.get("widths"))) {
      widths.add(number("widths", width, MAX_SIDE, context));
    }
    return new ImageSettings(
        List.copyOf(widths),
        Loose.text(given.get("sizes"), ""),
        number("quality", given.getOrDefault("quality", 80), 100, context),
        Loose.flag(given.get("webp"), true),
        Loose.flag(given.get("lazy"), true),
        Loose.flag(given.get("originals"), true),
        number("max_megapixels", given.getOrDefault("max_megapixels", 120), 500, context));
  }

  private static int number(String key, @Nullable Object value, int most, Context context) {
    Integer number = Loose.whole(value);
    if (number == null || number < 1 || number > most) {
      throw wrong("images." + key, "whole numbers from 1 to " + most, context);
    }
    return number;
  }

  static DiagnosticException wrong(String key, String wanted, Context context) {
    return new DiagnosticException(
        context.atSetting(key, Diagnostic.error("\"" + key + "\" takes " + wanted)));
  }
}
