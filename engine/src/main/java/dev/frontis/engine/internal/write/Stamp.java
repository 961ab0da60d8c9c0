package dev.frontis.engine.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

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

  /** Returns the stamp of {@code file} if {@code other} has the same bytes, reading each once. */
  static @Nullable Stamp ifSame(String path, Path file, Path other) throws IOException {
    CRC32 crc = new CRC32();
    long size = 0;
    byte[] ours = new byte[(int) Math.min(Files.size(file) + 512, 1 << 16)];
    byte[] theirs = new byte[ours.length];
    try (InputStream in = Disk.read(file);
        InputStream otherIn = Disk.read(other)) {
      for (int n = ours.length; n == ours.length; size += n) {
        n = in.readNBytes(ours, 0, ours.length);
        if (!Arrays.equals(ours, 0, n, theirs, 0, otherIn.readNBytes(theirs, 0, theirs.length))) {
          return null;
        }
        crc.update(ours, 0, n);
      }
    }
    return new Stamp(path, size, crc.getValue());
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
