package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpRulesTest {
  @ParameterizedTest
  @CsvSource({
    "localhost:4000, true, true",
    "LOCALHOST, true, true",
    "docs.localhost:1, true, true",
    "127.0.0.1:4000, true, true",
    "[::1]:4000, true, true",
    "[0:0:0:0:0:0:0:1], true, true",
    "[2001:db8::1], false, true",
    "desk.test:4000, true, true",
    "192.0.2.7:4000, false, true",
    "example.org, false, false",
    "localhost.example.org, false, false",
    "127.0.0.1.example.org, false, false",
    "localhost@example.org, false, false",
    "'', false, false"
  })
  void hosts(String header, boolean onLoopback, boolean onAnyAddress) {
    assertThat(new Hosts("desk.test", true).allow(header)).isEqualTo(onLoopback);
    assertThat(new Hosts("desk.test", false).allow(header)).isEqualTo(onAnyAddress);
  }

  @ParameterizedTest
  @CsvSource({
    "bytes=0-0, 0, 1",
    "bytes=2-, 2, 10",
    "bytes=-3, 7, 10",
    "bytes=-30, 0, 10",
    "bytes=5-99999999999999999999999, 5, 10",
    "bytes=10-, 10, 10",
    "bytes=20-30, 10, 10",
    "bytes=-0, 10, 10"
  })
  void ranges(String header, long start, long end) {
    assertThat(ByteRange.parse(header, 10)).isEqualTo(new ByteRange(start, end));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "bytes=-", "bytes=5-2", "bytes=0-1,4-5", "lines=1-2", "bytes=a-b"})
  void otherRangesMeanTheWholeBody(String header) {
    assertThat(ByteRange.parse(header, 10)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE html>\n<html lang=\"a>b\">\n<HEAD>|<base href=\"/x/\">",
        "\uFEFF<!doctype html><!-- <head> --><html><head id=x>|\n<title>é</title>",
        "<!doctype html>|<header>no head</header>",
        "|<p>a fragment",
        "|<!-- never closed",
        "|"
      })
  void theScriptGoesFirstInTheHead(String marked) {
    String page = marked.replace("|", "");
    String served = new String(Decoration.add(page.getBytes(UTF_8), new Version(1, 2), ""), UTF_8);
    assertThat(served.replaceFirst("<script src=\"/__frontis/.*?</script>", "|")).isEqualTo(marked);
  }

  @Test
  void decodingUndoesEncoding() {
    Random random = new Random(3);
    int[] alphabet = "a4F%+ /?#é日😀".codePoints().toArray();
    for (int i = 0; i < 500; i++) {
      int[] picked = random.ints(i % 9, 0, alphabet.length).map(n -> alphabet[n]).toArray();
      String path = new String(picked, 0, picked.length);
      assertThat(Urls.decode(Escapes.urlPath(path))).isEqualTo(path);
    }
    assertThat(Urls.decode("100%+%zz%4")).isEqualTo("100%+%zz%4");
  }
}
