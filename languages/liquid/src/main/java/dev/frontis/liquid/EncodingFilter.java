package dev.frontis.liquid;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Filters that escape, encode and decode. */
enum EncodingFilter implements Filter {
  ESCAPE,
  ESCAPE_ONCE,
  URL_ENCODE,
  URL_DECODE,
  BASE64_ENCODE,
  BASE64_DECODE,
  BASE64_URL_SAFE_ENCODE,
  BASE64_URL_SAFE_DECODE;

  @Override
  public @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context) {
    arguments.expect(0, 0);
    String text = Values.toText(input);
    return switch (this) {
      case ESCAPE -> input == null ? null : escape(text, false);
      case ESCAPE_ONCE -> escape(text, true);
      case URL_ENCODE -> input == null ? null : urlEncode(text);
      case URL_DECODE -> input == null ? null : urlDecode(text);
      case BASE64_ENCODE -> Base64.getEncoder().encodeToString(bytes(text));
      case BASE64_URL_SAFE_ENCODE -> Base64.getUrlEncoder().encodeToString(bytes(text));
      case BASE64_DECODE -> decode(text, text.length() % 4 == 0);
      case BASE64_URL_SAFE_DECODE -> decode(text.replace('-', '+').replace('_', '/'), true);
    };
  }

  private static String escape(String text, boolean keepEntities) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      String entity =
          switch (text.charAt(i)) {
            case '&' -> keepEntities && startsEntity(text, i + 1) ? null : "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> null;
          };
      if (entity != null) {
        out = out == null ? new StringBuilder(text.length() + 32) : out;
        out.append(text, copied, i).append(entity);
        copied = i + 1;
      }
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  private static boolean startsEntity(String text, int start) {
    boolean numeric = text.startsWith("#", start);
    int first = numeric ? start + 1 : start;
    int end = numeric ? Text.skipDigits(text, first) : first;
    while (!numeric && end < text.length() && Text.isLetter(text.charAt(end))) {
      end++;
    }
    return end > first && text.startsWith(";", end);
  }

  private static String urlEncode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("*", "%2A").replace("%7E", "~");
  }

  /** Unlike URLDecoder, this leaves a stray percent sign as it is. */
  private static String urlDecode(String text) {
    byte[] bytes = bytes(text);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      byte b = bytes[i];
      int high = b == '%' && i + 2 < bytes.length ? Character.digit(bytes[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(bytes[i + 2], 16);
      if (low >= 0) {
        bytes[length++] = (byte) (high * 16 + low);
        i += 2;
      } else {
        bytes[length++] = b == '+' ? (byte) ' ' : b;
      }
    }
    return utf8(ByteBuffer.wrap(bytes, 0, length));
  }

  private static String decode(String text, boolean wellPadded) {
    try {
      if (wellPadded) {
        return utf8(ByteBuffer.wrap(Base64.getDecoder().decode(text)));
      }
    } catch (IllegalArgumentException e) {
      throw notBase64(text);
    }
    throw notBase64(text);
  }

  private static LiquidException notBase64(String text) {
    return new LiquidException(Inspector.describe(text) + " is not Base64");
  }

  private static String utf8(ByteBuffer bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      throw new LiquidException("the decoded bytes are not UTF-8 text");
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
