package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pf4j.processor.ExtensionStorage;
import org.pf4j.processor.IndexedExtensionStorage;

/** pf4j's list of extension classes, read in the order written, which its own finder loses. */
final class ExtensionIndex {
  static final String PATH = IndexedExtensionStorage.EXTENSIONS_RESOURCE;

  private ExtensionIndex() {}

  /** Reads and closes {@code index}. */
  static List<String> read(InputStream index) throws IOException {
    Set<String> classNames = new LinkedHashSet<>();
    ExtensionStorage.read(new InputStreamReader(index, UTF_8), classNames);
    return List.copyOf(classNames);
  }
}
