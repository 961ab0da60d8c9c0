package dev.frontis.mattertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.loaders.comment.CommentLoader;
import dev.frontis.loaders.json.JsonLoader;
import dev.frontis.loaders.toml.TomlLoader;
import dev.frontis.loaders.yaml.YamlLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the tests share. */
final class Fixtures {
  static final LoaderRegistry LOADERS = builder().build();

  private Fixtures() {}

  static LoaderRegistry.Builder builder() {
    return LoaderRegistry.builder()
        .addAll(List.of(new YamlLoader(), new TomlLoader(), new JsonLoader(), new CommentLoader()));
  }

  static Document read(String text) {
    return LOADERS.read("page.md", text);
  }

  static Diagnostic failure(ThrowingCallable call) {
    DiagnosticException thrown = catchThrowableOfType(DiagnosticException.class, call);
    assertThat(thrown).as("a diagnostic").isNotNull();
    assertThat(thrown.getMessage()).doesNotContain("\" failed: ");
    return thrown.diagnostic();
  }

  /** Returns a public test suite, or skips the test where the suites were not given. */
  static List<JsonElement> suite(String name) throws IOException {
    String suites = System.getProperty("suites");
    assumeTrue(suites != null, "-Dsuites is not set");
    return JsonParser.parseString(Files.readString(root().resolve(suites).resolve(name)))
        .getAsJsonArray()
        .asList();
  }

  static Path root() {
    return Path.of(System.getProperty("frontis.root", ".."));
  }
}
