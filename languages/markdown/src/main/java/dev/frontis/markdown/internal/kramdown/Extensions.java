package dev.frontis.markdown.internal.kramdown;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what stands in braces: attribute lists, their definitions, and {@code {::name}} tags. */
final class Extensions {
  /** A whole extension: what it leaves in the tree, and where it ends. */
  record Result(Element element, int end) {}

  /** The name of the marker that an attribute list leaves after its block. */
  static final String APPLIED = "applied";

  private Extensions() {}

  static boolean readBlock(BlockReader in) {
    int start = in.lines.start(in.position);
    if (!in.text.startsWith("{:", start)) {
      return false;
    }
    if (in.lines.at(start + 2) == ':') {
      Result result = read(in.context, in.lines, start, true);
      if (result != null) {
        in.parent.appendChild(result.element());
        in.position = result.end();
      }
      return result != null;
    }
    int next = in.lines.afterAttributeList(in.position);
    if (next < 0) {
      return false;
    }
    in.position = next;
    readAttributeList(in, in.text.substring(start + 2, in.text.lastIndexOf('}', next - 1)));
    return true;
  }

  private static void readAttributeList(BlockReader in, String inside) {
    Context context = in.context;
    int label = Chars.skipLabel(inside, 0);
    Element last = Element.last(in.parent);
    if (label > 0 && Chars.at(inside, label) == ':' && label + 1 < inside.length()) {
      String name = inside.substring(0, label);
      AttributeList named = context.namedAttributes.getOrDefault(name, new AttributeList());
      context.namedAttributes.put(name, named.read(context, inside.substring(label + 1)));
      in.add(new Element(Kind.MARKER));
    } else if (last != null && last.kind != Kind.BLANK && last.kind != Kind.MARKER) {
      last.openAttributeList().read(context, inside);
      if (in.lines.afterAttributeList(in.position) < 0) {
        in.add(Element.named(Kind.MARKER, APPLIED));
      }
    } else {
      context.waiting =
          (context.waiting == null ? new AttributeList() : context.waiting).read(context, inside);
    }
  }

  /** Reads the extension whose brace is at the start; null if it is unknown or unclosed. */
  static @Nullable Result read(Context context, Lines lines, int start, boolean block) {
    String text = lines.text;
    int nameEnd = start + 3;
    while (Chars.isAsciiWord(lines.at(nameEnd))) {
      nameEnd++;
    }
    String name = text.substring(start + 3, nameEnd);
    if (!name.equals("comment") && !name.equals("nomarkdown") && !name.equals("options")) {
      return null;
    }
    int close = AttributeList.close(context, text, nameEnd);
    if (close < 0) {
      return null;
    }
    boolean empty = lines.at(close - 1) == '/';
    String inside = text.substring(nameEnd, empty ? close - 1 : close);
    int end = block ? lines.afterSpace(close + 1) : close + 1;
    if (end < 0 || !(inside.isEmpty() || Chars.isSpace(inside.charAt(0)))) {
      return null;
    }
    Map<String, String> values = new AttributeList().read(context, inside).values();
    if (empty) {
      return new Result(apply(context, name, values, null, block), end);
    }
    for (int i = text.indexOf("{:/", end); i >= 0; i = text.indexOf("{:/", i + 1)) {
      int brace = text.startsWith(name, i + 3) ? i + 3 + name.length() : i + 3;
      int bodyEnd = i;
      while (block && bodyEnd > i - 3 && lines.at(bodyEnd - 1) == ' ') {
        bodyEnd--;
      }
      int after = block ? lines.afterSpace(brace + 1) : brace + 1;
      if (lines.at(brace) == '}' && after >= 0 && (!block || lines.at(bodyEnd - 1) == '\n')) {
        String body = text.substring(end, block ? Math.max(end, bodyEnd - 1) : bodyEnd);
        return new Result(apply(context, name, values, body, block), after);
      }
    }
    context.waste(text.length() - end);
    return null;
  }

  private static Element apply(
      Context context,
      String name,
      Map<String, String> values,
      @Nullable String body,
      boolean block) {
    if (name.equals("options")) {
      context.waste(256);
      context.settings = context.settings.with(values);
      return new Element(Kind.MARKER);
    }
    if (body == null) {
      return new Element(Kind.MARKER);
    }
    boolean comment = name.equals("comment");
    String types = Chars.squeeze(values.getOrDefault("type", ""));
    boolean shown = comment || types.isBlank() || (" " + types + " ").contains(" html ");
    Element element = Element.withText(comment ? Kind.COMMENT : Kind.VERBATIM, shown ? body : "");
    element.block = block && shown;
    return element;
  }
}
