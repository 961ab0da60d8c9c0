package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** What a file says of its picture, read without decoding any of it. */
final class Header {
  private static final int MAX_PROFILE_BYTES = 4 << 20;

  final Format format;

  /** The size as it is stored, which {@link #orientation} may turn. */
  Size size = new Size(0, 0);

  /** The number from 1 to 8 by which EXIF says how to turn or mirror the picture. */
  int orientation = 1;

  boolean animated;
  boolean cmyk;

  /** What a pixel takes once it is decoded, at most. */
  int pixelBytes = 4;

  /** The ICC profile; empty if there is none. */
  final ByteArrayOutputStream profile = new ByteArrayOutputStream();

  /** Where each of a JPEG's segments that hold the profile has its label. */
  final List<Integer> profileLabels = new ArrayList<>();

  private final byte[] bytes;
  private final ByteBuffer in;

  private Header(Format format, byte[] bytes) {
    this.format = format;
    this.bytes = bytes;
    in = ByteBuffer.wrap(bytes);
  }

  /** The first bytes decide the format, since browsers go by them too, whatever the name says. */
  static Header read(byte[] bytes) throws IOException {
    Header header = new Header(sniff(bytes), bytes);
    try {
      switch (header.format) {
        case JPEG -> header.readJpeg();
        case PNG -> header.readPng();
        case GIF -> header.readGif();
        case WEBP -> header.readWebp();
      }
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("it is cut short", e);
    }
    if (header.size.width() <= 0 || header.size.height() <= 0) {
      throw new IOException("it has no size");
    }
    return header;
  }

  /**
   * Returns a PNG file with its pixels and nothing else, or no bytes if it would then look
   * different.
   */
  static byte[] barePng(byte[] bytes) throws IOException {
    Header header = read(bytes);
    ByteArrayOutputStream bare = new ByteArrayOutputStream();
    if (header.orientation == 1 && header.profile.size() == 0) {
      bare.write(bytes, 0, 8);
      String type = "";
      for (int at = 8; !type.equals("IEND") && at + 12 <= bytes.length; ) {
        type = new String(bytes, at + 4, 4, ISO_8859_1);
        int length = Math.min(12 + header.in.getInt(at), bytes.length - at);
        if (List.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND").contains(type)) {
          bare.write(bytes, at, length);
        }
        at += Math.max(12, length);
      }
    }
    return bare.toByteArray();
  }

  Size upright() {
    return orientation >= 5 ? size.turned() : size;
  }

  private static Format sniff(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 12), ISO_8859_1);
    Format format = Format.startingWith(start);
    if (format != null) {
      return format;
    }
    throw new IOException(
        start.startsWith("version http")
            ? "it is a pointer of Git LFS, and the image itself was not fetched"
            : "it is not a JPEG, PNG, GIF or WebP file");
  }

  private void readJpeg() {
    int at = 2;
    while (true) {
      int marker = bytes[at + 1] & 0xff;
      if (bytes[at] != (byte) 0xff || marker == 0xff || marker == 0) {
        at++; // Padding, which decoders pass over too.
        continue;
      }
      if (marker == 0xda) {
        return; // The pixels start here.
      }
      int data = at + 4;
      int end = at + 2 + Math.max(2, in.getChar(at + 2));
      if (marker == 0xe1 && has(data, "Exif\0\0")) {
        readExif(data, end);
      } else if (marker == 0xe2 && has(data, "ICC_PROFILE\0")) {
        profileLabels.add(data);
        profile.write(bytes, data + 14, end - data - 14);
      } else if (marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
        size = new Size(in.getChar(data + 3), in.getChar(data + 1));
        cmyk = bytes[data + 5] == 4;
        pixelBytes = cmyk ? 7 : 3;
      }
      at = end;
    }
  }

  private void readPng() {
    size = new Size(in.getInt(16), in.getInt(20));
    pixelBytes = bytes[24] > 8 ? 12 : 4;
    for (int at = 8; !has(at + 4, "IEND") && at != bytes.length; ) {
      int data = at + 8;
      int end = end(data, in.getInt(at));
      if (has(at + 4, "acTL")) {
        animated = in.getInt(data) > 1;
      } else if (has(at + 4, "eXIf")) {
        readExif(data, end);
      } else if (has(at + 4, "iCCP")) {
        inflateProfile(data, end);
      }
      at = end + 4;
    }
  }

  /** The profile follows its name, a zero, and the number of the one way to compress it. */
  private void inflateProfile(int start, int end) {
    while (bytes[start] != 0) {
      start++;
    }
    try (InputStream packed =
        new InflaterInputStream(
            new ByteArrayInputStream(bytes, start + 2, Math.max(0, end - start - 2)))) {
      profile.writeBytes(packed.readNBytes(MAX_PROFILE_BYTES));
    } catch (IOException e) {
      // A browser shows the picture without it.
    }
  }

  private void readGif() throws IOException {
    in.order(ByteOrder.LITTLE_ENDIAN);
    ImageReader reader = Codecs.reader(Format.GIF, false, bytes);
    try {
      animated = reader.getNumImages(true) > 1;
      size =
          animated
              ? new Size(in.getChar(6), in.getChar(8))
              : new Size(reader.getWidth(0), reader.getHeight(0));
    } finally {
      reader.dispose();
    }
  }

  private void readWebp() {
    in.order(ByteOrder.LITTLE_ENDIAN);
    int whole = end(8, in.getInt(4));
    for (int at = 12; at + 8 <= whole; ) {
      int data = at + 8;
      int end = end(data, in.getInt(at + 4));
      if (has(at, "VP8X")) {
        animated = (bytes[data] & 2) != 0;
        size = new Size((in.getInt(data + 3) >>> 8) + 1, (in.getInt(data + 6) >>> 8) + 1);
      } else if (has(at, "VP8 ")) {
        size = new Size(in.getChar(data + 6) & 0x3fff, in.getChar(data + 8) & 0x3fff);
      } else if (has(at, "VP8L")) {
        int packed = in.getInt(data + 1);
        size = new Size((packed & 0x3fff) + 1, ((packed >> 14) & 0x3fff) + 1);
      } else if (has(at, "ICCP")) {
        profile.write(bytes, data, end - data);
      } else if (has(at, "EXIF")) {
        readExif(data, end);
      }
      at = end + (end & 1);
    }
  }

  private void readExif(int start, int end) {
    int tiff = has(start, "Exif\0\0") ? start + 6 : start;
    try (ImageInputStream exif = new ByteArrayImageInputStream(bytes, tiff, end - tiff)) {
      Entry entry = new TIFFReader().read(exif).getEntryById(TIFF.TAG_ORIENTATION);
      if (entry != null && entry.getValue() instanceof Number number) {
        orientation = number.intValue() >= 1 && number.intValue() <= 8 ? number.intValue() : 1;
      }
    } catch (IOException | RuntimeException e) {
      // Editors often leave EXIF broken, and a browser then shows the picture as it is stored.
    }
  }

  private int end(int start, int length) {
    return Objects.checkFromIndexSize(start, length, bytes.length) + length;
  }

  private boolean has(int at, String label) {
    return at + label.length() <= bytes.length
        && new String(bytes, at, label.length(), ISO_8859_1).equals(label);
  }
}
