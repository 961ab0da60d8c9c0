package dev.frontis.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes a stream line by line, as {@link Text} does a whole file, but keeps the line ends. */
final class LineReader {
  private final String fileName;
  private final InputStream in;
  private final @Nullable Charset setting;
  private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
  private final CharBuffer chars = CharBuffer.allocate(8192).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private int number;

  LineReader(String fileName, InputStream in, @Nullable Charset setting) {
    this.fileName = fileName;
    this.in = in;
    this.setting = setting;
  }

  /** Returns the number, from 1, of the line that was returned last. */
  int number() {
    return number;
  }

  /** Returns the next line with its end, or null after the last. */
  @Nullable String next() {
    StringBuilder line = new StringBuilder();
    number++;
    try {
      char last = ' ';
      while (last != '\n' && (chars.hasRemaining() || decode(last == '\r' ? -1 : line.length()))) {
        if (last == '\r' && chars.get(chars.position()) != '\n') {
          break;
        }
        last = chars.get();
        if (line.append(last).length() > Limits.YAML_CHARS) {
          throw new DiagnosticException(Limits.yamlTooLong().in(fileName).at(number, 1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.isEmpty() ? null : line.toString();
  }

  /** Decodes more text, if there is any. A column of -1 leaves an invalid byte to the next line. */
  private boolean decode(int column) throws IOException {
    if (decoder == null) {
      byte[] head = in.readNBytes(Encoding.SAMPLE_BYTES);
      Encoding encoding = Encoding.detect(head, setting);
      bytes.clear().put(head).flip().position(encoding.markLength());
      decoder = encoding.charset().newDecoder();
    }
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), ended);
      if (chars.flip().hasRemaining()) {
        return true;
      }
      if (result.isError() && column >= 0) {
        Encoding encoding = new Encoding(decoder.charset(), 0);
        throw new DiagnosticException(encoding.invalid(fileName, bytes.get(), number, column + 1));
      }
      if (ended || result.isError()) {
        return false;
      }
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
  }
}
