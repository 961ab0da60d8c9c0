package dev.frontis.api;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file as it was given: with its byte-order mark, its own line ends and its encoding. */
final class Verbatim {
  private final String text;
  private final Charset charset;
  private final byte @Nullable [] bytes;

  private Verbatim(String text, Charset charset, byte @Nullable [] bytes) {
    this.text = text;
    this.charset = charset;
    this.bytes = bytes;
  }

  static Verbatim of(String text) {
    return new Verbatim(text, StandardCharsets.UTF_8, null);
  }

  static Verbatim of(String fileName, byte[] bytes, @Nullable Charset setting) {
    Encoding encoding = Encoding.detect(bytes, setting);
    String text = encoding.decode(fileName, bytes);
    return new Verbatim(
        encoding.markLength() == 0 ? text : '\uFEFF' + text, encoding.charset(), bytes);
  }

  String text() {
    return text;
  }

  byte[] bytes() {
    return bytes == null ? text.getBytes(charset) : bytes.clone();
  }

  /** Returns {@code edited}, whose lines end in LF, spelled as this file is. */
  Verbatim respell(String edited) {
    String spelled = withOwnLineEnds(edited);
    if (bytes == null) {
      return of(spelled);
    }
    if (!charset.canEncode() || !Arrays.equals(text.getBytes(charset), bytes)) {
      throw unwritable("this file cannot be written back in " + charset + " byte for byte");
    }
    byte[] encoded = spelled.getBytes(charset);
    if (!charset.newEncoder().canEncode(spelled)) {
      throw unwritable("the new text has a character that " + charset + " lacks");
    }
    return new Verbatim(spelled, charset, encoded);
  }

  private static DiagnosticException unwritable(String message) {
    return new DiagnosticException(Diagnostic.error(message).withHint("save the file as UTF-8"));
  }

  /** A line that stays keeps its end, and a new one ends as its neighbour does. */
  private String withOwnLineEnds(String edited) {
    int mark = Text.markLength(text);
    StringBuilder out = new StringBuilder(edited.length() + 64).append(text, 0, mark);
    if (text.indexOf('\r') < 0) {
      return out.append(edited).toString();
    }
    List<String> ends = lineEnds();
    LineChange change = LineChange.between(Text.normalize(text), edited);
    List<String> lines = change.after();
    for (int i = 0; i < lines.size() - 1; i++) {
      out.append(lines.get(i));
      String end = ends.get(Math.min(change.counterpart(i), ends.size() - 1));
      // After a lone CR, the LF of an empty line would become part of one CRLF.
      boolean joins = end.equals("\n") && !out.isEmpty() && out.charAt(out.length() - 1) == '\r';
      out.append(joins ? "\r" : end);
    }
    return out.append(lines.get(lines.size() - 1)).toString();
  }

  private List<String> lineEnds() {
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < text.length(); i++) {
      if (text.startsWith("\r\n", i)) {
        ends.add("\r\n");
        i++;
      } else if (text.charAt(i) == '\r' || text.charAt(i) == '\n') {
        ends.add(text.charAt(i) == '\r' ? "\r" : "\n");
      }
    }
    return ends;
  }
}
