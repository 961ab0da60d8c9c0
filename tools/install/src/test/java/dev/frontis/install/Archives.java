package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Hashes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Makes gems and ZIP files of paths and texts. A text that starts with "->" makes a link. */
final class Archives {
  private Archives() {}

  static byte[] gem(String metadata, String... files) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(data)) {
      for (int i = 0; i < files.length; i += 2) {
        if (files[i + 1].startsWith("->")) {
          TarArchiveEntry link = new TarArchiveEntry(files[i], TarConstants.LF_SYMLINK);
          link.setLinkName(files[i + 1].substring(2));
          tar.putArchiveEntry(link);
          tar.closeArchiveEntry();
        } else {
          add(tar, files[i], files[i + 1].getBytes(UTF_8));
        }
      }
    }
    ByteArrayOutputStream gem = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(gem)) {
      add(
          tar,
          "metadata.gz",
          gzip(("--- !ruby/object:Gem::Specification\n" + metadata).getBytes(UTF_8)));
      add(tar, "data.tar.gz", gzip(data.toByteArray()));
    }
    return gem.toByteArray();
  }

  /** Returns an item of a gem's "dependencies", as RubyGems writes it. */
  static String dependency(String name, String type, String operator, String version) {
    return """
        - !ruby/object:Gem::Dependency
          name: %s
          requirement: !ruby/object:Gem::Requirement
            requirements:
            - - "%s"
              - !ruby/object:Gem::Version
                version: '%s'
          type: :%s
        """
        .formatted(name, operator, version, type);
  }

  static byte[] zip(String comment, String... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.setComment(comment);
      for (int i = 0; i < files.length; i += 2) {
        ZipArchiveEntry entry = new ZipArchiveEntry(files[i]);
        entry.setUnixMode(files[i + 1].startsWith("->") ? 0120777 : 0100644);
        zip.putArchiveEntry(entry);
        zip.write(files[i + 1].replaceFirst("^->", "").getBytes(UTF_8));
        zip.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(Hashes.sha256().digest(bytes));
  }

  private static void add(TarArchiveOutputStream tar, String name, byte[] bytes)
      throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry(name, true);
    entry.setSize(bytes.length);
    tar.putArchiveEntry(entry);
    tar.write(bytes);
    tar.closeArchiveEntry();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
