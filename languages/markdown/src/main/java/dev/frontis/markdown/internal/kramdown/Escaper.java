package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.Html;
import java.util.Map;

/** Escapes text as kramdown does: whatever looks like an entity stays one. */
final class Escaper {
  private Escaper() {}

  /** Escapes every ampersand too, as in code. */
  static String all(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    Html.text(out, text, 0, text.length());
    return out.toString();
  }

  static void text(StringBuilder out, String text) {
    escape(out, text, false);
  }

  /** Appends attributes, each after a space, leaving out an empty id. */
  static void attributes(StringBuilder out, Map<String, String> attributes) {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (!attribute.getKey().equals("id") || !attribute.getValue().isBlank()) {
        out.append(' ').append(attribute.getKey()).append("=\"");
        escape(out, attribute.getValue(), true);
        out.append('"');
      }
    }
  }

  private static void escape(StringBuilder out, String text, boolean quotes) {
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<'
          || c == '>'
          || (c == '"' && quotes)
          || (c == '&' && Entities.referenceEnd(text, i) < 0)) {
        out.append(text, from, i);
        out.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '"' ? "&quot;" : "&amp;");
        from = i + 1;
      }
    }
    // Appending a whole string is a block copy; appending a part goes character by character.
    out.append(from == 0 ? text : text.substring(from));
  }
}
