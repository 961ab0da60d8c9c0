package dev.frontis.gemfile.internal;

import java.util.List;
import java.util.Locale;

/**
 * Where a gem comes from. It never holds a login, so it may be shown and recorded.
 *
 * @param address a host's URL with no slash at its end, OWNER/NAME@REF on GitHub, or else ""
 */
public record GemSource(Kind kind, String address) {
  public static final GemSource PUBLIC = new GemSource(Kind.HOST, "https://rubygems.org");
  public static final GemSource ELSEWHERE = new GemSource(Kind.ELSEWHERE, "");
  public static final GemSource UNKNOWN = new GemSource(Kind.UNKNOWN, "");

  /** The kinds of source. */
  public enum Kind {
    /** A server of gems. */
    HOST,
    /** A repository on GitHub. */
    GITHUB,
    /** A folder, or any other repository. */
    ELSEWHERE,
    /** One that only running the Gemfile would tell. */
    UNKNOWN
  }

  /** Returns the server at a URL. */
  public static GemSource host(String url) {
    String lower = url.toLowerCase(Locale.ROOT);
    if (!lower.startsWith("http://") && !lower.startsWith("https://")) {
      return lower.startsWith("file:") ? ELSEWHERE : UNKNOWN;
    }
    int start = url.indexOf("//") + 2;
    String login = login(url);
    String rest = trimmed(url.substring(Math.max(start, url.lastIndexOf('@') + 1)));
    // A slash before the "@" leaves it open where the password ends and the host starts.
    if (login.contains("/") || rest.contains("?") || rest.contains("#") || rest.isEmpty()) {
      return UNKNOWN;
    }
    int path = (rest + "/").indexOf('/');
    String name = rest.substring(0, path).toLowerCase(Locale.ROOT);
    if (path == rest.length()
        && List.of("rubygems.org", "www.rubygems.org", "index.rubygems.org").contains(name)) {
      return PUBLIC;
    }
    return new GemSource(Kind.HOST, lower.substring(0, start) + name + rest.substring(path));
  }

  /** Returns the USER:PASSWORD or the token in a URL, or "". */
  static String login(String url) {
    int start = url.indexOf("//") + 2;
    return url.lastIndexOf('@') < start ? "" : url.substring(start, url.lastIndexOf('@'));
  }

  /** Returns the repository at a URL, or at an address such as "git@github.com:owner/name.git". */
  static GemSource repository(String url, String ref) {
    String rest = url.substring(url.contains("://") ? url.indexOf("://") + 3 : 0);
    int path = (rest + "/").indexOf('/');
    rest = trimmed(rest.substring(rest.lastIndexOf('@', path) + 1));
    rest = rest.endsWith(".git") ? rest.substring(0, rest.length() - ".git".length()) : rest;
    String[] parts = rest.replace(':', '/').split("/", -1);
    boolean onGitHub =
        parts.length == 3
            && url.contains(":")
            && List.of("github.com", "www.github.com").contains(parts[0].toLowerCase(Locale.ROOT));
    return onGitHub ? new GemSource(Kind.GITHUB, parts[1] + "/" + parts[2] + "@" + ref) : ELSEWHERE;
  }

  private static String trimmed(String url) {
    int end = url.length();
    while (end > 0 && url.charAt(end - 1) == '/') {
      end--;
    }
    return url.substring(0, end);
  }

  /** Returns whether this is a server other than the public one. */
  public boolean isPrivateHost() {
    return kind == Kind.HOST && !equals(PUBLIC);
  }

  /** Returns whether both are one server, or refs of one repository. */
  public boolean isSamePlace(GemSource other) {
    return kind == other.kind
        && address.split("@", 2)[0].equalsIgnoreCase(other.address.split("@", 2)[0]);
  }

  // Written out, since a record's own methods cost a short build some milliseconds to link.
  @Override
  public boolean equals(Object other) {
    return other instanceof GemSource that && kind == that.kind && address.equals(that.address);
  }

  @Override
  public int hashCode() {
    return address.hashCode();
  }
}
