package dev.frontis.sitetests.mkdocs;

import java.util.List;

/** The patterns that {@link Documents} adds for a project that lists {@link #EXTENSIONS}. */
final class PymdownPatterns {
  static final String EXTENSIONS =
      """
      - admonition
      - footnotes
      - pymdownx.arithmatex: {generic: true}
      - pymdownx.blocks.admonition
      - pymdownx.blocks.caption
      - pymdownx.blocks.definition
      - pymdownx.blocks.details
      - pymdownx.blocks.html
      - pymdownx.caret
      - pymdownx.critic
      - pymdownx.details
      - pymdownx.emoji: {emoji_generator: !!python/name:pymdownx.emoji.to_alt }
      - pymdownx.fancylists
      - pymdownx.inlinehilite
      - pymdownx.keys
      - pymdownx.magiclink: {repo_url_shorthand: true, repo_url_shortener: true, user: tea, repo: pot}
      - pymdownx.mark
      - pymdownx.quotes: {callouts: true}
      - pymdownx.smartsymbols
      - pymdownx.snippets: {base_path: !relative $config_dir }
      - pymdownx.superfences
      - pymdownx.tabbed
      - pymdownx.tilde
      """;

  /** The text of {@code part.txt}, which lies beside the config. */
  static final String PART =
      "One *two*\n\n<!-- --8<-- [start:mid] -->\nThree\n<!-- --8<-- [end:mid] -->\n";

  static final List<String> SPANS =
      List.of(
          """
          ==W W== | ==*W* `W`== | W==W==W | *W ==W==* | a == b == c | <kbd>==W==</kbd>
          ~~W W~~ | ~~[W](https://example.org/~W)~~ | H~2~O | ~W\\ W~ | ~/W and ~/W | `~~W~~`
          ^^W W^^ | W^2^ | **^^W^^** | ~~W ^^W^^~~ | 2^10 and 2^20 | W\\ W
          ++ctrl+alt+del++ | ++"W W"+f5++ | C++ and C++
          {++W++} | {--*W*--} | {~~W~>W~~} | {==W==}{>>W<<}
          (c) W(tm) | W --> W | 3/4 W | 22nd | +/- 5
          $W_1 * W_2$ W | \\(W^2\\) | $5 or 6 W | \\$W\\$ | `#!python W()` | :tea: | :+1: | 12:30:45
          #12 | pot!3 | @ann | @ann/pot | ann/pot#4 | \\#5 | [#6](https://example.org/)
          https://github.com/tea/pot/issues/9 | www.example.org | ann@example.org"""
              .split(" \\| |\n", -1));

  static final List<String> BLOCKS =
      List.of(
          "??? tip \"W *W*\"\n    T",
          "???+ note\n\n    T\n\n    === \"W\"\n        T",
          "W\n\n=== \"W\"\n    T\n\n===+ \"W `W`\"\n\n    - T\n    - T",
          "/// note | W\nT\n///",
          "//// details | W\n    type: tip\n\nT\n/// html | div.a#b\nT\n///\n////",
          "T\n/// caption\nT\n///",
          "T\n\n/// figure-caption | <\nT\n///",
          "| W |\n|---|\n| T |\n/// table-caption | <\nT\n///",
          "/// define\nW\n\n- T\n///",
          "W\n\nc. T\nd. T",
          "W\n\ni) T\nii) T\n    1. T",
          "$$\nW_1 * W_2\n$$",
          "\\[\nW\n\\]",
          "> [!tip]- W\n> T",
          "```text\nW\n--8<-- \"part.txt:1:1\"\n```",
          "--8<-- \"part.txt\"",
          "W\n\n1. W\n\n    --8<-- \"part.txt:mid\"\n\nW");

  private PymdownPatterns() {}
}
