package dev.frontis.plugins.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PrismTest {
  private static final String CODE = "if x = \"a\" # 1\n  f(42) <b c='d'>\n";

  private final Prism prism = new Prism();

  @Test
  void everyGrammarLoadsWithWhatItRequires() {
    Stream<String> listed =
        Pattern.compile("\"([\\w-]+)\"")
            .matcher(WebJar.PRISM.text("components.js"))
            .results()
            .map(name -> name.group(1));
    List<String> grammars =
        Stream.concat(listed, Stream.of("asm", "freemarker", "objective-c", "ps1", "py3", "rst"))
            .map(Grammars::of)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    assertThat(grammars).hasSizeGreaterThan(80);
    for (String grammar : grammars) {
      assertThat(prism.html(CODE, grammar).replaceAll("</?span[^>]*>", ""))
          .as(grammar)
          .isEqualTo("if x = &quot;a&quot; # 1\n  f(42) &lt;b c=&#39;d&#39;&gt;\n");
    }
  }

  @Test
  void coloursDoNotDependOnTheGrammarsThatCameBefore() {
    String http = "HTTP/1.1 200 OK\nContent-Type: application/json\n\n{\"a\": 1}\n";
    prism.html(CODE, "json5");
    assertThat(prism.html(http, "http")).isEqualTo(new Prism().html(http, "http"));
  }

  @Test
  void threadsGetTheSameColours() {
    String alone = new Prism().html(CODE, "swift");
    assertThat(alone).contains("<span class=\"k\">if</span>");
    assertThat(IntStream.range(0, 100).parallel().mapToObj(i -> prism.html(CODE, "swift")))
        .containsOnly(alone);
  }
}
