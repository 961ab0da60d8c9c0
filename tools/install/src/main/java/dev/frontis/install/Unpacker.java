package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Writes the plain files of one archive into a new folder, and nothing outside it. */
final class Unpacker {
  private static final String HINT = "do not use this archive; tell its author";

  private final String title;
  private final Path folder;
  private final Limits limits;
  private final SortedMap<String, String> sums = new TreeMap<>();
  private final List<String> links = new ArrayList<>();
  private long bytes;
  private int entries;

  Unpacker(String title, Path folder, Limits limits) throws IOException {
    this.title = title;
    this.folder = Files.createDirectories(folder);
    this.limits = limits;
  }

  void tar(InputStream in) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      String name = checked(entry.getName());
      if (entry.isSymbolicLink() || entry.isLink()) {
        links.add(name);
      } else if (!entry.isDirectory()) {
        write(name, tar);
      }
    }
  }

  /** Unpacks a repository's archive, whose files lie in one folder that is named for its ref. */
  void repository(Path archive) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
      String first = all.isEmpty() ? "" : all.get(0).getName();
      String top = first.substring(0, first.indexOf('/') + 1);
      boolean wrapped = all.stream().allMatch(entry -> entry.getName().startsWith(top));
      for (ZipArchiveEntry entry : all) {
        String name = checked(entry.getName()).substring(wrapped ? top.length() : 0);
        if (entry.isUnixSymlink()) {
          links.add(name);
        } else if (!entry.isDirectory()) {
          try (InputStream in = zip.getInputStream(entry)) {
            write(name, in);
          }
        }
      }
    }
  }

  /** Returns the checksum of all the files and their names. */
  String content() {
    return Sha256.ofAll(sums);
  }

  /** Returns a warning if links were left out. Jekyll does not follow a theme's links either. */
  Optional<Diagnostic> warning() {
    String more = links.size() > 1 ? " and " + (links.size() - 1) + " more" : "";
    return links.stream()
        .findFirst()
        .map(
            link ->
                Diagnostic.warning("the links in " + title + " are left out: " + link + more)
                    .withHint("if the site needs such a file, give it a copy at the same path"));
  }

  private String checked(String name) {
    if (++entries > limits.entries()) {
      throw Refusal.of(title + " holds more than " + limits.entries() + " files", HINT);
    }
    String slashed = "/" + name.replace('\\', '/') + "/";
    if (slashed.contains("/../")
        || slashed.matches("(?s)/(/|[A-Za-z]:).*")
        || name.contains("\n")) {
      throw outside(name);
    }
    return name;
  }

  private DiagnosticException outside(String name) {
    return Refusal.of(title + " holds a path that leads out of its folder: " + name, HINT);
  }

  private void write(String name, InputStream in) throws IOException {
    Path file;
    try {
      file = folder.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw Refusal.of(title + " holds a name that this system cannot write: " + name, HINT);
    }
    if (!file.startsWith(folder)) {
      throw outside(name);
    }
    Files.createDirectories(file.resolveSibling(""));
    MessageDigest digest = Hashes.sha256();
    try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
      // The sizes that an archive states may be false, so the bytes are counted.
      byte[] buffer = new byte[16384];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes += count;
        if (bytes > limits.unpacked()) {
          throw Refusal.of(title + " unpacks to more than " + Limits.size(limits.unpacked()), HINT);
        }
        out.write(buffer, 0, count);
      }
    }
    sums.put(name, Sha256.of(digest));
  }
}
