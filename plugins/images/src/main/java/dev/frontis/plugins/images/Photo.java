package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * An image file that is known to have a sound header.
 *
 * @param checksum stands for the file's content
 * @param size as it is shown, upright
 * @param pixelBytes what a pixel takes once it is decoded
 */
record Photo(
    SiteFile file, String checksum, Format format, Size size, boolean animated, int pixelBytes) {

  static Photo of(SiteFile file, ImageSettings settings, Context context) {
    // No picture within the limit needs more than eight bytes for a pixel.
    if (file.size() > Math.min(settings.maxMegapixels() * 8_000_000L, Integer.MAX_VALUE / 2)) {
      throw tooLarge(file, (file.size() >> 20) + " MB", settings);
    }

    // Reading every photo would take most of the time of a build in which none changed.
    byte[] known = context.cache(List.of("header", file.path(), stamp(file)), () -> examine(file));
    String[] facts = new String(known, UTF_8).split(" ", -1);
    Size size = new Size(Integer.parseInt(facts[2]), Integer.parseInt(facts[3]));
    if (size.pixels() > settings.maxMegapixels() * 1_000_000L) {
      throw tooLarge(file, size.width() + " by " + size.height() + " pixels", settings);
    }
    return new Photo(
        file,
        facts[0],
        Format.valueOf(facts[1]),
        size,
        Boolean.parseBoolean(facts[4]),
        Integer.parseInt(facts[5]));
  }

  private static byte[] examine(SiteFile file) {
    if (file.size() > Runtime.getRuntime().maxMemory() / 4) {
      throw beyondHeap(file, (file.size() >> 20) + " MB", 2 * file.size());
    }
    byte[] bytes = file.bytes();
    try {
      Header header = Header.read(bytes);
      Size size = header.upright();
      return (checksum(bytes)
              + " "
              + header.format
              + " "
              + size.width()
              + " "
              + size.height()
              + " "
              + header.animated
              + " "
              + header.pixelBytes)
          .getBytes(UTF_8);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /** The processor works these out far faster than a SHA, and together they give 64 bits. */
  private static String checksum(byte[] bytes) {
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    one.update(bytes);
    other.update(bytes);
    return bytes.length + "-" + one.getValue() + "-" + other.getValue();
  }

  /**
   * Tells one version of a file from another without reading it. A program can set the time of the
   * last change back, but not that of the inode.
   */
  private static String stamp(SiteFile file) {
    Path path = file.location().orElse(null);
    if (path == null) {
      return checksum(file.bytes());
    }
    boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      return new TreeMap<>(
              Files.readAttributes(
                  path,
                  unix
                      ? "unix:size,lastModifiedTime,ctime,ino"
                      : "size,lastModifiedTime,creationTime"))
          .toString();
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /** Returns the bytes for which the checksum stands, so that no other's are cached under it. */
  byte[] bytes() {
    byte[] bytes = file.bytes();
    if (!checksum(bytes).equals(checksum)) {
      throw new DiagnosticException(
          Diagnostic.error("this image changed during the build")
              .in(file.shown())
              .withHint("build again"));
    }
    return bytes;
  }

  static DiagnosticException damaged(SiteFile file, Exception cause) {
    return new DiagnosticException(
        Diagnostic.error("cannot read this image: " + cause.getMessage())
            .in(file.shown())
            .withHint("replace it, or save it again from a program that can open it"),
        cause);
  }

  /** Photos may take half of the heap. */
  static DiagnosticException beyondHeap(SiteFile file, String size, long bytesNeeded) {
    long gigabytes = (bytesNeeded >> 29) + 2;
    return new DiagnosticException(
        Diagnostic.error("this image has " + size + ", which is too much for Java's heap")
            .in(file.shown())
            .withHint(
                "make it smaller, or give Java more memory, as with FRONTIS_OPTS=-Xmx"
                    + gigabytes
                    + "g"));
  }

  private static DiagnosticException tooLarge(SiteFile file, String size, ImageSettings settings) {
    return new DiagnosticException(
        Diagnostic.error(
                "this image has "
                    + size
                    + ", and the limit is "
                    + settings.maxMegapixels()
                    + " megapixels")
            .in(file.shown())
            .withHint("make it smaller, or raise \"images.max_megapixels\""));
  }
}
