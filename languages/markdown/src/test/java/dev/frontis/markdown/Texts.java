package dev.frontis.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes up Markdown from a seed. */
public final class Texts {
  private static final List<String> CORE =
      List.of(
          "a",
          "b",
          "foo",
          "é",
          " ",
          " ",
          "  ",
          "    ",
          "\n",
          "\n",
          "\n",
          "\n\n",
          "*",
          "**",
          "_",
          "__",
          "- ",
          "* ",
          "1. ",
          "2) ",
          "> ",
          ">",
          "#",
          "# ",
          "`",
          "``",
          "```",
          "~~~",
          "[",
          "]",
          "](",
          "](/u)",
          ")",
          "(",
          "![",
          "[a]",
          "\n[a]: /u\n",
          "\"",
          "'",
          "<",
          "<b>",
          "</b>",
          "<div>",
          "<!-- c -->",
          "&amp;",
          "&",
          "&#35;",
          "\\",
          "---",
          "===",
          "<http://a.b>",
          ".",
          ":",
          "-",
          "|");
  private static final List<String> MORE =
      List.of(
          "\t",
          "\r",
          "\r\n",
          "\0",
          "😀",
          "\u00a0",
          "~",
          "~~",
          "|-|\n",
          "|a|b|\n|:-|-:|\n",
          "\\|",
          "- [ ] ",
          "- [x]",
          "[^n]",
          "[^n]: ",
          "[TOC]",
          "{:toc}",
          "{: .c}",
          "{#i}",
          "{k=\"v\"}",
          "{",
          "}",
          " {.c}\n",
          "\n{: .d}\n",
          "www.",
          "www.a.b",
          "http://",
          "https://a.b/c",
          "@",
          "a@b.c",
          ";",
          "--",
          "...",
          "<!--",
          "<?",
          "<pre>",
          "<a>",
          "</a>",
          "```js\n");
  private static final List<String> WORDS =
      List.of(
          "tea", "River", "naïve", "it's", "x2", "a & b", "\"so\"", "end.", "1 < 2", "snake_case");

  private final Random random;

  public Texts(long seed) {
    random = new Random(seed);
  }

  /** CommonMark's signs in no order. */
  public String soup() {
    return join(CORE, 25) + "\n";
  }

  /** The same with GFM's signs and awkward characters, and no promise of a last line end. */
  public String wideSoup() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(30); i >= 0; i--) {
      text.append(pick(random.nextBoolean() ? CORE : MORE));
    }
    return text.toString();
  }

  public String join(List<String> pieces, int most) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(most); i >= 0; i--) {
      text.append(pick(pieces));
    }
    return text.toString();
  }

  /** A document as people write them. No address holds a space, which flexmark misreads. */
  public String document() {
    return blocks(3) + "\n[ref]: /url \"Title\"\n";
  }

  /** A table with inline content, whose rows may be short or long. */
  public String table() {
    int columns = 1 + random.nextInt(4);
    StringBuilder text = new StringBuilder(row(columns)).append('|');
    for (int i = 0; i < columns; i++) {
      text.append(pick(List.of("---", ":--", "--:", " :---: "))).append('|');
    }
    text.append('\n');
    for (int i = random.nextInt(4); i >= 0; i--) {
      text.append(row(1 + random.nextInt(columns + 1)));
    }
    return text + "\n[ref]: /url\n";
  }

  private String row(int cells) {
    StringBuilder text = new StringBuilder("|");
    for (int i = 0; i < cells; i++) {
      text.append(' ').append(inline(2)).append(" |");
    }
    return text + "\n";
  }

  private String blocks(int depth) {
    List<String> blocks = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      blocks.add(block(depth));
    }
    return String.join("\n", blocks);
  }

  private String block(int depth) {
    return switch (random.nextInt(depth == 0 ? 8 : 11)) {
      case 0 ->
          "#".repeat(1 + random.nextInt(6)) + " " + inline(2) + pick(List.of("", " ##")) + "\n";
      case 1 -> "Title " + inline(1) + pick(List.of("\n===\n", "\n---\n"));
      case 2 -> pick(List.of("```\n", "```js x\n")) + "if (a < b)\n\n  *c*;\n```\n";
      case 3 -> "Code:\n\n    a & b\n\n      c\n";
      case 4 -> pick(List.of("***\n", "_ _ _\n", "<div class=\"x\">\n*raw*\n</div>\n"));
      case 5, 6, 7 ->
          "Some "
              + inline(3)
              + pick(List.of(" ", "\n", "  \n", "\\\n"))
              + "more "
              + inline(3)
              + "\n";
      case 8 -> prefix("> ", "> ", blocks(depth - 1));
      default -> list(depth - 1);
    };
  }

  private String list(int depth) {
    String marker = pick(List.of("- ", "+ ", "1. ", "7)  "));
    String gap = pick(List.of("", "", "\n"));
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      String item =
          "Item " + inline(2) + "\n" + (random.nextInt(3) == 0 ? "\n" + blocks(depth) : "");
      text.append(prefix(marker, " ".repeat(marker.length()), item)).append(gap);
    }
    return text.toString();
  }

  private static String prefix(String first, String others, String lines) {
    String indented = first + lines.stripTrailing().replace("\n", "\n" + others) + "\n";
    return indented.replaceAll("(?m)^ +$", "");
  }

  private String inline(int depth) {
    String word = pick(WORDS);
    return switch (random.nextInt(depth == 0 ? 1 : 12)) {
      case 1 -> "*a " + inline(depth - 1) + " b*";
      case 2 -> "__a " + inline(depth - 1) + " b__";
      case 3 -> "`` " + word + " ` ``";
      case 4 -> "[a *" + word + "* b](" + pick(List.of("/a_b", "<c>", "/é?x&y 't'", "/(a)")) + ")";
      case 5 -> pick(List.of("[ref]", "[text][REF]", "[ref][]", "[none]")) + " x";
      case 6 -> "![a *b*](/i.png \"t\")";
      case 7 -> pick(List.of("<https://a.b/c?d>", "<a@b.c>", "x <b class='c'>", "x <!-- c -->"));
      case 8 -> pick(List.of("&copy;", "&#65;", "&nope;", "\\*", "\\a"));
      case 9, 10 -> inline(depth - 1) + " " + inline(depth - 1);
      default -> word;
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
