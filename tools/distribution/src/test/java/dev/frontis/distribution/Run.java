package dev.frontis.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** A finished process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("frontis.root"));

  static Run of(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("FRONTIS_(?!.*_MIRROR).*|.*JAVA.*OPTIONS"));
    builder.environment().putAll(environment);
    Path err = Files.createTempFile("frontis", ".err");
    try {
      Process process = builder.directory(folder.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  Run succeeded() {
    assertThat(status).as(out + err).isZero();
    return this;
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
