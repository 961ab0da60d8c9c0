package dev.frontis.plugins.ruby;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.DiagnosticException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TemplateCodeTest {
  @Provide
  Arbitrary<String> templates() {
    return Arbitraries.of(
            "<%",
            "<%=",
            "<%==",
            "<%#",
            "<%%",
            "%>",
            "-%>",
            "{{",
            "}}",
            "{%",
            "{%=",
            "{%@",
            "%}",
            "{% raw %}",
            "{% endraw %}",
            "\n",
            "\n",
            " ",
            "a",
            "A",
            "'",
            "\\",
            "#",
            "|",
            " do")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 3000, seed = "19")
  void keepsEveryLineOrNamesAnUnclosedTag(@ForAll("templates") String template) {
    for (String language : List.of("erb", "serb")) {
      try {
        assertThat(breaks(RubyTemplates.compile(language, template, "a", 1)))
            .isEqualTo(breaks(template));
      } catch (DiagnosticException e) {
        assertThat(e.diagnostic().message()).contains("never closed");
        assertThat((long) e.diagnostic().line()).isBetween(1L, breaks(template) + 1);
      }
    }
  }

  @Property(tries = 200, seed = "19")
  void textComesOutAsItWentIn(@ForAll("templates") String template) {
    String code = Erb.compile(template.replace("<%", "<%%"));
    Object text =
        SharedRuby.RUNTIME.run(
            null,
            ruby -> ruby.toJava(ruby.runtime().evalScriptlet("_out = +''; " + code + "\n_out")));

    assertThat(text).isEqualTo(template);
  }

  private static long breaks(String text) {
    return text.chars().filter(c -> c == '\n').count();
  }
}
