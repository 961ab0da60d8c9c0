package dev.frontis.plugins.images;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** Redraws a picture in few colours. Java can only do so with one fixed set of them. */
final class Palette {
  private Palette() {}

  /** Returns the picture in at most {@code most} of its own colours, which is from 2 to 256. */
  static BufferedImage reduce(BufferedImage image, int most) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    int[] colours = pixels.clone();
    Arrays.sort(colours);
    int[] uses = new int[colours.length];
    int distinct = 0;
    for (int colour : colours) {
      if (distinct == 0 || colours[distinct - 1] != colour) {
        colours[distinct++] = colour;
      }
      uses[distinct - 1]++;
    }

    // Each round takes the colour that is worst served so far, by its distance and its use.
    int[] chosen = new int[Math.min(most, distinct)];
    int[] nearest = new int[distinct];
    int[] distances = new int[distinct];
    Arrays.fill(distances, 1 << 20);
    for (int round = 0; round < chosen.length; round++) {
      int worst = 0;
      for (int i = 1; i < distinct; i++) {
        if ((long) distances[i] * uses[i] > (long) distances[worst] * uses[worst]) {
          worst = i;
        }
      }
      chosen[round] = colours[worst];
      for (int i = 0; i < distinct; i++) {
        int distance = distance(colours[i], chosen[round]);
        if (distance < distances[i]) {
          distances[i] = distance;
          nearest[i] = round;
        }
      }
    }

    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = nearest[Arrays.binarySearch(colours, 0, distinct, pixels[i])];
    }
    int bits = chosen.length > 16 ? 8 : chosen.length > 4 ? 4 : chosen.length > 2 ? 2 : 1;
    boolean alpha = image.getColorModel().hasAlpha();
    BufferedImage reduced =
        new BufferedImage(
            width,
            image.getHeight(),
            bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY,
            new IndexColorModel(bits, chosen.length, chosen, 0, alpha, -1, 0));
    reduced.getRaster().setPixels(0, 0, width, image.getHeight(), pixels);
    return reduced;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int difference = ((one >> shift) & 0xff) - ((other >> shift) & 0xff);
      sum += difference * difference;
    }
    return sum;
  }
}
