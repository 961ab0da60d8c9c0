package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.text.Escapes;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTest {
  private static @Nullable Request read(String text) throws IOException {
    return Request.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void readsAWholeAddressAndBareLineFeeds() throws IOException {
    assertThat(read("HEAD http://localhost:1//a%20b?c#d HTTP/1.0\nA:  1\na:2\n\nbody"))
        .isEqualTo(new Request("HEAD", "/a b", "?c", Map.of("A", "1, 2")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "GET /", "GET a HTTP/1.1", "GET / HTTP/2.0", "GET / HTTP/1.1\r\nA"})
  void refusesWhatIsMalformed(String head) throws IOException {
    assertThat(read(head + "\r\n\r\n")).isNull();
  }

  @Test
  void refusesAHeadWithNoEnd() throws IOException {
    assertThat(read("GET / HTTP/1.1\r\nA: " + "a".repeat(Request.LONGEST_HEAD))).isNull();
    assertThatThrownBy(() -> read("GET / HTTP/1.1\r\n")).isInstanceOf(EOFException.class);
  }

  @Test
  void anyTargetReadsTheSameEncodedOrNotAndItsQueryFitsAHeader() throws IOException {
    String letters = "ab/|[]{}^`\\\"<>+&=;:@é\u2028\t";
    Random random = new Random(13);
    for (int i = 0; i < 500; i++) {
      StringBuilder path = new StringBuilder("/");
      random.ints(8, 0, letters.length()).forEach(at -> path.append(letters.charAt(at)));
      String merged = path.toString().replaceAll("/+", "/");
      for (String target : new String[] {path.toString(), Escapes.urlPath(path.toString())}) {
        assertThat(read("GET " + target + "?" + path + " HTTP/1.1\r\n\r\n"))
            .matches(it -> it.path().equals(merged) && it.query().matches("[!-~]+"), target);
      }
    }
  }
}
