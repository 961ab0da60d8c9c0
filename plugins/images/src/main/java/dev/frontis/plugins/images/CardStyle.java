package dev.frontis.plugins.images;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Loose;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How social cards look, as {@code images.cards} says. */
final class CardStyle {
  static final int WIDTH = 1200;
  static final int HEIGHT = 630;

  final int background;
  final int color;
  final int accent;
  final @Nullable SiteFile fontFile;
  private final String key;

  private CardStyle(Context context) {
    background = colour("background", "#1d2433", context);
    color = colour("color", "#ffffff", context);
    accent = colour("accent", "#f2b544", context);
    String path = Loose.text(context.config().get("images.cards.font"), "");
    fontFile =
        path.isEmpty()
            ? null
            : context
                .read(path)
                .orElseThrow(
                    () ->
                        ImageSettings.wrong(
                            "images.cards.font",
                            "the path of a .ttf or .otf file in the site",
                            context));
    key =
        background
            + " "
            + color
            + " "
            + accent
            + " "
            + (fontFile == null ? "" : Hashes.hex(fontFile.bytes()));
  }

  /** Returns null if the site wants no cards. */
  static @Nullable CardStyle of(Context context) {
    Object given = context.config().get("images.cards");
    return given instanceof Map || Loose.flag(given, false) ? new CardStyle(context) : null;
  }

  private static int colour(String name, String fallback, Context context) {
    String key = "images.cards." + name;
    // In YAML, an unquoted "#" starts a comment, which leaves the key with no value.
    String text = Loose.text(context.config().get(key), context.config().has(key) ? "" : fallback);
    if (!text.matches("#(\\p{XDigit}{3}){1,2}")) {
      throw ImageSettings.wrong(key, "a colour in quotes, such as \"" + fallback + "\"", context);
    }
    return Integer.parseInt(
        text.length() == 4 ? text.substring(1).replaceAll("\\w", "$0$0") : text.substring(1), 16);
  }

  /** Returns a text that differs between any two styles. */
  String key() {
    return key;
  }
}
