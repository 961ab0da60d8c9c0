package dev.frontis.mattertests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java on the library page. A line that ends in "// => text" must give that
 * text. A block after a file's name is that file: given, or expected if it is called a result.
 */
class LibraryPageTest {
  private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern CLAIM = Pattern.compile("(?m)^(.*); // => (.*)$");
  private static final Pattern FILE =
      Pattern.compile("(?s)(result is this )?`([\\w.]+)`:\n\n```\\w+\n(.*?)```");
  private static final String PROGRAM =
      """
      import dev.frontis.api.*;
      import dev.frontis.api.plugin.Plugins;
      import dev.frontis.loaders.yaml.YamlLoader;
      import java.io.*;
      import java.nio.charset.Charset;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.stream.Stream;

      public class Examples {
        public static void run(Path folder, List<String> results) throws Exception {
          %s
        }
      }
      """;

  @Test
  void theExamplesDoWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Fixtures.root().resolve("docs/library.md"));
    Map<Path, String> expectedFiles = new LinkedHashMap<>();
    for (Matcher file = FILE.matcher(page); file.find(); ) {
      if (file.group(1) == null) {
        Files.writeString(folder.resolve(file.group(2)), file.group(3));
      } else {
        expectedFiles.put(folder.resolve(file.group(2)), file.group(3));
      }
    }
    String code = JAVA.matcher(page).results().map(m -> m.group(1)).collect(Collectors.joining());

    List<String> results = run(code, folder);

    assertThat(results)
        .isNotEmpty()
        .containsExactlyElementsOf(CLAIM.matcher(code).results().map(m -> m.group(2)).toList());
    assertThat(expectedFiles).isNotEmpty().allSatisfy((f, text) -> assertThat(f).hasContent(text));
  }

  private static List<String> run(String code, Path folder) throws Exception {
    String body =
        CLAIM
            .matcher(code.replace("Path.of(", "folder.resolve("))
            .replaceAll("results.add(String.valueOf($1));");
    Path source = Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(body));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    List<String> results = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Examples")
          .getMethod("run", Path.class, List.class)
          .invoke(null, folder, results);
    }
    return results;
  }
}
