package dev.frontis.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final Map<String, String> FILES =
      Map.of(
          "frontis.config.yml", "title: Crème\nencoding: windows-1252\n",
          "_layouts/frame.html", "é {% include part.html %} {{ content }}",
          "_includes/part.html", "{{ site.title }} à",
          "_data/menu.toml", "soup = \"Velouté\"\n",
          "index.html", "---\nlayout: frame\n---\n{{ site.data.menu.soup }} €");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
  void everyKindOfSourceFileIsDecoded(String encoding, @TempDir Path folder) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue().replace("\n", "\r\n"), Charset.forName(encoding));
    }

    assertThat(TestSite.in(folder).build().file("index.html")).isEqualTo("é Crème à Velouté €");
  }
}
