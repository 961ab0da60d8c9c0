package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.Html;
import java.util.Set;

/** Writes code as HTML. */
public final class Spans {
  private Spans() {}

  public static String of(String code, String language, Set<Integer> markedLines) {
    StringBuilder out = new StringBuilder();
    Html.text(out, code, 0, code.length());
    return out.toString();
  }
}
