package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.Inline;

/** The words of inline content without their markup, for alternative texts and headings' ids. */
final class PlainText {
  private PlainText() {}

  static String of(Content content, Inline parent, int depth) {
    Output out = new Output(parent.end() - parent.start());
    append(out, content, parent, depth);
    return out.toString();
  }

  private static void append(Output out, Content content, Inline parent, int depth) {
    if (depth > Limits.MAX_DEPTH) {
      throw Limits.tooDeep(content.lineAt(parent.start()));
    }
    for (Inline node = parent.first(); node != null; node = node.following()) {
      switch (node.kind) {
        case CODE ->
            out.raw(
                new String(content.text, node.start(), node.end() - node.start())
                    .replace('\n', ' '));
        case PLAIN, TEXT, AUTOLINK -> out.raw(content.text, node.start(), node.end());
        case LITERAL -> out.raw(node.value());
        case BREAK -> out.raw('\n');
        case ADDED -> {
          for (Inline.Piece piece : node.pieces()) {
            out.raw(piece.part().kind() == Part.Kind.TEXT ? piece.part().text() : "");
            append(out, piece.content(), piece.root(), depth + 1);
          }
        }
        default -> append(out, content, node, depth + 1);
      }
    }
  }
}
