package dev.frontis.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GemVersionsTest {
  @ParameterizedTest
  @CsvSource({
    "2.9, ~> 2.5, true", "3.0, ~> 2.5, false", "2.5.9, ~> 2.5.1, true", "2.6, ~> 2.5.1, false",
    "2.1, ~> 2, true", "3.0.a, ~> 2.5, false", "1, = 1.0.0, true", "1.0.rc1, < 1.0, true",
    "1.10, > 1.9, true", "1.0.b10, > 1.0.b9, true", "1.0.0.a, 1.a, true", "1.1, != 1.1, false"
  })
  void requirementsAreThoseOfRubyGems(String version, String requirement, boolean met) {
    assertThat(GemVersions.meets(version, List.of(requirement))).isEqualTo(met);
  }
}
