package dev.frontis.engine.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored list of what a site wrote into one destination. docs/output.md defines the format. */
final class OutputRecord {
  private static final String MAGIC = "frontis-output ";
  private static final int VERSION = 1;

  private final Path folder;
  private final String name;
  private final String header;

  /** {@code destination} is relative to the site if it is inside, so that a site can be moved. */
  OutputRecord(Path folder, String destination) {
    long hash = 0xcbf29ce484222325L;
    for (byte b : destination.getBytes(UTF_8)) {
      hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    }
    this.folder = folder;
    this.name = Long.toHexString(hash);
    this.header = MAGIC + VERSION + "\ndestination " + escape(destination) + "\n";
  }

  /** Returns a path beside the record that only the holder of the destination's lock uses. */
  Path file(String extension) {
    return folder.resolve(name + extension);
  }

  /** Returns every entry that can be read; damage adds a warning. */
  List<Stamp> read(List<Diagnostic> warnings) throws IOException {
    Path file = file(".record");
    List<Stamp> stamps = new ArrayList<>();
    BasicFileAttributes attributes = Disk.stat(file);
    if (attributes == null) {
      return stamps;
    }
    String text = "";
    if (attributes.isRegularFile()) {
      try (InputStream in = Disk.read(file)) {
        text = new String(in.readAllBytes(), UTF_8);
      }
    } else {
      Disk.deleteTree(file);
    }
    refuseNewer(text);
    boolean intact = text.startsWith(header) && text.endsWith("\n");
    int start = text.startsWith(header) ? header.length() : text.length();
    for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
      Stamp stamp = parse(text, start, end);
      if (stamp == null) {
        intact = false;
      } else {
        stamps.add(stamp);
      }
      start = end + 1;
    }
    if (!intact) {
      warnings.add(
          Diagnostic.warning("the record of written files was damaged, and is made anew")
              .in(shown())
              .withHint("pages removed since the last build may remain in the destination"));
    }
    return stamps;
  }

  /** Replaces the record, in one step, by one with these lines. */
  void write(String lines) throws IOException {
    Path draft = file(".draft");
    Disk.deleteTree(draft);
    try (OutputStream out = Disk.write(draft)) {
      out.write((header + lines).getBytes(UTF_8));
    }
    Disk.rename(draft, file(".record"));
  }

  void delete() throws IOException {
    Disk.deleteTree(file(".draft"));
    Disk.deleteTree(file(".record"));
  }

  static String lines(Iterable<Stamp> stamps) {
    StringBuilder text = new StringBuilder();
    for (Stamp stamp : stamps) {
      text.append(Long.toHexString(stamp.crc())).append(' ').append(stamp.size()).append(' ');
      text.append(escape(stamp.path())).append('\n');
    }
    return text.toString();
  }

  private void refuseNewer(String text) {
    int end = text.indexOf('\n');
    if (text.startsWith(MAGIC) && end > 0 && number(text, MAGIC.length(), end, 10) > VERSION) {
      throw new DiagnosticException(
          Diagnostic.error("this record was written by a newer version of Frontis")
              .in(shown())
              .withHint("upgrade Frontis, or delete this file and empty the destination"));
    }
  }

  private String shown() {
    return StateFolder.NAME + "/" + folder.getFileName() + "/" + name + ".record";
  }

  private static @Nullable Stamp parse(String text, int start, int end) {
    int first = text.indexOf(' ', start);
    int second = text.indexOf(' ', first + 1);
    if (first < 0 || second < 0 || second >= end) {
      return null;
    }
    long crc = number(text, start, first, 16);
    long size = number(text, first + 1, second, 10);
    String path = unescape(text.substring(second + 1, end));
    return crc < 0 || size < 0 ? null : new Stamp(path, size, crc);
  }

  private static long number(String text, int start, int end, int radix) {
    try {
      return Long.parseLong(text, start, end, radix);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static String escape(String path) {
    boolean plain = path.indexOf('%') < 0 && path.indexOf('\n') < 0;
    return plain ? path : path.replace("%", "%25").replace("\n", "%0A");
  }

  private static String unescape(String path) {
    return path.indexOf('%') < 0 ? path : path.replace("%0A", "\n").replace("%25", "%");
  }
}
