package dev.frontis.plugins.publishing.markdown;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Writes what is inside a paragraph.
 *
 * @param addresses gives the address to write for one that the page has
 */
record Inlines(UnaryOperator<String> addresses) {
  private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n\\f\\u00a0]+");

  /** Only what could be read as markup is escaped, so that text stays easy to read. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[\\\\*`\\[\\]]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|~(?=\\S)|~$"
              + "|<(?![ =\\d])|&(?=#?\\w{1,32};)");

  private static final Pattern STARTS_BLOCK =
      Pattern.compile(
          "(?m)^(?:(\\d{1,9})(?=[.)](?: |$))|(?=[>:|]|#{1,6}(?: |$)|[-+=](?:[-= ]|$)))");

  static String escape(String text) {
    return SPECIAL.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("\\\\$0");
  }

  /** Returns a paragraph, no line of which can be taken for the start of another block. */
  String paragraph(List<Node> nodes) {
    String text = write(nodes).strip().replace(" \n", "\n").replace("\n ", "\n");
    return STARTS_BLOCK.matcher(text).replaceAll("$1\\\\").replace("\n", "\\\n");
  }

  /** Returns text for a place that has only one line, such as a heading or a cell. */
  String line(List<Node> nodes) {
    return write(nodes).strip().replace('\n', ' ');
  }

  private String write(List<Node> nodes) {
    StringBuilder out = new StringBuilder();
    for (Node node : nodes) {
      String piece = write(node);
      int last = out.length() - 1;
      if (last >= 0 && out.charAt(last) == '!' && piece.startsWith("[")) {
        out.insert(last, '\\');
      }
      boolean spaced = last >= 0 && out.charAt(last) == ' ' && piece.startsWith(" ");
      out.append(piece, spaced ? 1 : 0, piece.length());
    }
    return out.toString();
  }

  private String write(Node node) {
    if (node.hasClass("math")) {
      return "$" + SPACES.matcher(node.text()).replaceAll(" ").strip() + "$";
    }
    return switch (node.tag()) {
      case "" -> escape(node.text());
      case "br" -> "\n";
      case "strong", "b" -> around("**", write(node.children), "**");
      case "em", "i" -> around("*", write(node.children), "*");
      case "del", "s" -> around("~~", write(node.children), "~~");
      case "code", "kbd", "samp", "tt", "pre" -> code(node.text());
      case "sub", "sup" -> script(node);
      case "a" -> link(node);
      case "img" -> image(node);
      case "input" ->
          !node.get("type").equals("checkbox") ? "" : node.has("checked") ? "[x]" : "[ ]";
      case "iframe", "video", "audio" -> media(node);
      default -> Blocks.isBlock(node) ? " " + write(node.children) + " " : write(node.children);
    };
  }

  /** Markdown's marks must touch their text, so white space goes outside them. */
  private static String around(String before, String text, String after) {
    String core = text.strip();
    if (core.isEmpty()) {
      return text;
    }
    int start = text.length() - text.stripLeading().length();
    return text.substring(0, start) + before + core + after + text.substring(start + core.length());
  }

  private static String code(String written) {
    String text = SPACES.matcher(written).replaceAll(" ");
    String ticks = ticks(text, 1);
    String pad = text.startsWith("`") || text.endsWith("`") ? " " : "";
    return text.isBlank() ? text : ticks + pad + text + pad + ticks;
  }

  /** Returns more backticks than the text has in a row, and at least so many. */
  static String ticks(String text, int least) {
    int needed = least;
    for (int at = 0, run = 0; at < text.length(); at++) {
      run = text.charAt(at) == '`' ? run + 1 : 0;
      needed = Math.max(needed, run + 1);
    }
    return "`".repeat(needed);
  }

  private String script(Node node) {
    String text = write(node.children);
    return node.get("id").startsWith("fnref")
        ? text
        : around("<" + node.tag() + ">", text, "</" + node.tag() + ">");
  }

  private String link(Node node) {
    String href = node.get("href");
    if (href.startsWith("#fn:")) {
      return footnote(href.substring(1));
    }
    String text = write(node.children);
    return href.isEmpty() || text.isBlank() ? text : around("[", text, "](" + target(href) + ")");
  }

  /** Returns the mark of the footnote that has an id such as "fn:1". */
  static String footnote(String id) {
    return "[^" + id.substring("fn:".length()).replaceAll("[^\\p{L}\\p{N}-]", "-") + "]";
  }

  private String image(Node node) {
    String source = node.get("src");
    String alt = escape(node.get("alt"));
    return source.isEmpty() || source.startsWith("data:")
        ? alt
        : "![" + alt + "](" + target(source) + ")";
  }

  private String media(Node node) {
    List<Node> sources = node.has("src") ? List.of(node) : node.find(it -> it.has("src"));
    String title = node.get("title").isBlank() ? node.tag() : escape(node.get("title"));
    return sources.isEmpty() ? "" : "[" + title + "](" + target(sources.get(0).get("src")) + ")";
  }

  private String target(String address) {
    return PageMarkdown.destination(addresses.apply(address));
  }
}
