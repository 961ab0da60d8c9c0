package dev.frontis.api.text;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a path that has "/" between its names. */
public final class Names {
  private Names() {}

  /** Returns a path of the file system with "/" between its names, on every system. */
  public static String of(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** Returns the last name: "b.md" of "a/b.md". */
  public static String file(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns all before the last name: "a" of "a/b.md", "" of "b.md". */
  public static String folder(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
  }

  /** Returns the extension as written, with its dot, or "": ".md" of "a/b.md". */
  public static String suffix(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(dot) : "";
  }

  /** Returns the extension in lower case, without its dot, or "". */
  public static String extension(String path) {
    String suffix = suffix(path);
    return suffix.isEmpty() ? "" : suffix.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Returns the path without its extension: "a/b" of "a/b.md". */
  public static String withoutSuffix(String path) {
    return path.substring(0, path.length() - suffix(path).length());
  }

  /** Returns the last name without its extension: "b" of "a/b.md". */
  public static String stem(String path) {
    return file(withoutSuffix(path));
  }

  /** Joins two paths, either of which may be empty. */
  public static String join(String folder, String name) {
    return folder.isEmpty() || name.isEmpty() ? folder + name : folder + "/" + name;
  }

  /** Returns whether {@code path} is {@code folder} or lies under it; "" holds everything. */
  public static boolean isWithin(String path, String folder) {
    return folder.isEmpty()
        || (path.startsWith(folder)
            && (path.length() == folder.length() || path.charAt(folder.length()) == '/'));
  }

  /**
   * Returns the path without empty names, "." and "..", and with no slash at either end. One that
   * climbs above its start begins with "..".
   */
  public static String normalize(String path) {
    StringBuilder out = new StringBuilder(path.length());
    int climbed = 0;
    for (String name : path.split("/", -1)) {
      if (name.equals("..") && out.length() == 0) {
        climbed++;
      } else if (name.equals("..")) {
        out.setLength(Math.max(out.lastIndexOf("/"), 0));
      } else if (!name.isEmpty() && !name.equals(".")) {
        out.append(out.length() == 0 ? "" : "/").append(name);
      }
    }
    return climbed == 0 ? out.toString() : join("../".repeat(climbed - 1) + "..", out.toString());
  }

  /** Returns whether a {@link #normalize normalized} path leaves the folder that it starts in. */
  public static boolean climbs(String normalized) {
    return isWithin(normalized, "..");
  }

  /** Returns whether a file of this name is a web page. */
  public static boolean isHtml(String path) {
    String extension = extension(path);
    return extension.equals("html") || extension.equals("htm") || extension.equals("xhtml");
  }
}
