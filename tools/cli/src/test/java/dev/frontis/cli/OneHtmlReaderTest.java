package dev.frontis.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps a second reader of HTML from growing beside {@code dev.frontis.api.html}. */
class OneHtmlReaderTest {
  /** A pattern for the inside of a tag, or a search for a tag, a comment or an address. */
  private static final Pattern READS_MARKUP =
      Pattern.compile("\\[\\^<?>|[iI]ndexOf\\((?:'<',|\"<[/!a-z]|\"(?:href|src)=)");

  /** These read the source of a page, in which Markdown or Liquid stands between the tags. */
  private static final Set<String> READ_SOURCES =
      Set.of(
          "CodeSpans",
          "HeaderParser",
          "MarkdownInHtml",
          "Marked",
          "MentionedFiles",
          "OwnTitles",
          "PythonMarkdown",
          "Target",
          "TitlesFromHeadings");

  /** These look for a fixed piece in what Frontis itself wrote or ships, or in bytes. */
  private static final Set<String> FIND_ONE_PIECE =
      Set.of(
          "CodeBlocks",
          "CodeSamples",
          "Decoration",
          "Headings",
          "IconSet",
          "MarkdownConverter",
          "ResourceView");

  @Test
  void jsoupOnlySuppliesTheNamesOfCharacters() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("dev.frontis.api.html.Entities")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jsoup..", "javax.swing.text.html..")
        .check(ModuleRulesTest.CODE);
  }

  @Test
  void noOtherClassOfTheEngineOrOfAPluginTakesMarkupApart() throws IOException {
    List<String> readers = new ArrayList<>();
    List<Path> modules = new ArrayList<>(List.of(Path.of("../../engine")));
    try (Stream<Path> plugins = Files.list(Path.of("../../plugins"))) {
      plugins.filter(it -> Files.isDirectory(it.resolve("src/main/java"))).forEach(modules::add);
    }
    for (Path module : modules) {
      try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (READS_MARKUP.matcher(Files.readString(file)).find()) {
            readers.add(file.getFileName().toString().replace(".java", ""));
          }
        }
      }
    }
    assertThat(readers).contains("Decoration");
    readers.removeAll(READ_SOURCES);
    readers.removeAll(FIND_ONE_PIECE);
    assertThat(readers).as("classes that should use dev.frontis.api.html.Html").isEmpty();
  }
}
