package dev.frontis.engine.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Recognises a file's content later. It decides only deletions: writes compare the bytes. */
record Stamp(String path, long size, long crc) {
  static Stamp of(String path, byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content, 0, content.length);
    return new Stamp(path, content.length, crc.getValue());
  }

  static Stamp of(String path, Path file) throws IOException {
    return copy(path, file, OutputStream.nullOutputStream());
  }

  /** Copies {@code file} to {@code out}, and returns the stamp of exactly what was copied. */
  static Stamp copy(String path, Path file, OutputStream out) throws IOException {
    CRC32 crc = new CRC32();
    long size = 0;
    byte[] buffer = new byte[(int) Math.min(Files.size(file) + 512, 1 << 16)];
    try (InputStream in = Disk.read(file)) {
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        crc.update(buffer, 0, n);
        out.write(buffer, 0, n);
        size += n;
      }
    }
    return new Stamp(path, size, crc.getValue());
  }

  boolean sameContent(Stamp other) {
    return size == other.size && crc == other.crc;
  }
}
