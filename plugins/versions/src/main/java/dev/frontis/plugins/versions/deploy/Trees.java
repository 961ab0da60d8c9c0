package dev.frontis.plugins.versions.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes folders in git's store of objects. No index or working tree takes part, so no
 * filter, ignore rule or conversion of line ends can change what is published.
 */
record Trees(Repository git) {
  /** Returns what a folder or a commit holds, by name; nothing for null. */
  Map<String, Entry> list(@Nullable String id) {
    if (id == null) {
      return new TreeMap<>();
    }
    byte[] listing = git.run("ls-tree", "-z", id).bytes();
    try {
      return entries(UTF_8.newDecoder().decode(ByteBuffer.wrap(listing)).toString());
    } catch (CharacterCodingException e) {
      throw new DiagnosticException(
          Diagnostic.error("the branch has a file whose name is not UTF-8, so it cannot be kept")
              .withHint("rename that file on the branch"),
          e);
    }
  }

  /** Returns the files at any depth of a folder, by path. */
  Map<String, Entry> files(String id) {
    return entries(new String(git.run("ls-tree", "-r", "-z", id).bytes(), UTF_8));
  }

  private static Map<String, Entry> entries(String listing) {
    Map<String, Entry> entries = new TreeMap<>();
    for (String line : listing.split("\0", -1)) {
      int tab = line.indexOf('\t');
      if (tab > 0) {
        String[] fields = line.substring(0, tab).split(" ", -1);
        entries.put(line.substring(tab + 1), new Entry(fields[0], fields[2]));
      }
    }
    return entries;
  }

  byte[] read(Entry file) {
    return git.run("cat-file", "blob", file.id()).bytes();
  }

  Entry write(String mode, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Entry(mode, git.feed(bytes, Map.of(), "hash-object", "-w", "--stdin").text());
  }

  /** Stores a folder that holds these entries. */
  Entry write(Map<String, Entry> entries) {
    return write(List.of(entries)).get(0);
  }

  private List<Entry> write(List<Map<String, Entry>> folders) {
    StringBuilder input = new StringBuilder();
    for (Map<String, Entry> folder : folders) {
      folder.forEach(
          (name, it) ->
              input.append(it.mode() + " " + it.type() + " " + it.id() + "\t" + name + "\0"));
      input.append('\0');
    }
    // A partial clone lacks the files of old versions, and need not have them.
    return store(Entry.FOLDER, input, "mktree", "-z", "--batch", "--missing");
  }

  /** Stores a folder of the disk, with one command for its files and one for each depth. */
  Entry copy(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    StringBuilder input = new StringBuilder();
    for (Path file : files) {
      String path = file.toAbsolutePath().toString();
      path = path.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
      input.append('"').append(path).append("\"\n");
    }
    Iterator<Entry> stored =
        store(Entry.FILE, input, "hash-object", "-w", "--no-filters", "--stdin-paths").iterator();
    Map<String, Entry> pending = new TreeMap<>();
    for (Path file : files) {
      pending.put(requireStorable(Names.of(folder.relativize(file))), stored.next());
    }
    int deepest = pending.keySet().stream().mapToInt(Trees::depth).max().orElse(0);
    for (int depth = deepest; depth > 0; depth--) {
      Map<String, Map<String, Entry>> folders = new TreeMap<>();
      for (String path : List.copyOf(pending.keySet())) {
        if (depth(path) == depth) {
          folders
              .computeIfAbsent(Names.folder(path), name -> new TreeMap<>())
              .put(Names.file(path), pending.remove(path));
        }
      }
      Iterator<Entry> written = write(new ArrayList<>(folders.values())).iterator();
      folders.keySet().forEach(path -> pending.put(path, written.next()));
    }
    return write(pending);
  }

  private List<Entry> store(String mode, CharSequence input, String... command) {
    String ids = git.feed(input.toString().getBytes(UTF_8), Map.of(), command).text();
    return ids.lines().map(id -> new Entry(mode, id)).toList();
  }

  private static int depth(String path) {
    return path.length() - path.replace("/", "").length();
  }

  private static String requireStorable(String path) {
    if (Stream.of(path.split("/", -1)).anyMatch(".git"::equalsIgnoreCase)) {
      throw new DiagnosticException(
          Diagnostic.error("the site has " + path + ", which git cannot check out")
              .withHint("exclude it from the site"));
    }
    return path;
  }
}
