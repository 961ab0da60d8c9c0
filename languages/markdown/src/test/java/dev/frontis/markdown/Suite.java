package dev.frontis.markdown;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The examples of the CommonMark specification. */
public final class Suite {
  public record Example(int example, String markdown, String html) {}

  private Suite() {}

  /** Skips the calling test if the suites were not given. */
  public static List<Example> examples() {
    String suites = System.getProperty("suites");
    assumeTrue(suites != null, "needs -Dsuites");
    Path file =
        Path.of(System.getProperty("frontis.root", ".")).resolve(suites).resolve("commonmark.json");
    try {
      return List.of(new Gson().fromJson(Files.readString(file), Example[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
