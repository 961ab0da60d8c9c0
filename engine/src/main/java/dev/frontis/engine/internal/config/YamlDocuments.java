package dev.frontis.engine.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.support.Problems;
import java.util.Arrays;

/** Cuts a YAML config down to its first document, which is all that Jekyll reads. */
final class YamlDocuments {
  private YamlDocuments() {}

  /** Returns the bytes of the first document, and warns if another follows. */
  static byte[] first(String file, byte[] bytes, Problems problems) {
    // One character stands for one byte, whatever the encoding.
    String text = new String(bytes, ISO_8859_1);
    boolean begun = false;
    int end = -1;
    int endLine = 0;
    int at = text.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
    for (int number = 1; at < text.length(); number++) {
      int next = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
      String line = text.substring(at, next).stripTrailing();
      if (line.equals("---") || line.equals("...") || line.startsWith("--- #")) {
        if (begun && end < 0) {
          end = at;
          endLine = number;
        }
      } else if (!line.isEmpty() && !line.stripLeading().startsWith("#") && !line.startsWith("%")) {
        if (end >= 0) {
          problems.add(
              Diagnostic.warning("a second YAML document starts here, and only the first is read")
                  .in(file)
                  .at(endLine, 1)
                  .withHint("remove this line, so that the settings below it count"));
          return Arrays.copyOf(bytes, end);
        }
        begun = true;
      }
      at = next;
    }
    return bytes;
  }
}
