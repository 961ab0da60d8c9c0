package dev.frontis.api.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a link leads, worked out as a browser does: java.net.URI refuses spaces and much else that
 * pages hold.
 *
 * @param host in lower case, "" for the page's own, or the scheme if it is not HTTP
 * @param path from the host's root, still percent-encoded
 * @param fragment what follows "#", or ""
 */
public record Address(String host, String path, String fragment) {
  private static final Pattern PARTS =
      Pattern.compile("(?s)(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)[^#]*#?(.*)");

  /** Returns where a link leads from a page at this address. No text is an error. */
  public Address resolve(String link) {
    Matcher parts = PARTS.matcher(link.strip().replaceAll("[\t\r\n]", ""));
    if (!parts.matches()) {
      throw new IllegalStateException("every part of the pattern is optional");
    }
    String scheme = parts.group(1) == null ? "http" : parts.group(1).toLowerCase(Locale.ROOT);
    String written = parts.group(3).replace('\\', '/');
    if (!scheme.equals("http") && !scheme.equals("https")) {
      return new Address(scheme + ":", written, "");
    }
    if (parts.group(2) != null) {
      String other = parts.group(2).toLowerCase(Locale.ROOT);
      return new Address(other, withoutDots(written.isEmpty() ? "/" : written), parts.group(4));
    }
    String folder = written.startsWith("/") ? "" : Urls.folder(path);
    return new Address(
        host, written.isEmpty() ? path : withoutDots(folder + written), parts.group(4));
  }

  /** Returns the path without its percent-encoding. */
  public String decodedPath() {
    return Urls.decode(path);
  }

  private static String withoutDots(String path) {
    List<String> names = new ArrayList<>();
    String[] parts = path.split("/", -1);
    for (int i = 1; i < parts.length; i++) {
      boolean up = parts[i].equals("..");
      if (up && !names.isEmpty()) {
        names.remove(names.size() - 1);
      }
      if (!up && !parts[i].equals(".")) {
        names.add(parts[i]);
      } else if (i == parts.length - 1) {
        names.add("");
      }
    }
    return "/" + String.join("/", names);
  }
}
