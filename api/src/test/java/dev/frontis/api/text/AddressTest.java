package dev.frontis.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  private static final Address PAGE = new Address("", "/a/b/c/d/page.html", "old");

  @ParameterizedTest
  @CsvSource({
    "'', '', /a/b/c/d/page.html, ''",
    "?q=1#x?y, '', /a/b/c/d/page.html, x?y",
    "my file.pdf, '', /a/b/c/d/my file.pdf, ''",
    "../../../../../../x, '', /x, ''",
    "..\\x, '', /a/b/c/x, ''",
    "HTTPS://Example.org, example.org, /, ''",
    "//example.org/x/../y#z, example.org, /y, z",
    "mailto:a@example.org, mailto:, a@example.org, ''"
  })
  void resolvesAsABrowserDoes(String link, String host, String path, String fragment) {
    assertThat(PAGE.resolve(link)).isEqualTo(new Address(host, path, fragment));
  }

  @Test
  void agreesWithTheJdkWhereThatIsDefined() {
    Random random = new Random(5);
    List<String> names = List.of("x", "y.html", ".", "..", "%20");
    for (int i = 0; i < 500; i++) {
      String link =
          String.join("/", random.ints(1 + i % 4, 0, 5).mapToObj(names::get).toList())
              + (random.nextBoolean() ? "/" : "");
      assertThat(PAGE.resolve(link).path())
          .as(link)
          .isEqualTo(URI.create(PAGE.path()).resolve(link).getRawPath());
    }
  }
}
