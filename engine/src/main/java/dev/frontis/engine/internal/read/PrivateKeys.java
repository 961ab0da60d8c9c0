package dev.frontis.engine.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the private keys that a build would publish. No line is given, so that none is printed. */
final class PrivateKeys {
  private static final int BYTES_READ = 1 << 15;
  private static final String HINT =
      "move it out of the site or list it under \"exclude\"; replace a key that was published";

  private PrivateKeys() {}

  static void report(Site site, Settings settings, SourceReader reader, Problems problems) {
    List<SourceFile> files = new ArrayList<>();
    for (CopiedFile file : site.files()) {
      if (file.hasOutput()
          && file.file() instanceof SourceFile.OnDisk
          && !FileKinds.isMedia(file.file().path())) {
        files.add(file.file());
      }
    }
    List<String> found = new ArrayList<>();
    List<Boolean> verdicts = Parallel.map(files, reader::holdsPrivateKey);
    for (int i = 0; i < files.size(); i++) {
      if (verdicts.get(i)) {
        found.add(files.get(i).shown());
      }
    }
    for (Resource page : site.resources()) {
      if (page.hasOutput() && isIn(page.content(), true)) {
        found.add(site.shown(page, settings));
      }
    }
    for (String file : found) {
      problems.add(
          Diagnostic.warning("this file is published, and holds a private key")
              .in(file)
              .withHint(HINT));
    }
  }

  static boolean isIn(SourceFile file) {
    String text = new String(file.head(BYTES_READ), ISO_8859_1);
    String extension = Names.extension(file.path());
    return isKeyStore(text)
        || text.startsWith("PuTTY-User-Key-File-")
        || isIn(text, List.of("html", "htm", "md", "markdown", "js").contains(extension));
  }

  /** Looks for a key entry of a Java key store, and for the key bag of a PKCS #12 file. */
  private static boolean isKeyStore(String bytes) {
    boolean java =
        bytes.startsWith("\u00fe\u00ed\u00fe\u00ed")
            || bytes.startsWith("\u00ce\u00ce\u00ce\u00ce");
    return java
        ? bytes.startsWith("\0\0\0\1", 12)
        : bytes.startsWith("0") && bytes.contains("*\u0086H\u0086\u00f7\r\1\14\n\1\2");
  }

  /** The word has seven capitals in a row, so a look at every seventh character finds it. */
  private static boolean saysPrivate(String text) {
    for (int at = 6; at < text.length(); at += 7) {
      char c = text.charAt(at);
      int place = c >= 'A' && c <= 'Z' ? "PRIVATE".indexOf(c) : -1;
      if (place >= 0 && text.startsWith("PRIVATE KEY", at - place)) {
        return true;
      }
    }
    return false;
  }

  /** In {@code prose} only a whole key counts, since a guide may show how one begins and ends. */
  private static boolean isIn(String text, boolean prose) {
    if (!saysPrivate(text)) {
      return false;
    }
    Matcher key =
        Pattern.compile("-----BEGIN [A-Z0-9 ]*PRIVATE KEY(?: BLOCK)?-----(?:\\r?\\n|\\\\[rn])")
            .matcher(text);
    while (key.find()) {
      int end = text.indexOf("-----END", key.end());
      String body = end < 0 ? "" : text.substring(key.end(), end).replaceAll("\\\\[rn]|\\s", "");
      if (!prose || body.matches("[A-Za-z0-9+/=]{60,}+")) {
        return true;
      }
    }
    return false;
  }
}
