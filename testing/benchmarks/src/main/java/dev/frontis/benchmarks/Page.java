package dev.frontis.benchmarks;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** One generated page. Its kind and number decide every byte, whichever generator gets it. */
record Page(Kind kind, int number) {
  static final List<String> TAGS =
      List.of(
          "birds", "boats", "bread", "coast", "ferns", "forest", "garden", "glass", "hills", "maps",
          "music", "paper", "rain", "rivers", "stone", "tea", "tools", "trains", "walks", "winter");

  String slug() {
    return "page-" + number;
  }

  LocalDate date() {
    return LocalDate.of(2024, 12, 31).minusDays(number / 4);
  }

  /** Returns the last paragraph, by which a built page is known to be whole and to be this one. */
  String ending() {
    return "This ends page " + number + ".";
  }

  /** Returns the source file, with YAML front matter. */
  String text() {
    Random random = new Random(number * 7919L + 1);
    Prose prose = new Prose(random);
    StringBuilder text = new StringBuilder("---\ntitle: ").append(prose.title()).append('\n');
    if (kind == Kind.BLOG) {
      int other = (number + 1 + random.nextInt(TAGS.size() - 1)) % TAGS.size();
      text.append("date: ").append(date()).append('\n');
      text.append("tags: [").append(TAGS.get(number % TAGS.size()));
      text.append(", ").append(TAGS.get(other)).append("]\n");
    }
    String body =
        switch (kind) {
          case PLAIN -> prose.plain();
          case RICH -> prose.rich();
          case BLOG -> prose.post();
        };
    return text.append("---\n").append(body).append(ending()).append('\n').toString();
  }
}
