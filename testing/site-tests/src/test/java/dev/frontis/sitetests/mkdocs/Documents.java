package dev.frontis.sitetests.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Seeded pages in the Markdown of authors who preview with MkDocs. They hold what MkDocs shows as
 * it is meant, and so none of the lists and tables that it garbles. In a pattern, each {@code W}
 * becomes a word and each {@code T} a line of text.
 */
final class Documents {
  private static final List<String> WORDS =
      List.of("tea", "leaf", "pot", "water", "steep", "Oolong", "crème", "Größe", "чай", "茶", "v2");

  /** Each is written whether or not its extension is listed, and without it must stay text. */
  private static final List<String> SPANS =
      List.of(
          "W",
          "W W",
          "W, W.",
          "*W*",
          "**W W**",
          "_W_",
          "__W__",
          "**W:**W",
          "W**(W)**W",
          "**W: **W",
          "*W!*W",
          "**W *W* W**",
          "W_W_W",
          "2 * 3",
          "`W`",
          "` W `",
          "`` W`W ``",
          "`W | W`",
          "`<W> & *W*`",
          "[W](https://example.org/W)",
          "[W](https://example.org/W W)",
          "[W](https://example.org/W_(W) \"W\")",
          "[W](https://example.org/ \"W \"W\" W\")",
          "[*W* `W`](<https://example.org/W>)",
          "![W](https://example.org/W W.png 'W')",
          "![W](https://example.org/W\\W.png)",
          "[W][one]",
          "[W] [one]",
          "[Two][]",
          "[W][none]",
          "<https://example.org/W>",
          "https://example.org/W",
          "<kbd>W</kbd>",
          "W<br>W",
          "<a href=\"https://example.org/\"title=\"W\">W</a>",
          "&copy; W & W",
          "1 < 2",
          "\\*W\\*",
          "\\(W\\)",
          "C:\\$W\\%W",
          "HEAD~1..HEAD~2",
          "std::leaf::W",
          "W[^1]",
          "W[^long note]",
          "[W](https://example.org/){ .W target=W }",
          "*W*{: title=\"W W\" }",
          "\"W\" -- W...",
          "W's --- 'W'",
          "API",
          "[[W W]]");

  private static final List<String> TITLES =
      List.of(
          "W",
          "W W",
          "W & W",
          "W - W",
          "W--W",
          "W (W)",
          "`W<W>` W",
          "*W* W?",
          "***W***",
          "1.2 W",
          "W_W / W",
          "![W](https://example.org/a.png) W",
          "[W](https://example.org/) W",
          "W <small>W</small>",
          "W &amp; W",
          "\"W\" W's",
          "W[^1]");

  private static final List<String> LEAVES =
      List.of(
          "T",
          "T\nT",
          "T  \nT",
          "T\n{: .W }",
          "<img src=\"https://example.org/W.png\">\nT",
          "| W | W |\n|---|:-:|\n| T | T |\n| `W | W` | W { .W } |",
          "W | W\n- | -\n- W | T\n# W | W",
          "| W | W |\n| :-- | --: |\n| W \\| W |\n|| T |");

  private static final List<String> TOP =
      List.of(
          "***",
          "T\nT\n---",
          "T\n\n    W  <W>\n\n      *W*",
          "```\nW *W*\n\n# W\n```",
          "~~~ text\n<W>\n```\n~~~",
          "```text\n````sh\nW\n````\n```",
          "<br>\n## W W\nT",
          "<table>\n    <tr><td>*W*</td></tr>\n\n    <tr><td>W</td></tr>\n</table>",
          "<div class=\"W\">\nW *W*\n\n_W_\n\n        <p>W</p>\n</div>\nT",
          "<p align=\"center\">\n  <b>W</b>\n\n  <i>W</i>\n</p>\n### W",
          "<div>W</div> W *W*",
          "<!-- W\n\n# W -->\nT",
          "<!-- W --> W `W`",
          "<section>\n<pre>\nW\n\n*W*\n</pre>\n</section>",
          "<details>\n<summary>W</summary>\n\n```\nW\n```\n\n</details>",
          "<video controls>\n\n<source src=\"https://example.org/W\">\n\n</video>",
          "T\n[three]: https://example.org/(W \"W \"W\"\"\n\n[W][three]",
          "T\n\n- [ ] W\n- [x] W",
          "T\n\n0. T\n0. T");

  private static final List<String> IN_HTML =
      List.of(
          "<details markdown>\n<summary>W</summary>\n- T\n- T\n</details>",
          "<div markdown=\"1\">\n## W\nT\n</div>",
          "<p markdown>T</p>",
          "<div\n  class=\"W\"\n  markdown>\nT\n</div>",
          "<div markdown><div markdown>\nT\n</div></div>",
          "<figure markdown=\"span\">\n  T\n<figcaption>W</figcaption>\n</figure>",
          "<table markdown>\n<tr markdown>\n<td markdown>T</td><td markdown>T</td>\n</tr>\n</table>");

  private static final List<String> FENCES =
      List.of("W\n```text\nW\n\n  *W*\n```", "W\n\n1. W\n```\nW\n\n  W\n```\nW\n1. W\n\nW");

  private static final List<String> DEFINITIONS =
      List.of("W\n:   T", "W\nW\n: T\n: T", "W\n\n:   T\n\n    T", "W\n:   T\n    T\n\nW\n:   T");

  private final Random random;
  private final Set<String> listed;

  /** Takes the names of the project's extensions. */
  Documents(long seed, Set<String> listed) {
    this.random = new Random(seed);
    this.listed = listed;
  }

  String next() {
    List<String> blocks = new ArrayList<>();
    blocks.add(fill(pick(List.of("# W", "Title: W\nSummary: W\n    W", "[TOC]\n\n# W", "W W"))));
    for (int count = 3 + random.nextInt(5); count > 0; count--) {
      blocks.add(topBlock());
    }
    blocks.add(fill("[one]: https://example.org/1\n[two]: <https://example.org/2> 'W'"));
    blocks.add(fill("[^long note]: W W\n\n[^1]: W *W*\n    W"));
    blocks.add(fill("*[API]: W W"));
    return String.join("\n\n", blocks) + "\n";
  }

  private boolean takesPymdown() {
    return listed.contains("pymdownx.blocks.caption") && random.nextBoolean();
  }

  private String topBlock() {
    if (takesPymdown()) {
      return fill(pick(PymdownPatterns.BLOCKS));
    }
    return switch (random.nextInt(8)) {
      case 0, 1 -> heading();
      case 2, 3 -> fill(pick(TOP));
      case 4 -> listed.contains("md_in_html") ? fill(pick(IN_HTML)) : block(0);
      case 5 -> listed.contains("def_list") ? fill(pick(DEFINITIONS)) : block(0);
      default -> block(0);
    };
  }

  private String heading() {
    String title = fill(pick(TITLES));
    String hashes = "#".repeat(1 + random.nextInt(4));
    return switch (random.nextInt(7)) {
      case 0 -> hashes + title;
      case 1 -> hashes + " " + title + "##";
      case 2 -> title + "\n" + pick(List.of("===", "---"));
      case 3 -> fill("W\n\n1. W\n=====");
      case 4 -> hashes + " " + title + fill(" { #own-" + random.nextInt(1000) + " .W }");
      default -> hashes + " " + title;
    };
  }

  private String block(int depth) {
    return switch (random.nextInt(depth > 1 ? 1 : 7)) {
      case 1 -> fill("W\n\n") + list(depth);
      case 2 -> fill("W\n\n") + tightList(0);
      case 3 -> "> " + fill(pick(LEAVES)).replace("\n", "\n> ") + fill("\n\n> T");
      case 4 -> listed.contains("admonition") ? admonition(depth) : fill("T");
      case 5 -> nested();
      default -> fill(pick(LEAVES));
    };
  }

  /** What has another meaning when it is indented. */
  private String nested() {
    return listed.contains("pymdownx.superfences") && random.nextBoolean()
        ? fill(pick(FENCES))
        : fill("<center>W **W**</center>");
  }

  private String admonition(int depth) {
    return fill(pick(List.of("!!! note", "!!! tip \"W *W*\"", "!!! bug \"\"", "!!!Warning inline")))
        + pick(List.of("\n", "\n\n"))
        + indent(block(depth + 1));
  }

  private String marker(boolean ordered, int index) {
    return ordered ? (index + 1) + ". " : pick(List.of("- ", "* ", "+ ", "-   "));
  }

  private String list(int depth) {
    boolean ordered = random.nextBoolean();
    List<String> items = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      String more =
          switch (random.nextInt(4)) {
            case 0 -> fill("        W  W\n          W");
            case 1 -> fill("      T");
            default -> indent(block(depth + 1));
          };
      items.add(marker(ordered, index) + fill(pick(List.of("T", "T\nT"))) + "\n\n" + more);
    }
    return String.join("\n\n", items);
  }

  private String tightList(int depth) {
    boolean ordered = random.nextBoolean();
    List<String> items = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      items.add(marker(ordered, index) + fill(pick(List.of("T", "T\nT", "T\n  T"))));
      if (depth < 2 && random.nextInt(3) == 0) {
        items.add(indent(tightList(depth + 1)));
      }
    }
    return String.join("\n", items);
  }

  private static String indent(String text) {
    return text.lines()
        .map(it -> it.isEmpty() ? it : "    " + it)
        .collect(Collectors.joining("\n"));
  }

  private String fill(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      boolean alone = at + 1 == pattern.length() || !Character.isLetter(pattern.charAt(at + 1));
      if (c == 'W' && alone) {
        text.append(pick(WORDS));
      } else if (c == 'T' && alone) {
        text.append(pick(WORDS).toLowerCase(Locale.ROOT)).append(' ').append(span());
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  private String span() {
    if (takesPymdown()) {
      return fill(pick(PymdownPatterns.SPANS));
    }
    return fill(pick(SPANS)) + (random.nextBoolean() ? "" : " " + fill("W " + pick(SPANS)));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
