package dev.frontis.plugins.images;

import java.awt.image.BufferedImage;
import java.io.IOException;

/**
 * Encodes a copy so that it weighs no more than its original. That takes effort only where the
 * original is flat artwork, whose few colours scaling multiplies, or was compressed hard.
 */
final class Lighter {
  private static final int QUALITY_STEP = 10;
  private static final int LOWEST_QUALITY = 10;

  /** A picture is given fewer colours than this only if its original had as few. */
  private static final int FEWEST_COLOURS = 16;

  /** A picture with as many colours as this would show bands in few. */
  private static final int PHOTO_COLOURS = 30_000;

  private final long limit;
  private byte[] best;

  private Lighter(long limit, byte[] first) {
    this.limit = limit;
    best = first;
  }

  /** Returns the first encoding that is light enough, from the best down, or else the lightest. */
  static byte[] encode(Photo photo, Picture picture, Size size, Format format, int quality)
      throws IOException {
    BufferedImage image = picture.fill(size);
    Lighter copy = new Lighter(photo.file().size(), Codecs.encode(image, format, quality));
    // Whoever asks for a photo as a PNG wants no loss, whatever it weighs.
    boolean chosen = format != Format.WEBP && format != Copies.usualFormat(photo);
    if (!copy.isHeavy() || chosen) {
      return copy.best;
    }
    if (format == Format.PNG && photo.format() == Format.PNG && size.equals(photo.size())) {
      copy.offer(Header.barePng(photo.bytes()));
    }
    boolean lossy = photo.format() == Format.JPEG || photo.format() == Format.WEBP;
    if (!lossy || format == Format.WEBP) {
      copy.offerLossless(image, format);
    }
    int own = lossy || !copy.isHeavy() ? PHOTO_COLOURS : picture.colours(PHOTO_COLOURS);
    int fewest = Math.max(2, Math.min(FEWEST_COLOURS, own));
    for (int colours = 256;
        own < PHOTO_COLOURS && copy.isHeavy() && colours >= fewest;
        colours /= colours > 16 ? 4 : 2) {
      copy.offerLossless(Palette.reduce(image, colours), format);
    }
    for (int lower = quality - QUALITY_STEP;
        format != Format.PNG && copy.isHeavy() && lower >= LOWEST_QUALITY;
        lower -= QUALITY_STEP) {
      copy.offer(Codecs.encode(image, format, lower));
    }
    return copy.best;
  }

  private boolean isHeavy() {
    return best.length > limit;
  }

  private void offerLossless(BufferedImage image, Format format) throws IOException {
    if (isHeavy()) {
      offer(Codecs.encodeLossless(image, format));
    }
  }

  private void offer(byte[] bytes) {
    if (bytes.length > 0 && bytes.length < best.length) {
      best = bytes;
    }
  }
}
