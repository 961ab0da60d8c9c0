package dev.frontis.plugins.publishing.markdown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes paragraphs, lists, tables and code. What Markdown has no form for gives its content. */
record Blocks(Inlines inlines) {
  private static final Set<String> TAGS =
      Set.of(
          ("address article aside blockquote body caption dd details div dl dt fieldset figcaption"
                  + " figure footer form header hr html label li main ol p pre section summary table"
                  + " td th tr ul")
              .split(" ", -1));
  private static final Pattern LANGUAGE = Pattern.compile("(?:^| )language-([\\w+#.-]+)");

  static boolean isBlock(Node node) {
    return TAGS.contains(node.tag()) || node.level() > 0;
  }

  /** {@code language} is that of any code among the nodes, if an element around them names one. */
  List<String> write(List<Node> nodes, String language) {
    List<String> blocks = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    int leftOutBelow = 0;
    for (Node node : nodes) {
      if (node.level() > 0 && (leftOutBelow == 0 || node.level() <= leftOutBelow)) {
        leftOutBelow = node.has("data-search-exclude") ? node.level() : 0;
      }
      if (leftOutBelow > 0) {
        continue;
      }
      if (isBlock(node) || (!node.tag().equals("a") && !node.find(Blocks::isBlock).isEmpty())) {
        blocks.add(inlines.paragraph(run));
        run.clear();
        blocks.add(write(node, language));
      } else {
        run.add(node);
      }
    }
    blocks.add(inlines.paragraph(run));
    blocks.removeIf(String::isBlank);
    return blocks;
  }

  private String write(Node node, String outerLanguage) {
    String language = language(node, outerLanguage);
    if (node.level() > 0) {
      String text = inlines.line(node.children).replaceFirst(" (?=#+$)", " \\\\");
      return text.isEmpty() ? "" : "#".repeat(node.level()) + " " + text;
    }
    if (node.hasClass("math")) {
      return "$$\n" + node.text().strip() + "\n$$";
    }
    if (isTitle(node)) {
      String text = inlines.line(node.children);
      return text.isEmpty() || text.contains("**") ? text : "**" + text + "**";
    }
    if (node.tag().equals("blockquote")
        || node.hasClass("admonition")
        || node.hasClass("markdown-alert")) {
      String inside = inside(node, language);
      return inside.isEmpty() ? "" : indent("> ", "> ", inside);
    }
    return switch (node.tag()) {
      case "pre" -> code(node, language);
      case "hr" -> "---";
      case "ul", "ol" -> list(node);
      case "table" -> table(node);
      default -> inside(node, language);
    };
  }

  private static boolean isTitle(Node node) {
    return Set.of("summary", "label", "dt", "figcaption", "caption").contains(node.tag())
        || node.hasClass("admonition-title")
        || node.hasClass("markdown-alert-title");
  }

  private String inside(Node node, String language) {
    return String.join("\n\n", write(node.children, language));
  }

  private static String language(Node node, String otherwise) {
    Matcher named = LANGUAGE.matcher(node.get("class"));
    return named.find() ? named.group(1) : otherwise;
  }

  private static String code(Node pre, String outerLanguage) {
    String language =
        pre.hasClass("mermaid") || pre.get("data-docs").equals("mermaid")
            ? "mermaid"
            : outerLanguage;
    for (Node code : pre.find(it -> it.tag().equals("code"))) {
      language = language(code, language);
    }
    String text = pre.text().stripTrailing();
    String fence = Inlines.ticks(text, 3);
    return fence + (language.equals("plaintext") ? "" : language) + "\n" + text + "\n" + fence;
  }

  private String list(Node list) {
    List<String> items = new ArrayList<>();
    int number = list.get("start").matches("\\d{1,8}") ? Integer.parseInt(list.get("start")) : 1;
    boolean loose = false;
    for (Node item : list.children) {
      boolean tight =
          item.children.stream().noneMatch(it -> isBlock(it) && !it.tag().matches("[uo]l"));
      List<String> blocks = write(item.tag().equals("li") ? item.children : List.of(item), "");
      if (blocks.isEmpty()) {
        continue;
      }
      // Only a list that starts with a dash or with 1 can follow its item's text directly.
      tight &=
          blocks.size() == 1 || (blocks.size() == 2 && blocks.get(1).matches("(?s)(-|1\\.) .*"));
      loose |= !tight;
      String text = String.join(tight ? "\n" : "\n\n", blocks);
      if (item.get("id").startsWith("fn:")) {
        items.add(indent(Inlines.footnote(item.get("id")) + ": ", "    ", text));
      } else {
        String marker = list.tag().equals("ol") ? number++ + ". " : "- ";
        items.add(indent(marker, " ".repeat(marker.length()), text));
      }
    }
    return String.join(loose ? "\n\n" : "\n", items);
  }

  private String table(Node table) {
    // A cell of Markdown has one line, which code does not fit.
    if (!table.find(it -> it.tag().equals("pre") || it.tag().equals("table")).isEmpty()) {
      return inside(table, "");
    }
    List<List<String>> rows = new ArrayList<>();
    for (Node row : table.find(it -> it.tag().equals("tr"))) {
      List<String> cells = new ArrayList<>();
      for (Node cell : row.find(it -> it.tag().equals("td") || it.tag().equals("th"))) {
        cells.add(inlines.line(cell.children).replace("|", "\\|"));
        int span = cell.get("colspan").matches("[1-9]") ? Integer.parseInt(cell.get("colspan")) : 1;
        cells.addAll(Collections.nCopies(span - 1, ""));
      }
      rows.add(cells);
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (width == 0) {
      return "";
    }
    rows.get(0).addAll(Collections.nCopies(width - rows.get(0).size(), ""));
    rows.add(1, Collections.nCopies(width, "---"));
    List<String> blocks = write(table.find(it -> it.tag().equals("caption")), "");
    blocks.add(
        String.join(
            "\n", rows.stream().map(row -> "| " + String.join(" | ", row) + " |").toList()));
    return String.join("\n\n", blocks);
  }

  private static String indent(String first, String rest, String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      String margin = lines.isEmpty() ? first : rest;
      lines.add(line.isEmpty() ? margin.stripTrailing() : margin + line);
    }
    return String.join("\n", lines);
  }
}
