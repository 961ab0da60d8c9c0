package dev.frontis.markdown.internal.flexmark;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.LinkNode;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.ast.TextBase;
import com.vladsch.flexmark.ext.footnotes.Footnote;
import com.vladsch.flexmark.ext.footnotes.FootnoteBlock;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughSubscriptExtension;
import com.vladsch.flexmark.ext.gfm.strikethrough.SubscriptExtension;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.misc.Extension;
import dev.frontis.markdown.internal.extend.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes flexmark's own extensions work with each other and with the syntax of Frontis. A plugin
 * brings their classes, so most are known here only by name.
 */
final class Repairs {
  private static final String PACKAGE = "com.vladsch.flexmark.ext.";

  private Repairs() {}

  /** Changes a list of extensions so that none undoes another's work. */
  static void arrange(List<Extension> extensions, boolean gfm) {
    // Subscript and Strikethrough both claim the tilde, and flexmark has a third class for both.
    boolean strikes = gfm || extensions.stream().anyMatch(StrikethroughExtension.class::isInstance);
    if (strikes && extensions.removeIf(SubscriptExtension.class::isInstance)) {
      extensions.removeIf(StrikethroughExtension.class::isInstance);
      extensions.add(StrikethroughSubscriptExtension.create());
    }
    // An anchor that wrapped a heading's text any sooner would take the heading's attributes.
    extensions.sort(Comparator.comparing(one -> is(one, "anchorlink.AnchorLinkExtension")));
  }

  /** Gives each {@code {: ...}} back as text, since flexmark reads its colon as an attribute. */
  static void releaseColonLists(Document document) {
    for (Node list : find(document, it -> isAttributes(it) && it.getChars().startsWith("{:"))) {
      Text text = new Text(list.getChars());
      list.insertBefore(text);
      list.unlink();
      join(text, text.getNext());
      join(text.getPrevious(), text);
    }
  }

  private static void join(@Nullable Node first, @Nullable Node second) {
    if (first instanceof Text
        && second instanceof Text
        && first.getEndOffset() == second.getStartOffset()) {
      first.setChars(first.baseSubSequence(first.getStartOffset(), second.getEndOffset()));
      second.unlink();
    }
  }

  /**
   * Puts split text back in order. An extension that marks words splits a text inside a wrapper,
   * and a second one adds its pieces at that wrapper's end, wherever they came from. The wrapper
   * goes too, as it would hide an attribute list from its element.
   */
  static void orderSplitText(Document document) {
    for (Node wrapper : find(document, TextBase.class::isInstance)) {
      List<Node> pieces = new ArrayList<>();
      wrapper.getChildren().forEach(pieces::add);
      pieces.sort(Comparator.comparingInt(Node::getStartOffset));
      if (isAttributes(wrapper.getNext())) {
        pieces.forEach(wrapper::appendChild);
      } else {
        pieces.forEach(wrapper::insertBefore);
        wrapper.unlink();
      }
    }
  }

  /** Makes flexmark look footnotes up again in the page, whose own list is all that it writes. */
  static void unresolveFootnotes(Document nested) {
    for (Node node : nested.getDescendants()) {
      if (node instanceof Footnote reference) {
        reference.setFootnoteBlock(null);
      } else if (node instanceof FootnoteBlock note) {
        note.setFirstReferenceOffset(Integer.MAX_VALUE);
        note.setFootnoteReferences(0);
      }
    }
  }

  /** Leaves a heading's anchor empty if the text has a link, since links cannot nest. */
  static void unnestLinks(Heading heading) {
    Node anchor = textOf(heading);
    if (isAnchor(anchor) && !find(anchor, Repairs::isLink).isEmpty()) {
      heading.takeChildren(anchor);
    }
  }

  private static boolean isLink(Node node) {
    if (node instanceof Written written) {
      Part part = written.part;
      return part != null && part.kind() == Part.Kind.HTML && part.text().contains("<a ");
    }
    return node instanceof LinkNode
        || node instanceof Footnote
        || node.getChars().startsWith("<a ")
        || is(node, "wikilink.WikiLink")
        || is(node, "gfm.issues.GfmIssue")
        || is(node, "gfm.users.GfmUser");
  }

  /** Returns the node that holds a heading's text: the anchor around it, or else the heading. */
  static Node textOf(Heading heading) {
    Node last = heading.getLastChild();
    return last != null && isAnchor(last) ? last : heading;
  }

  /** Returns whether flexmark has filed a heading's number under an id of its own making. */
  static boolean isNumberedById(Heading heading) {
    return !heading.getAnchorRefId().isEmpty() && !find(heading, Repairs::isNumber).isEmpty();
  }

  private static boolean isNumber(Node node) {
    return is(node, "enumerated.reference.EnumeratedReferenceText");
  }

  /** Returns whether a value of a document is a table that an extension fills for a whole page. */
  static boolean isPageTable(@Nullable Object value) {
    return value instanceof Map || is(value, "enumerated.reference.EnumeratedReferences");
  }

  static boolean isAnchor(Node node) {
    return is(node, "anchorlink.AnchorLink");
  }

  static boolean isAttributes(@Nullable Node node) {
    return is(node, "attributes.AttributesNode");
  }

  /** Returns whether a node's source is no part of the words that a reader sees. */
  static boolean isWordless(Node node) {
    return isAttributes(node)
        || is(node, "attributes.AttributesDelimiter")
        || isNumber(node)
        || (isAnchor(node) && !node.hasChildren());
  }

  private static boolean is(@Nullable Object object, String className) {
    String name = object == null ? "" : object.getClass().getName();
    return name.length() == PACKAGE.length() + className.length()
        && name.startsWith(PACKAGE)
        && name.endsWith(className);
  }

  /** Returns a list, so that the caller may change the tree. */
  private static List<Node> find(Node root, Predicate<Node> wanted) {
    List<Node> found = new ArrayList<>();
    for (Node node : root.getDescendants()) {
      if (wanted.test(node)) {
        found.add(node);
      }
    }
    return found;
  }
}
