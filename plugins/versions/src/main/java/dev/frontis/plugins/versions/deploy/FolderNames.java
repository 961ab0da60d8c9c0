package dev.frontis.plugins.versions.deploy;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Says which names a version, an alias or a folder of the prefix may have. */
final class FolderNames {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._+@-]{0,99}");
  private static final Pattern DEVICE = Pattern.compile("(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
  private static final Set<String> RESERVED =
      Set.of(VersionList.FILE, "index.html", "404.html", "cname", ".nojekyll", ".git", ".", "..");

  private FolderNames() {}

  /** Returns whether a name is one folder, and none of the branch's own files. */
  static boolean isHarmless(String name) {
    return !RESERVED.contains(name.toLowerCase(Locale.ROOT))
        && !name.isEmpty()
        && name.chars().noneMatch(c -> c == '/' || c == '\\' || c < ' ');
  }

  /** Refuses a new name that would not serve in an address, or as a folder on every system. */
  static void requirePlain(String name, String role) {
    if (!isHarmless(name)
        || !PLAIN.matcher(name).matches()
        || name.endsWith(".")
        || DEVICE.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
      throw Refusal.of(
          "\"" + name + "\" cannot be the name of " + role,
          "it becomes a folder beside index.html, so use letters, digits and . _ + -, as in 2.0");
    }
  }
}
