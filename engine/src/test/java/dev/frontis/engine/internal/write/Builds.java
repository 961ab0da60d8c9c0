package dev.frontis.engine.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.model.Output;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the writer on given texts. As a program it is the build that tests kill or starve. */
final class Builds {
  private Builds() {}

  /** Arguments: site, destination, edition, pages, and the size of each. */
  public static void main(String[] args) {
    Destination destination = destination(Path.of(args[0]), Path.of(args[1]));
    build(destination, edition(args[2], Integer.parseInt(args[3]), Integer.parseInt(args[4])));
  }

  /** Returns pages of which half are in every edition and half only in this one. */
  static Map<String, String> edition(String name, int pages, int size) {
    Map<String, String> files = new TreeMap<>();
    for (int i = 0; i < pages; i++) {
      files.put((i % 2 == 0 ? "all" : name) + i + "/index.html", name.repeat(size) + "</html>");
    }
    return files;
  }

  static Destination destination(Path site, Path folder) {
    return Destination.of(site, site, folder, List.of(), List.of());
  }

  static Output page(String path, String text) {
    return new Output.Rendered(path, "source-of-" + text.length(), () -> text.getBytes(UTF_8));
  }

  static Changes build(Destination destination, Map<String, String> files) {
    try (Transaction transaction = destination.begin()) {
      files.forEach((path, text) -> transaction.put(page(path, text)));
      return transaction.commit();
    }
  }
}
