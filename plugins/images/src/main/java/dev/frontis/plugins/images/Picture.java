package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A decoded photo, from which copies of any size are drawn. It is turned upright and brought into
 * sRGB only once it is small, which costs far less. Not thread-safe.
 */
final class Picture {
  private final Header header;

  /** The photo as it is stored, and then each half of the one before. */
  private final List<BufferedImage> halves = new ArrayList<>();

  /** Each size is usually asked for twice in a row, in two formats. */
  private @Nullable BufferedImage last;

  private Picture(Header header, BufferedImage image) {
    this.header = header;
    halves.add(image);
  }

  static Picture decode(byte[] bytes) throws IOException {
    Header header = Header.read(bytes);
    return new Picture(header, Codecs.decode(bytes, header));
  }

  /** Returns how many colours it has, or at least {@code enough} if there are as many. */
  int colours(int enough) {
    BufferedImage image = halves.get(0);
    Set<Integer> seen = new HashSet<>();
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight() && seen.size() < enough; y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      for (int x = 0; x < row.length; x++) {
        if (x == 0 || row[x] != row[x - 1]) {
          seen.add(row[x]);
        }
      }
    }
    return seen.size();
  }

  /** Returns the middle of the picture, scaled to fill {@code size}. */
  BufferedImage fill(Size size) {
    if (last != null && last.getWidth() == size.width() && last.getHeight() == size.height()) {
      return last;
    }
    Size upright = header.upright();
    double scale =
        Math.max(
            (double) size.width() / upright.width(), (double) size.height() / upright.height());
    BufferedImage from = halvedFor(scale);
    double width = upright.width() * scale;
    double height = upright.height() * scale;
    // Read from the bottom up: to a square of side 1, upright, to its size, and to the middle.
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            (size.width() - width) / 2, (size.height() - height) / 2);
    place.scale(width, height);
    place.concatenate(uprighting(header.orientation));
    place.scale(1.0 / from.getWidth(), 1.0 / from.getHeight());
    boolean alpha = from.getColorModel().hasAlpha();
    BufferedImage copy =
        draw(
            from,
            place,
            size,
            alpha ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR);
    toSrgb(copy);
    last = copy;
    return copy;
  }

  /** Bilinear scaling skips pixels when it shrinks by more than half, so this halves first. */
  private BufferedImage halvedFor(double scale) {
    int level = 0;
    for (double left = scale; left <= 0.5; left *= 2) {
      if (++level == halves.size()) {
        BufferedImage from = halves.get(level - 1);
        Size half = new Size((from.getWidth() + 1) / 2, (from.getHeight() + 1) / 2);
        AffineTransform shrink =
            AffineTransform.getScaleInstance(
                (double) half.width() / from.getWidth(), (double) half.height() / from.getHeight());
        boolean alpha = from.getColorModel().hasAlpha();
        halves.add(
            draw(
                from,
                shrink,
                half,
                alpha ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB));
      }
    }
    return halves.get(level);
  }

  /** Returns what turns or mirrors a square of side 1 as an EXIF orientation asks. */
  private static AffineTransform uprighting(int orientation) {
    return switch (orientation) {
      case 2 -> new AffineTransform(-1f, 0, 0, 1, 1, 0);
      case 3 -> new AffineTransform(-1f, 0, 0, -1, 1, 1);
      case 4 -> new AffineTransform(1f, 0, 0, -1, 0, 1);
      case 5 -> new AffineTransform(0f, 1, 1, 0, 0, 0);
      case 6 -> new AffineTransform(0f, 1, -1, 0, 1, 0);
      case 7 -> new AffineTransform(0f, -1, -1, 0, 1, 1);
      case 8 -> new AffineTransform(0f, -1, 1, 0, 0, 1);
      default -> new AffineTransform();
    };
  }

  private static BufferedImage draw(
      BufferedImage from, AffineTransform place, Size size, int type) {
    BufferedImage to = new BufferedImage(size.width(), size.height(), type);
    Graphics2D pen = to.createGraphics();
    pen.setComposite(AlphaComposite.Src);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(from, place, null);
    pen.dispose();
    return to;
  }

  /** A copy carries no profile, and a browser takes such a file for sRGB. */
  private void toSrgb(BufferedImage image) {
    byte[] data = header.profile.toByteArray();
    if (data.length == 0 || new String(data, ISO_8859_1).contains("sRGB IEC61966-2")) {
      return;
    }
    try {
      ICC_Profile profile = ICC_Profile.getInstance(data);
      if (profile.getColorSpaceType() == ColorSpace.TYPE_RGB) {
        WritableRaster colours =
            image
                .getRaster()
                .createWritableChild(
                    0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 1, 2});
        ICC_Profile[] route = {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
        new ColorConvertOp(route, null).filter(colours, colours);
      }
    } catch (IllegalArgumentException | CMMException e) {
      // A browser also ignores a profile that it cannot read.
    }
  }
}
