package dev.frontis.plugins.images;

import com.luciad.imageio.webp.CompressionType;
import com.luciad.imageio.webp.WebPImageReaderSpi;
import com.luciad.imageio.webp.WebPImageWriterSpi;
import com.luciad.imageio.webp.WebPWrapper;
import com.luciad.imageio.webp.WebPWriteParam;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.spi.ServiceRegistry;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Turns bytes into pixels and back. Each reader and writer is chosen by name, so that no other
 * library in the same Java can change the result.
 */
final class Codecs {
  /** From 0 to 6. Higher ones take twice as long for files that are a few percent smaller. */
  private static final int WEBP_EFFORT = 2;

  /** Lossy WebP keeps colour at half the resolution, which smears an icon and saves little. */
  private static final int ICON_PIXELS = 48 * 48;

  private Codecs() {}

  static ImageReader reader(Format format, boolean cmyk, byte[] bytes) throws IOException {
    ImageReader reader;
    if (format == Format.WEBP) {
      requireWebp();
      reader = new WebPImageReaderSpi().createReaderInstance(null);
    } else {
      reader = javasOwn(ImageReaderSpi.class, format).createReaderInstance();
    }
    if (cmyk) {
      // TwelveMonkeys reads CMYK on top of Java's reader, which it looks for in a registry.
      ServiceRegistry registry =
          new ServiceRegistry(List.<Class<?>>of(ImageReaderSpi.class).iterator());
      registry.registerServiceProvider(reader.getOriginatingProvider());
      JPEGImageReaderSpi provider = new JPEGImageReaderSpi();
      registry.registerServiceProvider(provider);
      reader.dispose();
      reader = provider.createReaderInstance(null);
    }
    reader.setInput(new ByteArrayImageInputStream(bytes), false, true);
    return reader;
  }

  /**
   * The JVM's registry may still list the codecs of an earlier build, whose class loader is closed.
   * So no provider but Java's own is asked for a reader or a writer.
   */
  private static <T extends ImageReaderWriterSpi> T javasOwn(Class<T> kind, Format format) {
    Iterator<T> all = IIORegistry.getDefaultInstance().getServiceProviders(kind, true);
    T one = all.next();
    while (!one.getClass().getName().startsWith("com.sun.imageio.")
        || !List.of(one.getFileSuffixes()).contains(format.extension)) {
      one = all.next();
    }
    return one;
  }

  /**
   * Returns the pixels as they are stored, with no RGB profile applied. It changes {@code bytes}.
   */
  static BufferedImage decode(byte[] bytes, Header header) throws IOException {
    if (!header.cmyk) {
      // Java's reader would apply the profile to every pixel of the whole photo.
      header.profileLabels.forEach(label -> bytes[label] = 0);
    }
    ImageReader reader = reader(header.format, header.cmyk, bytes);
    List<String> faults = new ArrayList<>();
    // Where a JPEG is cut short, the reader only warns, and fills the rest with grey.
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (warning.contains("premature end") || warning.contains("bad Huffman")) {
            faults.add(warning);
          }
        });
    try {
      BufferedImage image = reader.read(0);
      if (!faults.isEmpty()) {
        throw new IOException("it is cut short or corrupt");
      }
      return greyAsWritten(image);
    } catch (RuntimeException e) {
      throw new IOException("it is corrupt (" + e + ")", e);
    } finally {
      reader.dispose();
    }
  }

  /** Java takes grey with transparency for linear light, and would draw it too bright. */
  private static BufferedImage greyAsWritten(BufferedImage image) {
    if (!(image.getColorModel() instanceof ComponentColorModel model)
        || model.getNumColorComponents() != 1
        || !model.hasAlpha()) {
      return image;
    }
    int width = image.getWidth();
    int shift = model.getComponentSize(0) - 8;
    BufferedImage rgb = new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    int[] samples = new int[2 * width];
    int[] row = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRaster().getPixels(0, y, width, 1, samples);
      for (int x = 0; x < width; x++) {
        row[x] = ((samples[2 * x + 1] >> shift) << 24) | ((samples[2 * x] >> shift) * 0x010101);
      }
      rgb.getRaster().setDataElements(0, y, width, 1, row);
    }
    return rgb;
  }

  /** Writes the pixels and nothing else: no EXIF, no XMP and no profile. */
  static byte[] encode(BufferedImage image, Format format, int quality) throws IOException {
    return encode(image, format, quality, false);
  }

  /** As {@link #encode}, for a PNG or WebP file with every pixel as it is, and tightly packed. */
  static byte[] encodeLossless(BufferedImage image, Format format) throws IOException {
    return encode(image, format, 100, true);
  }

  private static byte[] encode(BufferedImage image, Format format, int quality, boolean lossless)
      throws IOException {
    ImageWriter writer;
    ImageWriteParam settings;
    if (format == Format.WEBP) {
      requireWebp();
      writer = new WebPImageWriterSpi().createWriterInstance(null);
      WebPWriteParam webp = new WebPWriteParam(Locale.ROOT);
      boolean icon = image.getWidth() * image.getHeight() <= ICON_PIXELS;
      webp.setCompressionType(icon || lossless ? CompressionType.Lossless : CompressionType.Lossy);
      webp.setCompressionQuality(quality / 100f);
      webp.setMethod(WEBP_EFFORT);
      settings = webp;
    } else {
      writer = javasOwn(ImageWriterSpi.class, format).createWriterInstance();
      settings = writer.getDefaultWriteParam();
      if (lossless) {
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(0);
      }
    }
    if (settings instanceof JPEGImageWriteParam jpeg) {
      jpeg.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      jpeg.setCompressionQuality(quality / 100f);
      jpeg.setOptimizeHuffmanTables(true);
      image = onWhite(image);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static BufferedImage onWhite(BufferedImage image) {
    if (!image.getColorModel().hasAlpha()) {
      return image;
    }
    BufferedImage opaque =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = opaque.createGraphics();
    pen.drawImage(image, 0, 0, Color.WHITE, null);
    pen.dispose();
    return opaque;
  }

  private static void requireWebp() {
    try {
      WebPWrapper.loadNativeLibrary();
    } catch (RuntimeException | LinkageError e) {
      throw new DiagnosticException(
          Diagnostic.error("the library for WebP does not load on this machine: " + e)
              .withHint("set \"images.webp: false\", and keep the site's images as JPEG or PNG"),
          e);
    }
  }
}
