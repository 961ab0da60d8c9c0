package dev.frontis.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "default, The _config.yml file?, the-config-yml-file",
    "pretty, The _config.yml file?, the-_config.yml-file",
    "raw, The _config.yml  file?, the-_config.yml-file?",
    "none, The File?, the file?",
    "default, -Größe 中文-, größe-中文",
    "ascii, Größe, gr-e",
    "latin, Æther größe Łódź 中, aether-grosse-lodz",
    "default, ΟΔΟΣ, οδοσ",
    "default, ?, ''"
  })
  void slugifies(String mode, String text, String slug) {
    assertThat(Slugs.slugify(text, mode, false)).isEqualTo(slug);
  }

  @Test
  void keepsCapitalsWhenAsked() {
    assertThat(Slugs.slugify("A b", "default", true)).isEqualTo("A-b");
  }

  @Test
  void escapes() {
    assertThat(Escapes.html("<a href=\"x\">'&"))
        .isEqualTo("&lt;a href=&quot;x&quot;&gt;&#39;&amp;");
    assertThat(Escapes.xml("a\0\b\n😀" + (char) 0xD800 + "<")).isEqualTo("a\n😀&lt;");
    assertThat(Escapes.json("</script>\"\\\n\1"))
        .isEqualTo("\"\\u003c/script>\\\"\\\\\\n\\u0001\"");
    assertThat(Escapes.json("é\u2027\u2028\u2029中😀\ud83d.\ude00"))
        .isEqualTo("\"é\u2027\\u2028\\u2029中😀\\ud83d.\\ude00\"");
    assertThat(Escapes.urlPath("/a b/é#?%+")).isEqualTo("/a%20b/%C3%A9%23%3F%25+");
  }
}
