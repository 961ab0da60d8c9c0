package dev.frontis.plugins.images;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How social cards look, as {@code images.cards} says, and the drawing of one. */
final class CardStyle {
  static final int WIDTH = 1200;
  static final int HEIGHT = 630;
  private static final int MARGIN = 80;
  private static final int MEASURE = WIDTH - 2 * MARGIN;

  private final int background;
  private final int color;
  private final int accent;
  private final @Nullable SiteFile fontFile;
  private final String key;
  private final Lazy<Font> font = new Lazy<>(this::loadFont);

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

  private Font loadFont() {
    try {
      Font loaded =
          fontFile == null
              ? new Font(Font.SANS_SERIF, Font.PLAIN, 1)
              : Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(fontFile.bytes()));
      var unused = loaded.canDisplay('a'); // This is when Java first looks for the system's fonts.
      return loaded;
    } catch (FontFormatException e) {
      throw new DiagnosticException(
          Diagnostic.error("this is not a TrueType or OpenType font")
              .in(fontFile == null ? "" : fontFile.shown())
              .withHint("give \"images.cards.font\" a .ttf or .otf file"),
          e);
    } catch (IOException | RuntimeException | LinkageError | InternalError e) {
      throw new DiagnosticException(
          Diagnostic.error("Java finds no fonts on this machine, so it cannot draw a social card")
              .withHint(
                  "install fontconfig and a font, as with \"apt install fontconfig fonts-dejavu-core\""),
          e);
    }
  }

  /** Returns the first character of a text that the font cannot draw, or "". */
  String lacking(String text) {
    int at = font.get().canDisplayUpTo(text);
    return at < 0 ? "" : Character.toString(text.codePointAt(at));
  }

  byte[] draw(String title, String summary, String site) {
    BufferedImage card = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = card.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setColor(new Color(background));
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    pen.setColor(new Color(accent));
    pen.fillRect(0, HEIGHT - 16, WIDTH, 16);
    write(pen, site, font.get().deriveFont(Font.BOLD, 36), 1, HEIGHT - MARGIN - 40);
    pen.setColor(new Color(color));
    float below =
        write(
            pen, title, font.get().deriveFont(Font.BOLD, title.length() > 60 ? 56 : 72), 3, MARGIN);
    write(pen, summary, font.get().deriveFont(34f), 2, below + 28);
    pen.dispose();
    try {
      return Codecs.encode(card, Format.PNG, 100);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes at most {@code lines} lines from {@code top} down, and returns where they end. */
  private static float write(Graphics2D pen, String given, Font font, int lines, float top) {
    String text = given.strip().replaceAll("\\s+", " ");
    if (text.isEmpty()) {
      return top;
    }
    AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
    LineBreakMeasurer breaks =
        new LineBreakMeasurer(styled.getIterator(), pen.getFontRenderContext());
    for (int left = lines; left > 0 && breaks.getPosition() < text.length(); left--) {
      int start = breaks.getPosition();
      TextLayout line;
      if (left == 1 && breaks.nextOffset(MEASURE) < text.length()) {
        String cut = text.substring(start, breaks.nextOffset(MEASURE - font.getSize2D())).strip();
        line = new TextLayout(cut + "…", font, pen.getFontRenderContext());
      } else {
        line = breaks.nextLayout(MEASURE);
      }
      float x = line.isLeftToRight() ? MARGIN : WIDTH - MARGIN - line.getAdvance();
      line.draw(pen, x, top + line.getAscent());
      top += font.getSize2D() * 1.2f;
    }
    return top;
  }
}
