package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.Escapes;
import dev.frontis.markdown.internal.inline.Inline;
import org.jspecify.annotations.Nullable;

/**
 * The words of a heading from which Python-Markdown makes its id: the text of its HTML, and so
 * without images, emoji and the marks of footnotes.
 */
final class HeadingWords {
  private final Output out = new Output(64);
  private final @Nullable Typography typography;

  /** Whether the HTML of an added span has stopped in the middle of a tag. */
  private boolean inTag;

  private HeadingWords(@Nullable Typography typography) {
    this.typography = typography;
  }

  static String of(Content content, Inline root, @Nullable Typography typography) {
    HeadingWords words = new HeadingWords(typography);
    words.append(content, root, 0);
    StringBuilder line = new StringBuilder();
    for (char c : words.out.toString().strip().toCharArray()) {
      if (c > ' ' || (!line.isEmpty() && line.charAt(line.length() - 1) != ' ')) {
        line.append(c > ' ' ? c : ' ');
      }
    }
    return line.toString();
  }

  private void append(Content content, Inline parent, int depth) {
    if (depth > Limits.MAX_DEPTH) {
      throw Limits.tooDeep(content.lineAt(parent.start()));
    }
    for (Inline node = parent.first(); node != null; node = node.following()) {
      switch (node.kind) {
        case PLAIN, TEXT -> text(content, node);
        case CODE, AUTOLINK -> out.raw(content.text, node.start(), node.end());
        case LITERAL -> out.raw(node.value());
        case BREAK -> out.raw(' ');
        case ADDED -> added(content, node, depth);
        case IMAGE, ATTRIBUTES -> {}
        default -> append(content, node, depth + 1);
      }
    }
  }

  private void text(Content content, Inline node) {
    if (typography == null) {
      out.raw(content.text, node.start(), node.end());
    } else {
      typography.write(out, content.text, node.start(), node.end(), content.end, false);
    }
  }

  private void added(Content content, Inline node, int depth) {
    if (content.text[node.start()] == ':') {
      return;
    }
    for (Inline.Piece piece : node.pieces()) {
      if (piece.part().kind() == Part.Kind.HTML) {
        out.raw(Escapes.references(withoutTags(piece.part().text())));
      } else if (!inTag) {
        out.raw(piece.part().kind() == Part.Kind.TEXT ? piece.part().text() : "");
        append(piece.content(), piece.root(), depth + 1);
      }
    }
  }

  private String withoutTags(String html) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < html.length(); at++) {
      char c = html.charAt(at);
      inTag |= c == '<';
      if (!inTag) {
        text.append(c);
      }
      inTag &= c != '>';
    }
    return text.toString();
  }
}
