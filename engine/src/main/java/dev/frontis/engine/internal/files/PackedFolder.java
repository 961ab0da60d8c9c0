package dev.frontis.engine.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.support.Problems;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A folder in a JAR. */
public final class PackedFolder implements Folder {
  private final Map<String, SourceFile> files = new TreeMap<>();

  private PackedFolder() {}

  /**
   * Returns the engine's own resources under {@code prefix}, which its files.txt lists. The lines
   * {@code PATH < PIECE} of one path make a file of those pieces, in their order. A piece that
   * starts with a slash is anywhere on the class path.
   */
  public static PackedFolder ofResources(String prefix, String shown) {
    PackedFolder folder = new PackedFolder();
    Map<String, List<String>> pieces = new TreeMap<>();
    for (String line : new String(resource(prefix + "files.txt"), UTF_8).strip().split("\n", -1)) {
      String path = line.split("<", -1)[0].strip();
      String name = line.substring(line.indexOf('<') + 1).strip();
      String piece = name.startsWith("/") ? name.substring(1) : prefix + name;
      pieces.computeIfAbsent(path, unused -> new ArrayList<>()).add(piece);
    }
    for (Map.Entry<String, List<String>> file : pieces.entrySet()) {
      String path = file.getKey();
      // A build opens a file several times, and each piece takes a search of the class path.
      Lazy<byte[]> bytes = new Lazy<>(() -> join(file.getValue()));
      SourceFile.Opener whole = () -> new ByteArrayInputStream(bytes.get());
      folder.files.put(path, new SourceFile.Packed(path, Names.join(shown, path), whole));
    }
    return folder;
  }

  private static byte[] join(List<String> pieces) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (String piece : pieces) {
      whole.writeBytes(resource(piece));
    }
    return whole.toByteArray();
  }

  /** Reads the entries under {@code prefix} into memory, so that the JAR can be replaced. */
  public static PackedFolder ofJar(Path jar, String prefix, String shown) throws IOException {
    PackedFolder folder = new PackedFolder();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = Names.normalize(entry.getName());
        if (!entry.isDirectory() && !Names.climbs(name) && name.startsWith(prefix)) {
          String path = name.substring(prefix.length());
          try (InputStream in = zip.getInputStream(entry)) {
            folder.files.put(
                path, SourceFile.Packed.of(path, shown + "!/" + name, in.readAllBytes()));
          }
        }
      }
    }
    return folder;
  }

  private static byte[] resource(String name) {
    return Bundled.bytes(PackedFolder.class, "/" + name);
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }

  @Override
  public List<SourceFile> walk(String folder, Filter filter, Problems problems) {
    List<SourceFile> found = new ArrayList<>();
    for (SourceFile file : files.values()) {
      boolean wanted = Names.isWithin(file.path(), folder) && filter.accept(file.path(), false);
      for (String parent = Names.folder(file.path());
          wanted && parent.length() > folder.length();
          parent = Names.folder(parent)) {
        wanted = filter.accept(parent, true);
      }
      if (wanted) {
        found.add(file);
      }
    }
    return found;
  }

  @Override
  public @Nullable SourceFile find(String path) {
    return files.get(Names.normalize(path));
  }
}
