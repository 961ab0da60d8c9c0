package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.Html;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.OpenBlock;
import dev.frontis.markdown.internal.extend.Origin;
import dev.frontis.markdown.internal.extend.Part;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads the blocks and spans of added syntaxes. */
final class Added {
  private static final int LONG_LINE = 1000;

  private Added() {}

  /** Whether the line at an index opens an added block. */
  static boolean opens(BlockReader in, int line) {
    Calls calls = callsFor(in, line);
    return calls != null && calls.opens(stripped(in, line), in.context.line);
  }

  /** A definition stays kramdown's own, so that a site's lists do not change. */
  private static @Nullable Calls callsFor(BlockReader in, int line) {
    Calls calls = in.context.calls;
    return calls != null
            && calls.additions().mayOpenBlock(in.lines.at(in.lines.start(line)))
            && in.lines.afterColon(line) < 0
            && !isInLongLine(in.text, line)
        ? calls
        : null;
  }

  /** A line may hold thousands of blocks of HTML, and must not be copied for each. */
  private static boolean isInLongLine(String text, int at) {
    if (at == 0 || text.charAt(at - 1) == '\n' || text.length() - at <= LONG_LINE) {
      return false;
    }
    return text.substring(at, at + LONG_LINE).indexOf('\n') < 0;
  }

  private static String stripped(BlockReader in, int line) {
    return in.text.substring(line, in.lines.end(line)).strip();
  }

  static boolean readBlock(BlockReader in) {
    Calls calls = callsFor(in, in.position);
    if (calls == null) {
      return false;
    }
    Element last = Element.last(in.parent);
    Element before = last != null && last.kind == Kind.BLANK ? last.previous() : last;
    Element words = before != null && before.kind == Kind.PARAGRAPH ? Element.first(before) : null;
    OpenBlock open = calls.open(stripped(in, in.position), in.context.line, words != null);
    if (open == null) {
      return false;
    }
    if (open.rule().takesParagraph() && before != null && words != null) {
      open.takeParagraph(words.text());
      before.unlink();
    }
    gather(in, open);
    Element block = in.add(new Element(Kind.ADDED));
    block.block = true;
    for (Part part : calls.write(open)) {
      switch (part.kind()) {
        case BLOCKS -> readNested(in.context, part, block);
        case INLINE -> block.appendChild(in.unread(part.text()));
        default -> block.appendChild(verbatim(part));
      }
    }
    return true;
  }

  /** Blank lines at the block's end are left to the reader, as they show in the output. */
  private static void gather(BlockReader in, OpenBlock open) {
    int indent = in.lines.start(in.position) - in.position;
    in.position = in.lines.next(in.position);
    OpenBlock.Line verdict = OpenBlock.Line.INSIDE;
    for (int line = in.position;
        line < in.text.length() && verdict == OpenBlock.Line.INSIDE;
        line = in.lines.next(line)) {
      int start = Math.min(line + indent, in.lines.start(line));
      verdict = open.offer(in.text.substring(start, in.lines.end(line)));
      if (verdict != OpenBlock.Line.OUTSIDE && !in.lines.isBlank(line)) {
        in.position = in.lines.next(line);
      }
    }
  }

  private static void readNested(Context context, Part part, Element block) {
    Origin outer = context.origin;
    int outerLine = context.line;
    AttributeList waiting = context.waiting;
    context.origin = outer.inside(part, outerLine, 0);
    context.waiting = null;
    context.enter();
    Element holder = new Element(Kind.ADDED);
    block.appendChild(holder);
    String text =
        part.text().isEmpty() || part.text().endsWith("\n") ? part.text() : part.text() + "\n";
    BlockReader reader = new BlockReader(context, text, holder);
    int counted = 0;
    int line = 1;
    while (reader.hasMore()) {
      for (; counted < reader.position; counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      context.line = context.origin.line(line);
      reader.readBlock();
    }
    context.leave();
    context.origin = outer;
    context.line = outerLine;
    context.waiting = waiting;
  }

  static boolean readSpan(SpanReader in) {
    Calls calls = in.context.calls;
    int start = in.position;
    if (calls == null) {
      return false;
    }
    // kramdown reads a text again after each bracket that does not close.
    BitSet tried = in.context.tried.computeIfAbsent(in.text, text -> new BitSet());
    Calls.Written written =
        tried.get(start) ? null : calls.inline(in.text, start, () -> in.line(start));
    if (written == null) {
      tried.set(start);
      return false;
    }
    Element span = new Element(Kind.ADDED);
    int outerLine = in.context.line;
    in.context.line = in.line(start);
    in.context.enter();
    for (Part part : written.parts()) {
      if (part.kind() == Part.Kind.INLINE) {
        span.adoptChildren(SpanReader.read(in.context, part.text(), SpanReader.Mode.ALL));
      } else {
        span.appendChild(verbatim(part));
      }
    }
    in.context.leave();
    in.context.line = outerLine;
    in.add(span, written.end());
    return true;
  }

  /** The name of a verbatim element is what it adds to a heading's id. */
  private static Element verbatim(Part part) {
    boolean words = part.kind() == Part.Kind.TEXT;
    Element element =
        Element.withText(Kind.VERBATIM, words ? Html.escape(part.text()) : part.text());
    element.name = words ? part.text() : "";
    return element;
  }
}
