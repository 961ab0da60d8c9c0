package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontis.api.site.SiteFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tells by its content whether a file may say where it was taken. It reads the parts around the
 * pixels and never those, so a long film costs no more than an icon. A file that it cannot make
 * sense of counts as one that may.
 */
final class Positions implements Closeable {
  private static final int LONGEST_PART = 16 << 20;

  /** What EXIF, XMP, IPTC and films call a place, in lower case. */
  private static final List<String> SIGNS =
      List.of(
          "exif\0",
          "raw profile type",
          "gpslat",
          "gpsposition",
          "gpscoordinates",
          "latitude",
          "photoshop:city",
          "iptc4xmpcore:location",
          "iptc4xmpext:location",
          "iso6709",
          "\u00a9xyz",
          "loci\0",
          "gpmd",
          "camm\0");

  private final @Nullable RandomAccessFile disk;
  private final byte[] packed;
  private final long size;

  private Positions(SiteFile file) throws IOException {
    Path path = file.location().orElse(null);
    disk = path == null ? null : new RandomAccessFile(path.toFile(), "r");
    packed = path == null ? file.bytes() : new byte[0];
    size = disk == null ? packed.length : disk.length();
  }

  static boolean mayBeIn(SiteFile file) {
    try (Positions positions = new Positions(file)) {
      return positions.find();
    } catch (IOException e) {
      throw Photo.damaged(file, e);
    }
  }

  /** Returns the format that a file's first bytes name, or null if it is none that can be read. */
  static @Nullable Format formatOf(SiteFile file) {
    try (Positions positions = new Positions(file)) {
      return Format.startingWith(positions.text(0, 12));
    } catch (IOException e) {
      throw Photo.damaged(file, e);
    }
  }

  private boolean find() throws IOException {
    String start = text(0, 16);
    Format format = Format.startingWith(start);
    if (format != null) {
      return switch (format) {
        case JPEG -> true;
        case PNG -> inPng();
        case WEBP -> inWebp();
        case GIF -> hasSign(0, size);
      };
    }
    // TIFF is the format of EXIF itself, and of most cameras' raw files.
    for (String raw :
        List.of("II*\0", "MM\0*", "II+\0", "MM\0+", "IIRO\b", "IIU\0", "FUJIFILMCCD", "8BPS\0")) {
      if (start.startsWith(raw)) {
        return true;
      }
    }
    boolean boxes = start.startsWith("ftyp", 4) || start.startsWith("JXL ", 4);
    return start.startsWith("\0") && boxes && (start.startsWith("crx ", 8) || inBoxes());
  }

  private boolean inPng() throws IOException {
    for (long at = 8; at + 8 <= size; ) {
      long length = number(at, ByteOrder.BIG_ENDIAN);
      String type = text(at + 4, 4);
      // Compressed text shows only its keyword.
      boolean hidden =
          (type.equals("zTXt") && text(at + 8, 4).equals("XML:"))
              || (type.equals("iTXt") && text(at + 8, 19).equals("XML:com.adobe.xmp\0\1"));
      if (type.equalsIgnoreCase("eXIf")
          || type.equals("zxIf")
          || hidden
          || (type.endsWith("Xt") && hasSign(at + 8, length))) {
        return true;
      }
      at += 12 + length;
    }
    return false;
  }

  private boolean inWebp() throws IOException {
    for (long at = 12; at + 8 <= size; ) {
      long length = number(at + 4, ByteOrder.LITTLE_ENDIAN);
      String type = text(at, 4);
      if (type.equals("EXIF") || (type.equals("XMP ") && hasSign(at + 8, length))) {
        return true;
      }
      at += 8 + length + (length & 1);
    }
    return false;
  }

  /** HEIC, AVIF, JPEG XL, MP4 and QuickTime files are all made of such boxes. */
  private boolean inBoxes() throws IOException {
    for (long at = 0; at + 8 <= size; ) {
      long length = number(at, ByteOrder.BIG_ENDIAN);
      if (length == 1) {
        length =
            (number(at + 8, ByteOrder.BIG_ENDIAN) << 32) | number(at + 12, ByteOrder.BIG_ENDIAN);
      }
      length = length == 0 ? size - at : length;
      String type = text(at + 4, 4);
      boolean pixels = List.of("mdat", "jxlc", "jxlp", "free").contains(type);
      // An image lists its XMP here, and keeps it among the pixels.
      boolean listed = type.equals("meta") && text(at, length).contains("application/rdf+xml");
      if (length < 8
          || List.of("Exif", "brob", "jbrd").contains(type)
          || listed
          || (!pixels && hasSign(at, length))) {
        return true;
      }
      at += Math.min(length, size);
    }
    return false;
  }

  private boolean hasSign(long at, long length) throws IOException {
    for (long done = 0; done < length && at + done < size; done += LONGEST_PART - 32) {
      String text = text(at + done, length - done).toLowerCase(Locale.ROOT);
      for (String sign : SIGNS) {
        if (text.contains(sign)) {
          return true;
        }
      }
    }
    return false;
  }

  private long number(long at, ByteOrder order) throws IOException {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(Arrays.copyOf(bytes(at, 4), 4)).order(order).getInt());
  }

  private String text(long at, long length) throws IOException {
    return new String(bytes(at, length), ISO_8859_1);
  }

  private byte[] bytes(long at, long length) throws IOException {
    byte[] bytes = new byte[(int) Math.max(0, Math.min(Math.min(length, LONGEST_PART), size - at))];
    if (disk != null) {
      disk.seek(at);
      disk.readFully(bytes);
    } else if (bytes.length > 0) {
      System.arraycopy(packed, (int) at, bytes, 0, bytes.length);
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    if (disk != null) {
      disk.close();
    }
  }
}
