package dev.frontis.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads ever longer starts of a file until one holds its whole block. */
final class Headers {
  private static final int FIRST_BYTES = 4096;

  /** Room for the longest block at four bytes a character, and for a comment around it. */
  private static final int MOST_BYTES = 8 * Limits.BLOCK_CHARS;

  private Headers() {}

  static Header read(Settings settings, String fileName, InputStream in) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    for (int size = FIRST_BYTES; ; size = Math.min(size * 8, MOST_BYTES)) {
      head.write(in.readNBytes(size - head.size()));
      boolean whole = head.size() < size;
      boolean last = whole || size == MOST_BYTES;
      byte[] bytes = head.toByteArray();
      Encoding encoding = Encoding.detect(bytes, settings.encoding());
      String text = Text.normalize(encoding.decodeLeniently(bytes));
      // Half a line could pass for a closing fence.
      int lines = text.lastIndexOf('\n') + 1;
      Source start = new Source(settings, fileName, last ? text : text.substring(0, lines), 1);
      try {
        Document document = Claims.read(start);
        if (last || isComplete(document, text)) {
          checkBytes(encoding, bytes, document);
          return new Header(document);
        }
      } catch (DiagnosticException e) {
        if (last) {
          throw e;
        }
      }
    }
  }

  private static boolean isComplete(Document document, String text) {
    if (document.claimant != null) {
      return !document.content().isBlank();
    }
    return text.strip().length() > NearMisses.WINDOW
        && Claims.firstLikely(document.source.withText(text)) == null;
  }

  /** Only the block's own bytes have to be valid. */
  private static void checkBytes(Encoding encoding, byte[] bytes, Document document) {
    try {
      encoding.decode(document.source.fileName(), bytes);
    } catch (DiagnosticException e) {
      boolean allBlock = document.claimant != null && document.content().isEmpty();
      if (allBlock || e.diagnostic().line() < document.contentLine()) {
        throw e;
      }
    }
  }
}
