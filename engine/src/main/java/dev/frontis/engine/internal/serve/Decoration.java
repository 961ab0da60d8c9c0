package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Adds the reload script and the overlay to a page, and changes none of the page's own bytes. */
final class Decoration {
  static final String SCRIPT = "/__frontis/reload.js";

  // One piece of what may come before the first element of the head, seen as Latin-1.
  private static final Pattern PROLOGUE =
      Pattern.compile(
          "(?is)\\G(?:\\xEF\\xBB\\xBF|\\s++|<!--.*?-->|<[!?][^>]*+>"
              + "|<(?:html|(head))(?=[\\s>])(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>)");

  private static final Pattern HASHED_LINK =
      Pattern.compile("(?i)<link\\s[^<>]*?\\.[0-9a-f]{12}\\.css[^<>]*+>");
  private static final Pattern HASH =
      Pattern.compile("\\.[0-9a-f]{12}(?=\\.css)|sha(?:256|384|512)-[\\w+/=]++");

  private Decoration() {}

  /**
   * The script goes first in the head, where no base element can turn it to another origin, no
   * policy in a meta element applies yet, and no unclosed element can swallow it.
   */
  static byte[] add(byte[] page, Version version, String overlay) {
    if (page.length > 1 && (page[0] & 0xfe) == 0xfe) {
      return page; // UTF-16, into which ASCII cannot be spliced.
    }
    Matcher piece = PROLOGUE.matcher(new String(page, ISO_8859_1));
    int at = 0;
    boolean inHead = false;
    while (!inHead && piece.find()) {
      at = piece.end();
      inHead = piece.group(1) != null;
    }
    String script =
        "<script src=\"%s\" data-version=\"%s\" data-page=\"%s\"></script>"
            .formatted(SCRIPT, version.text(), fingerprint(page));
    ByteArrayOutputStream out = new ByteArrayOutputStream(page.length + 256);
    out.write(page, 0, at);
    out.writeBytes(script.getBytes(UTF_8));
    out.write(page, at, page.length - at);
    out.writeBytes(overlay.getBytes(UTF_8));
    return out.toByteArray();
  }

  /**
   * Lets the script tell whether a change to a style sheet also changed the page. The hashes in the
   * link to a fingerprinted sheet do not count, since the script copies them into the new link.
   */
  static String fingerprint(byte[] page) {
    String text =
        HASHED_LINK
            .matcher(new String(page, ISO_8859_1))
            .replaceAll(
                link -> Matcher.quoteReplacement(HASH.matcher(link.group()).replaceAll("")));
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(ISO_8859_1));
    return Long.toHexString(crc.getValue());
  }
}
