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
            .plugin(new Jar("readme").extension("import org.pf4j.Extension;\n" + loader))
            .file("a.html", "@@@\n\ntitle: Tea: a history\n \nempty:\nbare\n@@@\n{{ page.title }}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("Tea: a history");
  }
}
