package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the README's Java. */
class ReadmeTest {
  @TempDir Path folder;

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theReadmesLoaderWorks() throws IOException {
    String loader = blocks(Files.readString(Path.of("../../README.md")), "java").get(0);
    Site site =
        new Site(folder)
            .java("Keys.java", loader)
            .file("a.html", "@@@\n\ntitle: Tea: a history\n \nempty:\nbare\n@@@\n{{ page.title }}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("Tea: a history");
  }

  @Test
  void theManualsFirstPluginWorksAndItsMistakeIsReportedAsShown() throws IOException {
    String page = Files.readString(Path.of("../../docs/plugins.md"));
    String filter = blocks(page, "java").get(0);
    Site site = new Site(folder).java("Shout.java", filter).page("a.html", "{{ 'pour' | shout }}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("POUR!");

    site.java("Shout.java", filter.replaceFirst("String.valueOf.*;", "input.toUpperCase();"));
    assertThat(site.problem().toString().replace('\\', '/'))
        .contains(blocks(page, "text").get(0).strip());
  }
}
