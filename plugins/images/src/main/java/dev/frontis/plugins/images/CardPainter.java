package dev.frontis.plugins.images;

import static dev.frontis.plugins.images.CardStyle.HEIGHT;
import static dev.frontis.plugins.images.CardStyle.WIDTH;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.SiteFile;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.AttributedString;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Draws social cards. It is made only when one is not in the cache, since AWT is slow to start. */
final class CardPainter {
  private static final int MARGIN = 80;
  private static final int MEASURE = WIDTH - 2 * MARGIN;

  private final CardStyle style;
  private final Font font;

  /** Each is over 2 MB, and a card paints over all of the one before. */
  private final Queue<BufferedImage> spare = new ConcurrentLinkedQueue<>();

  CardPainter(CardStyle style) {
    this.style = style;
    font = load(style.fontFile);
  }

  private static Font load(@Nullable SiteFile fontFile) {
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
    int at = font.canDisplayUpTo(text);
    return at < 0 ? "" : Character.toString(text.codePointAt(at));
  }

  byte[] draw(String title, String summary, String site) {
    BufferedImage used = spare.poll();
    BufferedImage card =
        used != null ? used : new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = card.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setColor(inPngOrder(style.background));
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    pen.setColor(inPngOrder(style.accent));
    pen.fillRect(0, HEIGHT - 16, WIDTH, 16);
    write(pen, site, font.deriveFont(Font.BOLD, 36), 1, HEIGHT - MARGIN - 40);
    pen.setColor(inPngOrder(style.color));
    float below =
        write(pen, title, font.deriveFont(Font.BOLD, title.length() > 60 ? 56 : 72), 3, MARGIN);
    write(pen, summary, font.deriveFont(34f), 2, below + 28);
    pen.dispose();
    byte[] file =
        CardPng.of(((DataBufferByte) card.getRaster().getDataBuffer()).getData(), WIDTH, HEIGHT);
    spare.add(card);
    return file;
  }

  /** The card's bytes run from blue to red and those of a PNG file from red to blue. */
  private static Color inPngOrder(int rgb) {
    return new Color(Integer.reverseBytes(rgb) >>> 8);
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
