package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Hashes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.SortedMap;

/** Checksums, as lower-case hexadecimal. */
final class Sha256 {
  private Sha256() {}

  static String of(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns the SHA-256 of what {@code sha256sum} prints for files, given their sums by name. */
  static String ofAll(SortedMap<String, String> sums) {
    MessageDigest digest = Hashes.sha256();
    sums.forEach((name, sum) -> digest.update((sum + "  " + name + "\n").getBytes(UTF_8)));
    return of(digest);
  }

  static String of(Path file) throws IOException {
    MessageDigest digest = Hashes.sha256();
    Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return of(digest);
  }
}
