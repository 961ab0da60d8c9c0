package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

class MachineFormatsTest {
  private static final List<Diagnostic> PROBLEMS =
      List.of(
          Diagnostic.error("100% \"bad\"\n::stop").in("a,b:c.md").at(3, 7).withHint("fix"),
          Diagnostic.warning("odd"));

  @Test
  void githubKeepsEachProblemOneCommand() {
    assertThat(MachineFormats.github(PROBLEMS))
        .isEqualTo(
            """
            ::error file=a%2Cb%3Ac.md,line=3,col=7::100%25 "bad"%0A::stop%0Ahint: fix
            ::warning::odd
            """);
  }

  @Test
  void jsonHasEveryFieldWithNullForTheUnknown() {
    assertThat(MachineFormats.json(PROBLEMS))
        .isEqualToIgnoringWhitespace(
            """
            [{"severity": "error", "file": "a,b:c.md", "line": 3, "column": 7,
              "message": "100% \\"bad\\"\\n::stop", "hint": "fix", "trace": []},
             {"severity": "warning", "file": null, "line": null, "column": null,
              "message": "odd", "hint": null, "trace": []}]
            """);
    assertThat(MachineFormats.json(List.of())).isEqualTo("[]");
  }
}
