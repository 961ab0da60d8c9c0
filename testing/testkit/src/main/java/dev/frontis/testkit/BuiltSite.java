package dev.frontis.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import java.util.List;
import java.util.Map;

/** The files and problems of a site that a {@link SiteHarness} built. Immutable. */
public final class BuiltSite {
  private final Map<String, byte[]> files;
  private final List<Diagnostic> problems;

  BuiltSite(Map<String, byte[]> files, List<Diagnostic> problems) {
    this.files = files;
    this.problems = problems;
  }

  /** Returns the path of each file, such as {@code a/index.html}, in order. */
  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  /** Returns the bytes of a file, and fails the test if there is none. */
  public byte[] bytes(String path) {
    byte[] bytes = files.get(path);
    if (bytes == null) {
      throw new AssertionError("the site has no " + path + ", but " + files.keySet());
    }
    return bytes.clone();
  }

  /** Returns the text of a file, less the white space around it. */
  public String text(String path) {
    return new String(bytes(path), UTF_8).strip();
  }

  /** Returns the errors and warnings, whose files are named as they were given to the harness. */
  public List<Diagnostic> problems() {
    return problems;
  }
}
