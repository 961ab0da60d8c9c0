package dev.frontis.api;

import dev.frontis.api.internal.format.JsonPrinter;
import java.util.Map;

/** Spells front matter's values as JSON, with no loader needed. */
final class PlainJson extends JsonPrinter {
  private final WriteStyle style;

  PlainJson(WriteStyle style) {
    super(style.isInline() ? Layout.SPACED : Layout.INDENTED);
    this.style = style;
  }

  @Override
  protected Map<?, ?> members(Map<?, ?> map) {
    return style.order(map);
  }

  @Override
  protected String scalar(Object value) {
    boolean bare =
        value instanceof Boolean || (value instanceof Number && !(value instanceof Double));
    return bare ? Values.text(value) : string(Values.text(value));
  }

  /** Escapes what YAML and TOML also forbid, so that the result is a string in all three. */
  private static String string(String text) {
    StringBuilder out = new StringBuilder().append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int known = "\"\\\n\r\t".indexOf(c);
      if (known >= 0) {
        out.append('\\').append("\"\\nrt".charAt(known));
      } else if (Character.isISOControl(c)
          || (c >= 0xD800 && c <= 0xDFFF)
          || c == 0x2028
          || c == 0x2029
          || c == 0xFEFF
          || c == 0xFFFE
          || c == 0xFFFF) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }
}
