package dev.frontis.plugins.gems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HtmlEditsTest {
  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.of(
            "<p>",
            "</p>",
            "<b>",
            "</b>",
            "<table>",
            "<td>",
            "</table>",
            "<pre>\n",
            "</pre>",
            "</span>",
            "<i title='Q'>",
            "<!-- Q -->",
            "<script>Q</script>",
            "<code>Q</code>",
            "&amp;",
            "< ",
            "x",
            "😀",
            "\r\n",
            "</body>")
        .list()
        .ofMaxSize(20)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 500, seed = "1")
  void onlyTextChanges(@ForAll("soup") String html) {
    String changed =
        new HtmlEdits(html)
            .changeText(Set.of("code"), text -> text.replace('Q', '!').replace('x', 'y'))
            .result();
    assertThat(changed).isEqualTo(html.replace('x', 'y'));
  }
}
