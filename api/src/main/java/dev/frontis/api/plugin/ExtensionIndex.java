package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pf4j.processor.IndexedExtensionStorage;

/** pf4j's list of extension classes, read in the order written, which its own finder loses. */
final class ExtensionIndex {
  static final String PATH = IndexedExtensionStorage.EXTENSIONS_RESOURCE;

  private ExtensionIndex() {}

  /**
   * Reads and closes {@code index}. As for pf4j, comments and white space do not count. Its reader
   * is not used, since that takes 24 kB of buffers for each plugin in every build.
   */
  static List<String> read(InputStream index) throws IOException {
    Set<String> classNames = new LinkedHashSet<>();
    try (index) {
      String text = new String(index.readAllBytes(), UTF_8) + "\n";
      StringBuilder name = new StringBuilder();
      boolean comment = false;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || c == '\r') {
          classNames.add(name.toString());
          name.setLength(0);
          comment = false;
        } else if (c == '#') {
          comment = true;
        } else if (!comment && !Character.isWhitespace(c)) {
          name.append(c);
        }
      }
    }
    classNames.remove("");
    return List.copyOf(classNames);
  }
}
