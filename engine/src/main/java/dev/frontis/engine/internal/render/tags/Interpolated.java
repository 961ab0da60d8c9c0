package dev.frontis.engine.internal.render.tags;

import dev.frontis.liquid.Context;
import dev.frontis.liquid.Expression;
import dev.frontis.liquid.TagSource;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.List;

/** A path in a tag, which may hold outputs: <code>icons/{{ name }}.svg</code>. */
record Interpolated(List<Expression> parts) {
  static Interpolated of(String text, TagSource source) {
    List<Expression> parts = new ArrayList<>();
    int done = 0;
    while (done < text.length()) {
      int open = text.indexOf("{{", done);
      int close = open < 0 ? -1 : text.indexOf("}}", open);
      String plain = text.substring(done, close < 0 ? text.length() : open);
      parts.add(context -> plain);
      if (close >= 0) {
        parts.add(source.filtered(text.substring(open + 2, close).strip()));
      }
      done = close < 0 ? text.length() : close + 2;
    }
    return new Interpolated(parts);
  }

  /** Returns where the path that starts {@code markup} ends: at white space outside any output. */
  static int end(String markup) {
    int at = 0;
    while (at < markup.length() && !Character.isWhitespace(markup.charAt(at))) {
      int close = markup.startsWith("{{", at) ? markup.indexOf("}}", at) : -1;
      at = close < 0 ? at + 1 : close + 2;
    }
    return at;
  }

  String text(Context context) {
    StringBuilder text = new StringBuilder();
    for (Expression part : parts) {
      text.append(Values.toOutput(part.evaluate(context)));
    }
    return text.toString().strip();
  }
}
