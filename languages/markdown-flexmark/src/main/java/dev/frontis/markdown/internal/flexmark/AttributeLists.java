package dev.frontis.markdown.internal.flexmark;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.LinkNode;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.util.ast.DelimitedNode;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Attributes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the attribute lists of GFM out of a tree's text, and gives each to its element. */
final class AttributeLists {
  private final IdentityHashMap<Node, Attributes> byNode = new IdentityHashMap<>();

  @Nullable Attributes of(Node node) {
    return byNode.get(node);
  }

  /** As {@link #of}, with the list that flexmark's own extension took from the heading's end. */
  @Nullable Attributes ofHeading(Heading heading) {
    Attributes all = of(heading);
    Node last = Repairs.textOf(heading).getLastChild();
    if (last != null && Repairs.isAttributes(last) && followsSpace(last)) {
      all = Attributes.both(all, parse(last.getChars()));
    }
    return heading.isExplicitAnchorRefId() || Repairs.isNumberedById(heading)
        ? Attributes.both(all, parse("{id=\"" + heading.getAnchorRefId() + "\"}"))
        : all;
  }

  private static boolean followsSpace(Node node) {
    return Character.isWhitespace(node.getBaseSequence().safeCharAt(node.getStartOffset() - 1));
  }

  private static @Nullable Attributes parse(CharSequence list) {
    return Attributes.filling(list.toString().toCharArray(), 0, list.length());
  }

  void read(Node root) {
    List<Text> texts = new ArrayList<>();
    for (Node node : root.getDescendants()) {
      if (node instanceof Text text
          && !(text.getParent() instanceof Code)
          && text.getChars().indexOf('{') >= 0) {
        texts.add(text);
      }
    }
    for (Text text : texts) {
      afterElement(text);
      Node parent = text.getParent();
      Node block = parent != null && Repairs.isAnchor(parent) ? parent.getParent() : parent;
      if (text.getNext() == null && block instanceof Heading heading) {
        endingHeading(text, heading);
      } else if (text.getParent() instanceof Paragraph paragraph) {
        onOwnLine(text, paragraph);
      }
    }
  }

  private void afterElement(Text text) {
    Node before = text.getPrevious();
    boolean element =
        before instanceof RefNode ref
            ? ref.isDefined()
            : before instanceof DelimitedNode || before instanceof LinkNode;
    char[] chars = text.getChars().toString().toCharArray();
    Attributes list = new Attributes();
    int end = element && chars[0] == '{' ? list.read(chars, 0, chars.length) : -1;
    if (before != null && end > 0) {
      give(before, list);
      text.setChars(text.getChars().subSequence(end));
    }
  }

  private void endingHeading(Text text, Heading heading) {
    char[] chars = text.getChars().toString().toCharArray();
    int start = Attributes.trailing(chars, 0, chars.length);
    Attributes list = start < 0 ? null : Attributes.filling(chars, start, chars.length);
    if (list != null) {
      give(heading, list);
      text.setChars(text.getChars().subSequence(0, start).trimEnd());
    }
  }

  private void onOwnLine(Text text, Paragraph paragraph) {
    Node before = text.getPrevious();
    Node after = text.getNext();
    char[] chars = text.getChars().toString().toCharArray();
    Attributes list = chars.length == 0 ? null : Attributes.filling(chars, 0, chars.length);
    Node lineEnd = before != null ? before : after;
    if (list == null || (before != null && after != null)) {
      return;
    }
    if (lineEnd instanceof SoftLineBreak) {
      give(before == null ? paragraph : outermost(paragraph, text), list);
      lineEnd.unlink();
      text.unlink();
    } else if (lineEnd == null) {
      Node above = paragraph.getPrevious();
      Node target = above != null && !followsBlankLine(text) ? above : paragraph.getNext();
      if (target != null) {
        give(target, list);
        paragraph.unlink();
      }
    }
  }

  /** flexmark joins a line to the paragraph above, though it has left that one's list or quote. */
  private static Node outermost(Paragraph paragraph, Text text) {
    BasedSequence source = text.getChars().getBaseSequence();
    int start = text.getStartOffset();
    Node target = paragraph;
    if (start > 0 && source.charAt(start - 1) == '\n') {
      while (target.getParent() instanceof ListItem
          || target.getParent() instanceof ListBlock
          || target.getParent() instanceof BlockQuote) {
        target = Objects.requireNonNull(target.getParent());
      }
    }
    return target;
  }

  private static boolean followsBlankLine(Text text) {
    BasedSequence source = text.getChars().getBaseSequence();
    int lineEnds = 0;
    for (int at = text.getStartOffset() - 1;
        at >= 0 && " \t\n>".indexOf(source.charAt(at)) >= 0;
        at--) {
      lineEnds += source.charAt(at) == '\n' ? 1 : 0;
    }
    return lineEnds > 1;
  }

  private void give(Node node, Attributes list) {
    byNode.put(node, Objects.requireNonNull(Attributes.both(byNode.get(node), list)));
  }
}
