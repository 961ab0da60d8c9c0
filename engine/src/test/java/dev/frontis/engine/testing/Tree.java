package dev.frontis.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes and compares folders of text files. */
public final class Tree {
  private Tree() {}

  /** Writes files, given as a path and a text in turn, and returns {@code top}. */
  public static Path write(Path top, String... pathsAndTexts) throws IOException {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      Path file = top.resolve(pathsAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, pathsAndTexts[i + 1]);
    }
    return top;
  }

  /** Returns each file's text by its path. An empty folder's path ends in "/". */
  public static Map<String, String> read(Path top) throws IOException {
    Map<String, String> files = new TreeMap<>();
    List<Path> paths = walk(top);
    for (Path path : paths) {
      String name = top.relativize(path).toString().replace('\\', '/');
      if (Files.isSymbolicLink(path)) {
        files.put(name, "-> " + Files.readSymbolicLink(path));
      } else if (!Files.isDirectory(path)) {
        files.put(name, new String(Files.readAllBytes(path), UTF_8));
      } else if (!name.isEmpty() && isEmpty(path)) {
        files.put(name + "/", "");
      }
    }
    return files;
  }

  /** Throws {@link IOException} if the folder has gone, as it may while a watch is at work. */
  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  /** Returns the inode, size and time of all that is in {@code top}, and of the folder itself. */
  public static Map<Path, String> identities(Path top) throws IOException {
    Map<Path, String> identities = new TreeMap<>();
    for (Path path : walk(top)) {
      BasicFileAttributes it =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      identities.put(path, it.fileKey() + " " + it.size() + " " + it.lastModifiedTime());
    }
    return identities;
  }

  public static void delete(Path top) throws IOException {
    for (Path path : walk(top).stream().sorted(Comparator.reverseOrder()).toList()) {
      Files.delete(path);
    }
  }

  private static List<Path> walk(Path top) throws IOException {
    if (!Files.exists(top, NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(top)) {
      return paths.toList();
    }
  }
}
