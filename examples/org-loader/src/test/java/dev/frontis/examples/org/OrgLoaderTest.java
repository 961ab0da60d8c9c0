package dev.frontis.examples.org;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frontis.api.Document;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.testkit.LoaderContract;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrgLoaderTest extends LoaderContract {
  @Override
  protected FrontMatterLoader loader() {
    return new OrgLoader();
  }

  @Override
  protected String sample() {
    return "#+title: Hello\n#+author: Me\n\nText\n";
  }

  private Document read(String fileName, String text) {
    return LoaderRegistry.of(loader()).read(fileName, text);
  }

  @Test
  void typesTheValuesThatASiteNeeds() {
    String text =
        """
        #+TITLE: 1984
        #+date: <2024-03-05 Tue 9:30>
        #+updated: [2024-03-06]
        #+published: false
        #+order: 3
        #+zip: 007
        #+due: <2024-02-31>
        """;
    assertEquals(
        Map.of(
            "title",
            "1984",
            "date",
            LocalDateTime.of(2024, 3, 5, 9, 30),
            "updated",
            LocalDate.of(2024, 3, 6),
            "published",
            false,
            "order",
            3L,
            "zip",
            "007",
            "due",
            "<2024-02-31>"),
        read("a.org", text).frontMatter());
  }

  @Test
  void joinsRepeatedKeywords() {
    String text = "#+title: A\n#+filetags: :x:y:\n#+title: B\n#+tags: p q, r\n#+tags: s t";
    assertEquals(
        Map.of("title", "A B", "tags", List.of("x", "y", "p q", "r", "s", "t")),
        read("a.md", text).frontMatter());
  }

  @Test
  void leavesKeywordsOfTheBodyInTheContent() {
    for (String body : List.of("#+CAPTION: A table\n| a |\n", "#+begin_src sh\n", "\n#+x: 1\n")) {
      assertEquals(body, read("a.org", "#+title: A\n" + body).content());
    }
  }

  @Test
  void leavesOtherKindsOfFileAlone() {
    assertTrue(read("run.sh", "#+title: A\n").loader().isEmpty());
  }

  @Test
  void readsTwentyThousandKeywords() {
    assertEquals(20_000, read("a.org", "#+tags: a\n".repeat(20_000)).result().lineCount());
  }
}
