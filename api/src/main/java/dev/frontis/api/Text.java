package dev.frontis.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into the text that loaders and templates see: no byte-order mark, and lines that end
 * in LF. UTF-8, UTF-16 and UTF-32 are recognised with or without a mark. Thread-safe.
 */
public final class Text {
  private Text() {}

  /**
   * Decodes a whole file.
   *
   * @param fileName the name that an error shows
   * @param encoding the encoding of a file that shows none of its own, or null for UTF-8
   * @throws DiagnosticException at the first invalid byte, or past {@link Limits#FILE_BYTES}
   */
  public static String decode(String fileName, byte[] bytes, @Nullable Charset encoding) {
    return normalize(Encoding.detect(bytes, encoding).decode(fileName, bytes));
  }

  static byte[] bytes(Path file, String fileName) throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw new DiagnosticException(Limits.fileTooLong(fileName));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(Limits.FILE_BYTES + 1);
    }
  }

  /**
   * Returns the charset that an {@code encoding} setting names.
   *
   * @throws DiagnosticException if Java knows none by that name
   */
  public static Charset charset(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    try {
      // Jekyll sites write "bom|utf-8" to ask for what Frontis always does.
      return Charset.forName(plain.startsWith("bom|") ? plain.substring(4) : plain);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          Diagnostic.error("there is no encoding called \"" + name + "\"")
              .withHint("use a name such as UTF-8, windows-1252 or Shift_JIS"),
          e);
    }
  }

  /** Returns {@code text} without leading byte-order marks, and with CRLF and CR as LF. */
  static String normalize(String text) {
    String rest = text.substring(markLength(text));
    return rest.indexOf('\r') < 0 ? rest : rest.replace("\r\n", "\n").replace('\r', '\n');
  }

  static int markLength(String text) {
    int length = 0;
    while (length < text.length() && text.charAt(length) == '\uFEFF') {
      length++;
    }
    return length;
  }

  static int countLines(String text, int end) {
    int lines = 0;
    for (int i = text.indexOf('\n'); i >= 0 && i < end; i = text.indexOf('\n', i + 1)) {
      lines++;
    }
    return lines;
  }
}
