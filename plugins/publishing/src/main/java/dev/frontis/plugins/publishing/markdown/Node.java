package dev.frontis.plugins.publishing.markdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element or a run of text that a reader sees, with those inside it. */
final class Node {
  /** Deeper elements give only their text, so that no page can exhaust the stack. */
  private static final int DEEPEST = 40;

  private static final Set<String> UNSEEN =
      Set.of("script", "style", "template", "svg", "nav", "button", "select", "head", "title");

  /** The classes of line numbers, and of links that only lead back or to themselves. */
  private static final List<String> FURNITURE =
      List.of(
          "rouge-gutter", "lineno", "linenos", "headerlink", "reversefootnote", "footnote-backref");

  final List<Node> children = new ArrayList<>();
  private final @Nullable HtmlNode html;
  private final int depth;

  private Node(@Nullable HtmlNode html, int depth) {
    this.html = html;
    this.depth = depth;
  }

  static Node of(Html html) {
    List<HtmlNode> all = new ArrayList<>(html.elements());
    all.addAll(html.texts());
    all.sort(Comparator.comparingInt(HtmlNode::start));
    Node root = new Node(null, 0);
    Map<Integer, Node> seen = new HashMap<>();
    for (HtmlNode each : all) {
      HtmlElement around = each.parent();
      Node parent = around == null ? root : seen.get(around.start());
      if (parent == null || (each instanceof HtmlElement element && isUnseen(element))) {
        continue;
      }
      Node node = new Node(each, parent.depth + 1);
      boolean flat = each instanceof HtmlElement && node.depth > DEEPEST;
      seen.put(each.start(), flat ? parent : node);
      if (!flat) {
        parent.children.add(node);
      }
    }
    return root;
  }

  /** A heading that is kept from search takes its section with it, which {@link Blocks} sees to. */
  private static boolean isUnseen(HtmlElement element) {
    Map<String, String> attributes = element.attributes();
    return UNSEEN.contains(element.tag())
        || (attributes.containsKey("hidden") && !"tabpanel".equals(attributes.get("role")))
        || "true".equals(attributes.get("aria-hidden"))
        || attributes.getOrDefault("style", "").replace(" ", "").contains("display:none")
        || (attributes.containsKey("data-search-exclude") && level(element.tag()) == 0)
        || (attributes.containsKey("class") && FURNITURE.stream().anyMatch(element::hasClass));
  }

  private static int level(String tag) {
    return tag.length() == 2 && tag.charAt(0) == 'h' ? "123456".indexOf(tag.charAt(1)) + 1 : 0;
  }

  /** Returns the level of a heading, or 0. */
  int level() {
    return level(tag());
  }

  /** Returns its name, or "" for text. */
  String tag() {
    return html instanceof HtmlElement element ? element.tag() : "";
  }

  boolean has(String attribute) {
    return html instanceof HtmlElement element && element.attribute(attribute) != null;
  }

  /** Returns the value of an attribute, or "". */
  String get(String attribute) {
    return html instanceof HtmlElement element
        ? Objects.toString(element.attribute(attribute), "")
        : "";
  }

  boolean hasClass(String name) {
    return html instanceof HtmlElement element && element.hasClass(name);
  }

  /** Returns the text that is seen in it, with its white space. */
  String text() {
    if (html != null && !(html instanceof HtmlElement)) {
      return html.text();
    }
    StringBuilder text = new StringBuilder(tag().equals("br") ? "\n" : "");
    children.forEach(child -> text.append(child.text()));
    return text.toString();
  }

  /** Returns the outermost nodes inside it that pass a test. */
  List<Node> find(Predicate<Node> test) {
    List<Node> found = new ArrayList<>();
    children.forEach(child -> found.addAll(test.test(child) ? List.of(child) : child.find(test)));
    return found;
  }
}
