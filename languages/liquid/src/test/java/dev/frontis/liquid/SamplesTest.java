package dev.frontis.liquid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SamplesTest {
  private final Liquid liquid = Liquid.builder().build();

  private record Everywhere(int sample) implements Samples {
    @Override
    public int at(int offset) {
      return sample;
    }

    @Override
    public boolean defines(String name) {
      return false;
    }

    @Override
    public boolean staysAsTyped() {
      return true;
    }
  }

  @Provide
  Arbitrary<String> braces() {
    return Arbitraries.of(
            "{{",
            "}}",
            "{%",
            "%}",
            "{",
            "}",
            "-",
            " ",
            "\n",
            "x",
            ".",
            ",",
            "{{- x -}}",
            "{%- if x -%}",
            "{% else %}",
            "{%- endif -%}",
            "{% for a in x %}",
            "{% endfor %}",
            "{%- block -%}")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 3000)
  void aSampleThatNamesNothingDefinedComesOutAsTyped(@ForAll("braces") String text) {
    assertThat(liquid.parse(text, "t", 1, new Everywhere(1)).render(Map.of())).isEqualTo(text);
  }

  @Property(seed = "1", tries = 3000)
  void outsideSamplesNothingChanges(@ForAll("braces") String text) {
    assertThat(outcome(text, true)).isEqualTo(outcome(text, false));
  }

  private String outcome(String text, boolean withSamples) {
    try {
      Template template =
          withSamples ? liquid.parse(text, "t", 1, new Everywhere(0)) : liquid.parse(text, "t", 1);
      return template.render(Map.of("x", 1L)) + template.warnings();
    } catch (LiquidException e) {
      return e.getMessage();
    }
  }
}
