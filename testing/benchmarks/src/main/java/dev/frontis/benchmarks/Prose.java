package dev.frontis.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Makes up Markdown that every generator reads alike. */
final class Prose {
  private static final List<String> WORDS =
      List.of(
          ("the a of and in to over under beside through morning harbour lantern river window garden"
                  + " letter station meadow kettle bridge orchard compass thunder library carries"
                  + " follows gathers mends opens remembers crosses measures quiet narrow golden"
                  + " distant patient early weathered slowly often again together almost north")
              .split(" ", -1));

  private final Random random;

  Prose(Random random) {
    this.random = random;
  }

  String title() {
    return capital(words(5));
  }

  String plain() {
    return paragraph(5, false) + paragraph(4, false) + paragraph(4, false);
  }

  String rich() {
    StringBuilder text = new StringBuilder();
    for (int section = 0; section < 4; section++) {
      text.append(heading()).append(paragraph(4, true)).append(paragraph(4, true));
      text.append(list(section % 2 == 0 ? "- " : "1. "));
    }
    return text.append(table()).toString();
  }

  String post() {
    return paragraph(3, false)
        + heading()
        + paragraph(5, true)
        + code()
        + heading()
        + paragraph(5, true)
        + list("- ");
  }

  private String heading() {
    return "## " + title() + "\n\n";
  }

  private String paragraph(int sentences, boolean marked) {
    StringJoiner text = new StringJoiner(" ", "", "\n\n");
    for (int i = 0; i < sentences; i++) {
      text.add(capital(words(5)) + " " + (marked ? span() : words(2)) + " " + words(5) + ".");
    }
    return text.toString();
  }

  private String span() {
    return switch (random.nextInt(4)) {
      case 0 -> "*" + words(2) + "*";
      case 1 -> "**" + words(2) + "**";
      case 2 -> "`" + words(1) + "()`";
      default -> "[" + words(2) + "](https://example.com/" + words(1) + ")";
    };
  }

  private String list(String marker) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 5; i++) {
      text.append(marker).append(words(4)).append(' ').append(span()).append('\n');
    }
    return text.append('\n').toString();
  }

  private String table() {
    StringBuilder text = new StringBuilder("| Name | Count | Note |\n|---|---|---|\n");
    for (int i = 0; i < 6; i++) {
      text.append("| " + words(2) + " | " + random.nextInt(1000) + " | " + words(4) + " |\n");
    }
    return text.append('\n').toString();
  }

  private String code() {
    String template =
        switch (random.nextInt(3)) {
          case 0 ->
              """
              ```java
              // Counts the long names.
              static int count(List<String> names) {
                int total = %d;
                for (String name : names) {
                  total += name.length() > 8 && !name.equals("%s") ? 1 : 0;
                }
                return total;
              }
              """;
          case 1 ->
              """
              ```python
              def count(names, total=%d):
                  # Counts the long names.
                  for name in names:
                      if len(name) > 8 and name != "%s":
                          total += 1
                  return total
              """;
          default ->
              """
              ```javascript
              // Counts the long names.
              function count(names, start = %d) {
                const long = names.filter((name) => name.length > 8);
                return start + long.filter((name) => name !== "%s").length;
              }
              """;
        };
    return template.formatted(random.nextInt(1000), words(2)) + "```\n\n";
  }

  private String words(int count) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < count; i++) {
      text.add(WORDS.get(random.nextInt(WORDS.size())));
    }
    return text.toString();
  }

  private static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
