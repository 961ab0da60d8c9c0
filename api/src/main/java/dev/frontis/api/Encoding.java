package dev.frontis.api;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a file's bytes spell its text: a charset, after a byte-order mark of some length. */
record Encoding(Charset charset, int markLength) {
  /** How many of its first bytes show the encoding of a file without a mark. */
  static final int SAMPLE_BYTES = 256;

  /** A mark wins, then the zero bytes of UTF-16 and UTF-32, then the setting, then UTF-8. */
  static Encoding detect(byte[] bytes, @Nullable Charset setting) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    Charset wide = unmarkedWide(bytes);
    return new Encoding(
        wide != null ? wide : setting != null ? setting : StandardCharsets.UTF_8, 0);
  }

  private static @Nullable Charset unmarkedWide(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[4];
    for (int i = 0; i < length; i++) {
      if (bytes[i] == 0) {
        zeros[i & 3]++;
      }
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (even + odd == 0 || bytes.length % 2 != 0) {
      return null;
    }
    int units = length / 4;
    if (bytes.length % 4 == 0 && zeros[3] == units && zeros[2] * 2 > units) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.length % 4 == 0 && zeros[0] == units && zeros[1] * 2 > units) {
      return Charset.forName("UTF-32BE");
    }
    // One stray zero in a UTF-8 file must not make it UTF-16.
    int least = Math.max(Math.min(2, length / 2), length / 64);
    if (odd >= least && odd > even * 2) {
      return StandardCharsets.UTF_16LE;
    }
    return even >= least && even > odd * 2 ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the text with a replacement character wherever the bytes are wrong. */
  String decodeLeniently(byte[] bytes) {
    return new String(bytes, markLength, bytes.length - markLength, charset);
  }

  /** Returns the text with its own line ends. */
  String decode(String fileName, byte[] bytes) {
    if (bytes.length > Limits.FILE_BYTES) {
      throw new DiagnosticException(Limits.fileTooLong(fileName));
    }
    String text = decodeLeniently(bytes);
    int suspect = text.indexOf('\uFFFD');
    if (suspect < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    CharBuffer out = CharBuffer.allocate(text.length() + 2);
    if (!charset.newDecoder().decode(in, out, true).isError()) {
      return text;
    }
    String before = Text.normalize(text.substring(0, out.position()));
    int line = Text.countLines(before, before.length()) + 1;
    int column = before.length() - before.lastIndexOf('\n');
    throw new DiagnosticException(
        invalid(fileName, bytes[in.position()], line, column)
            .withExcerptFrom(Text.normalize(text)));
  }

  Diagnostic invalid(String fileName, byte wrong, int line, int column) {
    String hex = Integer.toHexString(0x100 | (wrong & 0xFF)).substring(1).toUpperCase(Locale.ROOT);
    return Diagnostic.error("the byte 0x" + hex + " is not valid " + charset.name() + " here")
        .in(fileName)
        .at(line, column)
        .withHint(
            "save the file as UTF-8, or name its encoding with the \"encoding\" setting or"
                + " --encoding, such as windows-1252");
  }
}
