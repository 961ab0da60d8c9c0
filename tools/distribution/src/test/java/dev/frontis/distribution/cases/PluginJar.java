package dev.frontis.distribution.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Makes a drop-in plugin from the source of its one extension, which is in no package. */
final class PluginJar {
  private PluginJar() {}

  static void write(Path jar, String source) throws IOException {
    Matcher name = Pattern.compile("public (?:final )?class (\\w+)").matcher(source);
    assertThat(name.find()).as("a public class in %s", source).isTrue();
    Path work = Files.createTempDirectory("plugin");
    try {
      Path classes = work.resolve("classes");
      Files.writeString(
          Files.createDirectories(classes.resolve("META-INF")).resolve("extensions.idx"),
          name.group(1));
      Path java = Files.writeString(work.resolve(name.group(1) + ".java"), source);
      String id = jar.getFileName().toString().replace(".jar", "");
      Path manifest =
          Files.writeString(
              work.resolve("manifest"), "Plugin-Id: " + id + "\nPlugin-Version: 1.0.0\n");
      String classPath = System.getProperty("java.class.path");
      run(
          "javac",
          List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes, java));
      run("jar", List.of("cfm", jar, manifest, "-C", classes, "."));
    } finally {
      CaseRunner.empty(work);
      Files.delete(work);
    }
  }

  private static void run(String tool, List<Object> arguments) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream printer = new PrintStream(log, true, UTF_8);
    String[] words = arguments.stream().map(Object::toString).toArray(String[]::new);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(printer, printer, words);
    assertThat(status).as("%s", log.toString(UTF_8)).isZero();
  }
}
