package dev.frontis.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One file of source.
 *
 * @param undecodable why the text is only a guess, which matters only if the file is compiled
 */
record JavaFile(Path path, String text, Outline outline, @Nullable Diagnostic undecodable) {
  static List<JavaFile> readAll(Map<Path, byte[]> contents) {
    return contents.entrySet().stream().map(it -> read(it.getKey(), it.getValue())).toList();
  }

  private static JavaFile read(Path path, byte[] bytes) {
    try {
      String text = Text.decode(path.toString(), bytes, null);
      return new JavaFile(path, text, Outline.of(text), null);
    } catch (DiagnosticException e) {
      String text = new String(bytes, UTF_8);
      Diagnostic problem = e.diagnostic().withHint("save the file as UTF-8");
      return new JavaFile(path, text, Outline.of(text), problem);
    }
  }

  /** Returns {@code problem} placed at an offset of the text. */
  Diagnostic place(Diagnostic problem, int offset) {
    int end = Math.max(0, Math.min(offset, text.length()));
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < end; i++) {
      if (text.charAt(i) == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    return problem
        .in(path.toString())
        .at(line, text.codePointCount(lineStart, end) + 1)
        .withExcerptFrom(text);
  }
}
