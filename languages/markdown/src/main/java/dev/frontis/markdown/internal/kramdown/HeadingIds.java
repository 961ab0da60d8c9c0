package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.MkDocsIds;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the ids of one document's headings; a repeated id gets a number. */
final class HeadingIds {
  private final Map<String, Integer> gfmUses = new HashMap<>();
  private final Map<String, Integer> asciiUses = new HashMap<>();
  private final @Nullable MkDocsIds mkDocs;
  private final Settings settings;

  HeadingIds(Settings settings) {
    this.settings = settings;
    mkDocs = settings.mkDocsIds() ? new MkDocsIds() : null;
  }

  /**
   * GFM input keeps the letters of all scripts from a heading's text. kramdown's own rule keeps
   * only ASCII, and also applies under GFM inside HTML elements and footnotes.
   */
  String forHeading(Element heading) {
    boolean gfm = settings.gfm && isInPlainMarkdown(heading);
    if (mkDocs == null && !settings.gfm && !settings.flag("auto_id_stripping", false)) {
      return numbered(ascii(heading.text()), asciiUses);
    }
    StringBuilder text = new StringBuilder();
    plainText(heading, text);
    if (mkDocs != null) {
      return mkDocs.next(text.toString());
    }
    return gfm
        ? numbered(anyScript(text.toString()), gfmUses)
        : numbered(ascii(text.toString()), asciiUses);
  }

  private static boolean isInPlainMarkdown(Element heading) {
    Node ancestor = heading.getParent();
    while (ancestor instanceof Element element && element.kind != Kind.HTML) {
      ancestor = element.getParent();
    }
    return ancestor instanceof Document;
  }

  private String numbered(String id, Map<String, Integer> uses) {
    int earlier = uses.getOrDefault(id, 0);
    uses.put(id, earlier + 1);
    return settings.text("auto_id_prefix", "") + (earlier == 0 ? id : id + "-" + earlier);
  }

  private static void plainText(Element parent, StringBuilder out) {
    for (Element child = Element.first(parent); child != null; child = child.next()) {
      switch (child.kind) {
        case TEXT, CODE, MATH -> out.append(child.text());
        case ENTITY -> out.appendCodePoint(child.number);
        case VERBATIM -> out.append(child.name);
        default -> plainText(child, out);
      }
    }
  }

  private static String anyScript(String text) {
    StringBuilder id = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c == ' ' || c == '\t' || c == '-') {
        id.append('-');
      } else if (c == 0x130) {
        // The one capital whose small form is two characters.
        id.append("i\u0307");
      } else if (Chars.isWord(c)) {
        id.appendCodePoint(Character.toLowerCase(c));
      }
    }
    return id.toString();
  }

  private static String ascii(String text) {
    String id = slug(text);
    return id.isEmpty() ? "section" : id;
  }

  /** The ASCII letters, digits and hyphens from the first letter on. */
  static String slug(String text) {
    StringBuilder id = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Chars.isAsciiLetter(c)) {
        id.append(Character.toLowerCase(c));
      } else if (id.length() > 0 && (Chars.isDigit(c) || c == ' ' || c == '-')) {
        id.append(c == ' ' ? '-' : c);
      }
    }
    return id.toString();
  }
}
