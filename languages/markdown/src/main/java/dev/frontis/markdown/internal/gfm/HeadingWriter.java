package dev.frontis.markdown.internal.gfm;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.block.Lines;
import dev.frontis.markdown.internal.block.Reading;
import dev.frontis.markdown.internal.block.Tree;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.Inline;
import dev.frontis.markdown.internal.inline.PythonAttributes;
import org.jspecify.annotations.Nullable;

/** Writes a heading with its id and its attributes. */
record HeadingWriter(Output out, InlineWriter inlines, Outline outline) {
  /** As CommonMark does, or with {@code gfm} as GitHub does. */
  void write(Heading heading, Content whole, @Nullable Attributes outer, boolean gfm) {
    int list = gfm ? Attributes.trailing(whole.text, whole.start, whole.end) : -1;
    Attributes own = list < 0 ? null : Attributes.filling(whole.text, list, whole.end);
    Content content =
        own == null ? whole : whole.part(whole.start, Chars.trimEnd(whole.text, whole.start, list));
    Inline root = inlines.read(content);
    int level = heading.getLevel();
    String id =
        gfm
            ? outline.add(level, PlainText.of(content, root, 0), Attributes.both(own, outer))
            : null;
    write(level, id, content, root, own);
  }

  /** As Python-Markdown does. */
  void write(Heading heading, Content whole, @Nullable Attributes outer, PythonWriting python) {
    PythonAttributes list = python.rules().attributes ? PythonAttributes.trailing(whole) : null;
    Attributes own = list == null || list.prose() ? null : list.values();
    Content content = list == null ? whole : withoutHashes(list.cutFrom(whole));
    Inline root = inlines.read(content);
    int level = Math.min(6, heading.getLevel() + python.toc().shift());
    String words = HeadingWords.of(content, root, inlines.newTypography());
    String id = outline.add(level, words, Attributes.both(own, outer));
    // Words in braces are shown, but are no part of the id, as Python-Markdown drops them.
    if (list != null && list.prose()) {
      write(level, id, whole, inlines.read(whole), null);
    } else {
      write(level, id, content, root, own);
    }
  }

  /** Keeps the ids that headings are given from the headings above them. */
  static void reserveIds(Reading reading, Outline outline) {
    for (Tree tree : reading.trees()) {
      for (Node node = tree.root().getFirstChild(); node != null; node = node.getNext()) {
        PythonAttributes list =
            node instanceof Heading heading
                ? PythonAttributes.trailing(Lines.content(tree.source(), heading.getContentLines()))
                : null;
        String id = list == null ? null : list.values().id();
        if (id != null) {
          outline.reserve(id);
        }
      }
    }
  }

  private static Content withoutHashes(Content content) {
    int end = content.end;
    while (end > content.start && content.text[end - 1] == '#') {
      end--;
    }
    boolean closing = end > content.start && Chars.isBlank(content.text[end - 1]);
    return closing
        ? content.part(content.start, Chars.trimEnd(content.text, content.start, end))
        : content;
  }

  private void write(
      int level, @Nullable String id, Content content, Inline root, @Nullable Attributes own) {
    char digit = (char) ('0' + level);
    int tag = out.length();
    inlines.openMark(Marks.HEADING);
    out.raw("<h").raw(digit);
    if (id != null) {
      out.raw(" id=\"").text(id).raw('"');
    }
    out.raw('>');
    inlines.write(content, root);
    out.raw("</h").raw(digit).raw('>');
    inlines.closeMark(Marks.HEADING, content, content.start);
    out.raw('\n');
    if (own != null) {
      out.addAttributes(tag, own);
    }
  }
}
