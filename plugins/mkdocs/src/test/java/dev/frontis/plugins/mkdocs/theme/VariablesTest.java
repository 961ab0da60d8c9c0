package dev.frontis.plugins.mkdocs.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariablesTest {
  private static final String PRIMARY = "--md-primary-fg-color";

  private static String primary(String css, boolean dark, String named) {
    Scheme scheme = new Scheme(dark, dark ? "slate" : "default", named, "");
    return new Variables(CssRule.read(css.replace("P", PRIMARY)), scheme).get(PRIMARY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          :root { P: red }                                                     | custom | red  | red
          :root { P: red }                                                     | teal   | ``   | ``
          :root > * { P: red !important; }                                     | teal   | red  | red
          [data-md-color-scheme='slate'] { P: blue } :root { P: red }          | custom | red  | blue
          a, body[data-md-color-primary="tea"] { P: red }                      | tea    | red  | red
          [data-md-color-primary=other] { P: red } .card { P: blue }           | tea    | ``   | ``
          @media (prefers-color-scheme: dark) { :root { P: blue } }            | custom | ``   | blue
          @media print { :root { P: blue } } @import "a;b"; html { P: red }    | custom | red  | red
          /* :root { P: blue } */ a { content: "}" } :root { P:/**/red }       | custom | red  | red
          :root { --a: url(x;y); P: var(--b, var(--c)); --c: rgb(1, 2, 3) }    | custom | rgb(1, 2, 3) | rgb(1, 2, 3)
          :root { P: var(--a); --a: var(P) }                                   | custom | ``   | ``
          .card { :root { P: red } }                                           | custom | ``   | ``
          """)
  void findsWhatHoldsInEachScheme(String css, String named, String light, String dark) {
    assertThat(List.of(primary(css, false, named), primary(css, true, named)))
        .containsExactly(light, dark);
  }

  @Property(seed = "1", tries = 500)
  void whatFollowsNeverChangesAnEarlierRule(
      @ForAll @Chars({'{', '}', ';', ':', '"', '\\', '/', '*', '(', ')', '@', 'a', '\n'})
          String rest) {
    assertThat(CssRule.read("a{b:c}" + rest)).startsWith(new CssRule("", "a", "b", "c"));
  }

  @Test
  void deepNestingAndValuesThatDoubleComeToAnEnd() {
    assertThat(CssRule.read("a{".repeat(200_000) + "b:c")).hasSize(1);
    assertThat(primary(":root { P: var(P) var(P) }", false, "")).isEmpty();
  }
}
