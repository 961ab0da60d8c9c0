package dev.frontis.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
  private static List<String> named(String source) {
    return Library.in("A.java", source).stream().map(Library::coordinates).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//DEPS a:b:1 c.d:e-f:2.0-rc1:linux",
        "//DEPS a:b:1,c.d:e-f:2.0-rc1:linux@jar // a:z:9",
        "//DEPS\ta:b:1; c.d:e-f:2.0-rc1:linux ;\n",
        "\uFEFF//DEPS a:b:1\r\n\r\nimport a.B;\r//DEPS c.d:e-f:2.0-rc1:linux\r\n",
        "//DEPS dev.frontis:frontis-api:0.1.0 a:b:1\nchar c = '\"';\n//DEPS c.d:e-f:2.0-rc1:linux",
        "// it's /* open\n//DEPS a:b:1\nString s = \"/*\";\n//DEPS c.d:e-f:2.0-rc1:linux"
      })
  void readsEachFormOfLine(String source) {
    assertThat(named(source)).containsExactly("a:b:1", "c.d:e-f:2.0-rc1:linux");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/*\n//DEPS a:b:1\n*/",
        "String s = \"\"\"\n\\\"\"\"\n//DEPS a:b:1\n\"\"\";",
        "String s = \"//DEPS a:b:1\";",
        "// //DEPS a:b:1",
        "// DEPS are named below",
        "//DEPSX a:b:1"
      })
  void passesOverWhatOnlyLooksLikeALine(String source) {
    assertThat(named(source)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          //DEPS                | 1  | names no library
          //DEPS a:b            | 8  | does not name a library
          //DEPS a:b:1 a::1     | 14 | does not name a library
          //DEPS a:b:1:c:d      | 8  | does not name a library
          //DEPS ..:b:1         | 8  | does not name a library
          //DEPS Other.java     | 8  | does not name a library
          //DEPS a:b:[1,2)      | 8  | one exact version
          //DEPS a:b:1.+        | 8  | one exact version
          //DEPS a:b:LATEST     | 8  | one exact version
          //DEPS a:b:${v}       | 8  | one exact version
          //DEPS a:b:1@pom      | 8  | is not a JAR
          // DEPS a:b:1         | 1  | not read as //DEPS
          '  //DEPS a:b:1'      | 3  | not read as //DEPS
          """)
  void aMalformedLineIsAnErrorThere(String line, int column, String message) {
    assertThatThrownBy(() -> named("import a.B;\r\n" + line + "\r\nclass A {}"))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e -> {
              assertThat(e.diagnostic().toString())
                  .startsWith("A.java:2:" + column + ":")
                  .contains(message);
              assertThat(e.diagnostic().excerpt()).isEqualTo(line);
              assertThat(e.diagnostic().hint()).isNotEmpty();
            });
  }

  @Test
  void anyTextGivesLibrariesThatStandWhereTheySayOrAnErrorAtALine() {
    String[] pieces = {
      "\n//DEPS ",
      "\n//DEPS a:b:1",
      " c:d:2",
      "\n",
      ":",
      ",",
      "\"",
      "\"\"\"",
      "'",
      "\\",
      "/*",
      "*/",
      "//"
    };
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(9), 0, pieces.length).forEach(n -> text.append(pieces[n]));
      try {
        for (Library library : Library.in("A.java", text.toString())) {
          Diagnostic place = library.error("");
          assertThat(place.excerpt().substring(place.column() - 1))
              .startsWith(library.coordinates());
        }
      } catch (DiagnosticException e) {
        assertThat(e.diagnostic().excerpt()).contains("DEPS");
      }
    }
  }
}
