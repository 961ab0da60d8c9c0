package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.frontis.api.Diagnostic;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("---ruby\n{}\n---\n", 1, "run \"frontis plugins add ruby\""),
        arguments("---lua\n{}\n---\n", 1, "add a plugin that reads lua"),
        arguments("---\na: 1\nBody\n", 1, "never closed"),
        arguments("\n+++\na = 1\n---\n", 2, "end it with +++"),
        arguments("~~~yaml\na: 1\n---\n", 1, "end it with ~~~"),
        arguments("{\n\"a\": 1\nBody\n", 1, "never closed"),
        arguments("---\nonly words\n---\n", 2, "must be a map"),
        arguments("---\n- a\n---\n", 2, "a list"),
        arguments("---\na: 1\ntitle: Tea: a history\n---\n", 3, "quote this value"),
        arguments("---\ntags: [\n---\n", 2, "not closed"),
        arguments("---\ntitle: @home\n---\n", 2, "quote this value"),
        arguments("---\ntitle: *bold*\n---\n", 2, "quote this value"),
        arguments("---\ntitle: [Draft] Tea\n---\n", 2, "quote this value"),
        arguments("---\ntitle: \"Tea\" time\n---\n", 2, "quote this value"),
        arguments("---\ntitle: 'It's'\n---\n", 2, "apostrophe twice"),
        arguments("---\ntitle: {{ name }}\n---\n", 2, "Liquid"),
        arguments("---\na: \"open\nb: 1\n---\n", 2, "never closed"),
        arguments("---\ndir: \"C:\\docs\"\n---\n", 2, "double the backslash"),
        arguments("---\nmenu:\n\tlabel: Shop\n---\n", 3, "indent with spaces, not tabs"),
        arguments("---\ntitle:Tea\n\nb: 2\n---\n", 2, "a colon and a space"),
        arguments("---\ntitle\uFF1A Tea\nb: 2\n---\n", 2, "a colon and a space"),
        arguments("---\nseo:\n  image:x\n  b: 2\n---\n", 3, "a colon and a space"),
        arguments("---\na: 1\n b: 2\n---\n", 3, "line it up"),
        arguments("---\n<<<<<<< HEAD\na: 1\n=======\na: 2\n>>>>>>> b\n---\n", 2, "merge conflict"),
        arguments("---\na: 1\nb:2\nc: 3\n---\n", 3, "a colon and a space"),
        arguments("---\na:\n    b: 1\n  c: 2\n---\n", 4, "line it up"),
        arguments("---\na: \u0007\n---\n", 2, "U+0007"),
        arguments("---\na: 1\nb: !ruby/object:Set {}\n---\n", 3, "!ruby/object:Set"),
        arguments("---\na: !!java.io.File x\n---\n", 2, "java.io.File"),
        arguments("---\na: &a [1, *a]\n---\n", 2, "cannot contain itself"),
        arguments("+++\na = 1\nb = \n+++\n", 3, "give the key a value"),
        arguments("+++\na = 1\nb = words\n+++\n", 3, "quote this value"),
        arguments("+++\na = 1\na = 2\n+++\n", 3, "line 2"),
        arguments("+++\n\n# one\na = 1\n\n# two\na = 2\n+++\n", 7, "line 4"),
        arguments("+++\na = 1\nb = { x.y = [1], z = , } # why\n[[t]]\nc = 1\n+++\n", 3, "TOML"),
        arguments("+++\na: 1\n+++\n", 2, "key = "),
        arguments("{\n\"a\": 1,\n\"b\": oops\n}\n", 3, "quote this value"),
        arguments(";;;\n{\"a\": 1,\n}\n;;;\n", 2, "remove the comma"),
        arguments(";;;\n\"a\": 1\n\"b\": 2\n;;;\n", 3, "a comma"),
        arguments(";;;\n// why\n;;;\n", 2, "no comments"),
        arguments("<!--\n---\na: 1\nb: c: d\n---\n-->\n", 4, "quote this value"),
        arguments("<!--\n---\na: 1\n---\nBody\n", 1, "never closed"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheLineAndTheFix(String text, int line, String words) {
    Diagnostic error = failure(() -> read(text));

    assertThat(error.toString()).startsWith("page.md:" + line + ":");
    assertThat(error.excerpt()).isEqualTo(text.lines().toList().get(line - 1));
    assertThat(error.message() + " " + error.hint()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"frontis: a tool\n---\n", "To: you\nFrom: me\n---\n", "a: 1\nb: 2\n\n---\n"})
  void textAboveDashesIsNotAlwaysFrontMatter(String text) {
    assertThat(read(text).warnings()).isEmpty();
  }

  static Stream<Arguments> nearMisses() {
    return Stream.of(
        arguments("a.svg", "<?xml version=\"1.0\"?>\n<!--\n~~~yaml\na: 1\n~~~\n-->\n", "top"),
        arguments("a.xml", "<?xml version=\"1.0\"?>\n---\na: 1\n---\n", "top"),
        arguments("a.html", "<!DOCTYPE html>\n---\na: 1\n---\n", "top"),
        arguments("a.md", "title: Tea\ntags:\n  - a\n---\nBody\n", "no opening line"),
        arguments("a.md", "{\n  // why\n  \"a\": 1\n}\n", "no comments"),
        arguments("a.md", "{\n  'a': 1\n}\n", "not quoted"));
  }

  @ParameterizedTest
  @MethodSource("nearMisses")
  void aBlockThatIsNotReadGetsAWarning(String file, String text, String words) {
    assertThat(Fixtures.LOADERS.read(file, text).warnings())
        .singleElement()
        .asString()
        .contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"---\na: 1\nb: 2\na: 3\n---\n", ";;;\n\"a\": 1,\n\"b\": 2,\n\"a\": 3\n;;;\n"})
  void aDuplicateKeyWarnsWithBothLinesAndTheLastWins(String text) {
    assertThat(read(text).frontMatter()).isEqualTo(Map.of("a", 3L, "b", 2L));
    assertThat(read(text).warnings())
        .singleElement()
        .hasToString(
            "page.md:4:1: warning: \"a\" is set on line 2 and again on line 4; the last wins");
  }
}
