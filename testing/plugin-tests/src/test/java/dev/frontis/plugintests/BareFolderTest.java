package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a bare folder publishes, when its pages are in a plugin's language. */
class BareFolderTest {
  private static final String WIKI =
      """
      public class Wiki implements Converter {
        public String name() { return "wiki"; }
        public Set<String> extensions() { return Set.of("wiki"); }
        public String convert(String text, Resource page, Context context) {
          String[] words = text.strip().split(" ");
          return "<a href='" + words[0] + "'>" + context.read(words[1]).orElseThrow().text() + "</a>";
        }
      }""";

  @Test
  void aLinkedFileIsPublishedAndAQuotedOneIsOnlyRead(@TempDir Path folder) {
    Site site =
        new Site(folder)
            .config("bare_folder: true")
            .plugin(new Jar("x").extension(WIKI))
            .file("../index.wiki", "teas.csv main/java/A.java")
            .file("../README.md", "Tea")
            .file("../teas.csv", "a")
            .file("../main/java/A.java", "class A {}")
            .buildsCleanly();
    assertThat(site.output("index.html")).content().contains("class A {}");
    assertThat(site.output("teas.csv")).exists();
    assertThat(site.output("main/java/A.java")).doesNotExist();
  }
}
