package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a card as the PNG file that Java's own writer would. That one converts every sample on its
 * way, which takes as long as compressing it, and first loads every image plugin that there is.
 */
final class CardPng {
  private static final int LEVEL = 4;
  private static final int CHUNK_BYTES = 32_768;

  private CardPng() {}

  /** Each pixel is three bytes: red, green and blue. */
  static byte[] of(byte[] pixels, int width, int height) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("\u0089PNG\r\n\u001a\n".getBytes(ISO_8859_1));
    chunk(
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).putShort((short) 0x0802).array(),
        file);
    byte[] packed = deflate(pixels, 3 * width, height);
    for (int at = 0; at < packed.length; at += CHUNK_BYTES) {
      chunk(
          "IDAT", Arrays.copyOfRange(packed, at, Math.min(at + CHUNK_BYTES, packed.length)), file);
    }
    chunk("IEND", new byte[0], file);
    return file.toByteArray();
  }

  private static byte[] deflate(byte[] pixels, int rowBytes, int height) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
      for (int y = 0; y < height; y++) {
        out.write(0); // The row has no filter.
        out.write(pixels, y * rowBytes, rowBytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void chunk(String type, byte[] data, ByteArrayOutputStream file) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
