package dev.frontis.benchmarks;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/**
 * Writes JPEGs of 12 megapixels that cost a codec about what a camera's do: each has shapes and
 * texture at every scale, and grain. No two are alike, so a cache cannot share work between them.
 */
final class Photos {
  private static final int WIDTH = 4000;
  private static final int HEIGHT = 3000;
  private static final int SLACK = 400;

  private final BufferedImage texture =
      new BufferedImage(WIDTH + SLACK, HEIGHT + SLACK, BufferedImage.TYPE_3BYTE_BGR);

  Photos() {
    Random random = new Random(1);
    Graphics2D pen = texture.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    int[][] cellsAndOpacities = {{500, 255}, {100, 70}, {20, 50}, {5, 35}, {1, 22}};
    for (int[] layer : cellsAndOpacities) {
      int across = texture.getWidth() / layer[0];
      int down = texture.getHeight() / layer[0];
      BufferedImage noise = new BufferedImage(across, down, BufferedImage.TYPE_INT_ARGB);
      int[] pixels = ((DataBufferInt) noise.getRaster().getDataBuffer()).getData();
      for (int i = 0; i < pixels.length; i++) {
        int colour = layer[0] >= 100 ? random.nextInt(1 << 24) : random.nextInt(256) * 0x010101;
        pixels[i] = (layer[1] << 24) | colour;
      }
      pen.drawImage(noise, 0, 0, texture.getWidth(), texture.getHeight(), null);
    }
    pen.dispose();
  }

  void write(int number, Path file) throws IOException {
    Random random = new Random(number);
    BufferedImage photo = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = photo.createGraphics();
    pen.drawImage(texture, -random.nextInt(SLACK), -random.nextInt(SLACK), null);
    for (int shape = 0; shape < 20; shape++) {
      pen.setColor(new Color((90 << 24) | random.nextInt(1 << 24), true));
      pen.fillOval(
          random.nextInt(WIDTH), random.nextInt(HEIGHT), random.nextInt(900), random.nextInt(900));
    }
    pen.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(0.92f);
    Files.createDirectories(file.getParent());
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(photo, null, null), settings);
    } finally {
      writer.dispose();
    }
  }
}
