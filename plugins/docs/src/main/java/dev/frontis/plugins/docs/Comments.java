package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * A note parted from its comments. A comment runs from {@code %%} outside code to the next {@code
 * %%}, or else to the end of the note.
 *
 * @param shown the note, in which each paragraph keeps the line on which it starts
 * @param hidden the text of its comments
 * @param unclosed the line, from 0, of a comment that is never closed; or -1
 */
record Comments(String shown, String hidden, int unclosed) {
  private static final String MARK = "%%";

  static Comments in(String note) {
    return note.contains(MARK) ? new Reader(note).read() : new Comments(note, "", -1);
  }

  private static final class Reader {
    private final String[] lines;
    private final NoteLines structure = new NoteLines();
    private final List<String> shown = new ArrayList<>();
    private final StringBuilder hidden = new StringBuilder();
    private int row;
    private int unclosed = -1;

    Reader(String note) {
      lines = note.split("\n", -1);
    }

    Comments read() {
      for (; row < lines.length; row++) {
        String text = lines[row];
        NoteLines.Line line = text.contains(MARK) ? structure.peek(text) : null;
        if (line != null && line.isProse()) {
          text = withoutComments(line.start());
          // A blank line in a comment's place would break up a list or a table.
          if (text.replace('>', ' ').isBlank()) {
            continue;
          }
        }
        // Lines that went with a comment are made up for where more blank lines do no harm.
        if (structure.next(text).kind() == NoteLines.Kind.BLANK && text.isBlank()) {
          while (shown.size() < row) {
            shown.add("");
          }
        }
        shown.add(text);
      }
      return new Comments(String.join("\n", shown), hidden.toString(), unclosed);
    }

    /** Returns the line in hand without comments, joined to those on which they end. */
    private String withoutComments(int start) {
      StringBuilder kept = new StringBuilder(lines[row].substring(0, start));
      CodeSpans spans = new CodeSpans(lines[row]);
      int at = start;
      for (int open = spans.find(MARK, at); open >= 0; open = spans.find(MARK, at)) {
        kept.append(lines[row], at, open);
        int first = row;
        at = endOfComment(open + MARK.length());
        if (at < 0) {
          unclosed = first;
          return kept.toString().stripTrailing();
        }
        spans = row == first ? spans : new CodeSpans(lines[row]);
        // The spaces around a comment must not add up to code or to a line break.
        boolean spaced = kept.length() == start || kept.charAt(kept.length() - 1) == ' ';
        while (spaced && lines[row].startsWith(" ", at)) {
          at++;
        }
      }
      return kept.append(lines[row], at, lines[row].length()).toString();
    }

    /** Moves to the line on which a comment ends, and returns the place after it, or -1. */
    private int endOfComment(int start) {
      for (int from = start; ; from = 0) {
        int close = lines[row].indexOf(MARK, from);
        hidden.append(lines[row], from, close < 0 ? lines[row].length() : close).append('\n');
        if (close >= 0 || row == lines.length - 1) {
          return close < 0 ? -1 : close + MARK.length();
        }
        row++;
      }
    }
  }

  /** Takes out a comment that reached a note after it was read, through an include or a filter. */
  static final class Late extends Syntax implements InlineSyntax, RenderHook {
    private final Vault vault;

    Late(Vault vault) {
      super("comments", "(?s)%%.*?(?:%%|\\z)", MARK);
      this.vault = vault;
    }

    @Override
    public String beforeConvert(String text, Resource page, Context context) {
      return vault.holds(page.path()) && context.site().isMarkdown(page.path())
          ? in(text).shown()
          : text;
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      return vault.holds(span.page().path());
    }
  }
}
