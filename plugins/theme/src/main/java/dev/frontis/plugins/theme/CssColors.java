package dev.frontis.plugins.theme;

import dev.frontis.api.text.Bundled;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Reads a colour as CSS writes it: by name, in hexadecimal, or with rgb, hsl or oklch. */
final class CssColors {
  private CssColors() {}

  /**
   * Returns the colour, or null if the text is none.
   *
   * @param ground what shows through a colour that is not opaque
   */
  static @Nullable Color read(String written, Color ground) {
    String text = written.strip().toLowerCase(Locale.ROOT);
    try {
      if (text.startsWith("#")) {
        return hex(text.substring(1), ground);
      }
      return text.endsWith(")") && text.contains("(") ? function(text, ground) : named(text);
    } catch (IllegalArgumentException notANumber) {
      return null;
    }
  }

  private static @Nullable Color hex(String digits, Color ground) {
    StringBuilder whole = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      whole.append(digits.substring(i, i + 1).repeat(digits.length() <= 4 ? 2 : 1));
    }
    if (whole.length() != 6 && whole.length() != 8) {
      return null;
    }
    double alpha = whole.length() == 8 ? HexFormat.fromHexDigits(whole, 6, 8) / 255.0 : 1;
    return ground.mix(Color.of(HexFormat.fromHexDigits(whole, 0, 6)), alpha);
  }

  private static @Nullable Color named(String name) {
    StringTokenizer table = new StringTokenizer(Bundled.text(CssColors.class, "color-names.txt"));
    while (table.hasMoreTokens()) {
      boolean found = table.nextToken().equals(name);
      String digits = table.nextToken();
      if (found) {
        return Color.of(HexFormat.fromHexDigits(digits));
      }
    }
    return null;
  }

  private static @Nullable Color function(String text, Color ground) {
    int open = text.indexOf('(');
    StringTokenizer parts =
        new StringTokenizer(text.substring(open + 1, text.length() - 1), " ,/\t\n");
    if (parts.countTokens() != 3 && parts.countTokens() != 4) {
      return null;
    }
    String first = parts.nextToken();
    String second = parts.nextToken();
    String third = parts.nextToken();
    double alpha = parts.hasMoreTokens() ? share(parts.nextToken(), 1) : 1;
    Color color =
        switch (text.substring(0, open)) {
          case "rgb", "rgba" -> Color.of(share(first, 255), share(second, 255), share(third, 255));
          case "hsl", "hsla" -> hsl(degrees(first), share(second, 100), share(third, 100));
          case "oklch" -> {
            double chroma = share(second, .4) * .4;
            double hue = Math.toRadians(degrees(third));
            yield Color.oklab(share(first, 1), chroma * Math.cos(hue), chroma * Math.sin(hue));
          }
          default -> null;
        };
    return color == null ? null : ground.mix(color, alpha);
  }

  private static Color hsl(double hue, double saturation, double lightness) {
    double reach = saturation * Math.min(lightness, 1 - lightness);
    double[] channels = {0, 8, 4};
    for (int i = 0; i < channels.length; i++) {
      double sector = (channels[i] + hue / 30) % 12;
      channels[i] = lightness - reach * Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
    }
    return Color.of(channels[0], channels[1], channels[2]);
  }

  private static double degrees(String text) {
    return (number(text.replace("deg", "")) % 360 + 360) % 360;
  }

  /** Returns a percentage, or a number out of {@code whole}, from 0 to 1. */
  private static double share(String text, double whole) {
    double share =
        text.endsWith("%")
            ? number(text.substring(0, text.length() - 1)) / 100
            : number(text) / whole;
    return Math.max(0, Math.min(1, share));
  }

  /** Java would also read "1f" and "0x1p2", which CSS does not. */
  private static double number(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("+-.0123456789".indexOf(text.charAt(i)) < 0) {
        throw new NumberFormatException(text);
      }
    }
    return Double.parseDouble(text);
  }
}
