package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes image files for tests. Each shows four quarters: red and green above blue and yellow. */
final class Samples {
  static final int RED = 0xc83232;
  static final int GREEN = 0x32c832;
  static final int BLUE = 0x3232c8;
  static final int YELLOW = 0xc8c832;
  static final String PLACE = "51.5007N 0.1246W";

  private Samples() {}

  static BufferedImage quarters(int width, int height, int type) {
    BufferedImage image = new BufferedImage(width, height, type);
    Graphics2D pen = image.createGraphics();
    int[] colours = {RED, GREEN, BLUE, YELLOW};
    for (int i = 0; i < 4; i++) {
      pen.setColor(new Color(colours[i]));
      pen.fillRect(i % 2 * width / 2, i / 2 * height / 2, width / 2, height / 2);
    }
    pen.dispose();
    return image;
  }

  static byte[] file(Format format, int width, int height) throws IOException {
    return Codecs.encode(quarters(width, height, BufferedImage.TYPE_3BYTE_BGR), format, 95);
  }

  /** Returns a JPEG with one more segment at its start. */
  static byte[] withSegment(byte[] jpeg, int marker, String label, byte[] data) {
    int length = 2 + label.length() + data.length;
    return ByteBuffer.allocate(jpeg.length + 2 + length)
        .put(jpeg, 0, 2)
        .putShort((short) (0xff00 | marker))
        .putShort((short) length)
        .put(label.getBytes(ISO_8859_1))
        .put(data)
        .put(jpeg, 2, jpeg.length - 2)
        .array();
  }

  /** Returns a PNG with one more chunk after its header. */
  static byte[] withChunk(byte[] png, String type, byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(type.getBytes(ISO_8859_1));
    crc.update(data);
    return ByteBuffer.allocate(png.length + 12 + data.length)
        .put(png, 0, 33)
        .putInt(data.length)
        .put(type.getBytes(ISO_8859_1))
        .put(data)
        .putInt((int) crc.getValue())
        .put(png, 33, png.length - 33)
        .array();
  }

  /** Returns a JPEG as a phone writes it, with an orientation and the {@link #PLACE}. */
  static byte[] fromPhone(int width, int height, int orientation) throws IOException {
    ByteBuffer tiff = ByteBuffer.allocate(56 + PLACE.length());
    tiff.putInt(0x4d4d002a).putInt(8).putShort((short) 2);
    tiff.putInt(0x01120003).putInt(1).putInt(orientation << 16);
    tiff.putInt(0x88250004).putInt(1).putInt(38).putInt(0);
    tiff.putShort((short) 1).putInt(0x001c0007).putInt(PLACE.length()).putInt(56).putInt(0);
    tiff.put(PLACE.getBytes(ISO_8859_1));
    return withSegment(file(Format.JPEG, width, height), 0xe1, "Exif\0\0", tiff.array());
  }

  /** Returns a PNG or WebP file with the EXIF of {@link #fromPhone}. */
  static byte[] withPlace(Format format) throws IOException {
    byte[] exif = Arrays.copyOfRange(fromPhone(8, 8, 1), 12, 68 + PLACE.length());
    byte[] plain = file(format, 60, 50);
    if (format == Format.PNG) {
      return withChunk(plain, "eXIf", exif);
    }
    ByteBuffer webp =
        ByteBuffer.allocate(plain.length + 8 + exif.length).order(ByteOrder.LITTLE_ENDIAN);
    webp.put(plain).put("EXIF".getBytes(ISO_8859_1)).putInt(exif.length).put(exif);
    return webp.putInt(4, webp.capacity() - 8).array();
  }

  /** Returns a JPEG of one ink mix. Adobe's programs store each amount inverted. */
  static byte[] cmyk(int... inks) throws IOException {
    WritableRaster raster = Raster.createInterleavedRaster(0, 32, 32, 4, null);
    for (int i = 0; i < 32 * 32; i++) {
      raster.setPixel(i % 32, i / 32, Arrays.stream(inks).map(ink -> 255 - ink).toArray());
    }
    byte[] adobe = {0, 100, 0, 0, 0, 0, 0};
    return withSegment(write("jpg", new IIOImage(raster, null, null)), 0xee, "Adobe", adobe);
  }

  static byte[] gif(int frames) throws IOException {
    IIOImage[] images = new IIOImage[frames];
    Arrays.fill(images, new IIOImage(quarters(80, 40, BufferedImage.TYPE_INT_RGB), null, null));
    return write("gif", images);
  }

  private static byte[] write(String suffix, IIOImage... images) throws IOException {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersBySuffix(suffix);
    ImageWriter writer = writers.next();
    while (!writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      if (images.length == 1) {
        writer.write(images[0]);
      } else {
        writer.prepareWriteSequence(null);
        for (IIOImage image : images) {
          writer.writeToSequence(image, null);
        }
        writer.endWriteSequence();
      }
    }
    return bytes.toByteArray();
  }

  /** Returns whether two colours differ by no more than compression explains. */
  static boolean near(int one, int other) {
    return Stream.of(0, 8, 16)
        .allMatch(shift -> Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)) <= 12);
  }

  /** Returns the initials of the colours in the four corners, in reading order. */
  static String corners(BufferedImage image) {
    StringBuilder seen = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      int rgb = image.getRGB(i % 2 * (image.getWidth() - 1), i / 2 * (image.getHeight() - 1));
      seen.append(
          near(rgb, RED)
              ? "R"
              : near(rgb, GREEN)
                  ? "G"
                  : near(rgb, BLUE)
                      ? "B"
                      : near(rgb, YELLOW) ? "Y" : "#" + Integer.toHexString(rgb));
    }
    return seen.toString();
  }

  static BufferedImage decode(byte[] bytes) throws IOException {
    return Codecs.decode(bytes.clone(), Header.read(bytes));
  }
}
