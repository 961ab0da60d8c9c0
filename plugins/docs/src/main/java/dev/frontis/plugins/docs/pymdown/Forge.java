package dev.frontis.plugins.docs.pymdown;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A site that hosts repositories or people, as magiclink knows it.
 *
 * @param name the one by which a shorthand and a class call it
 * @param type "github", "gitlab", "bitbucket" or "social"
 * @param url with no slash at the end
 */
record Forge(String name, String label, String type, String url) {
  /** What a link leads to. Its name is that of its label among the options. */
  enum Kind {
    ISSUE("Issue", "issue", "#"),
    PULL("Pull Request", "pull", "!"),
    DISCUSS("Discussion", "discussion", "?"),
    COMMIT("Commit", "commit", "@"),
    COMPARE("Compare", "compare", "@"),
    REPOSITORY("Repository", "repository", ""),
    MENTION("User", "mention", "");

    final String label;
    final String type;
    final String sign;

    Kind(String label, String type, String sign) {
      this.label = label;
      this.type = type;
      this.sign = sign;
    }
  }

  static Map<String, Forge> all(Options options) {
    Map<String, Forge> all = new LinkedHashMap<>();
    all.put("github", new Forge("github", "GitHub", "github", "https://github.com"));
    all.put("gitlab", new Forge("gitlab", "GitLab", "gitlab", "https://gitlab.com"));
    all.put("bitbucket", new Forge("bitbucket", "Bitbucket", "bitbucket", "https://bitbucket.org"));
    all.put("twitter", new Forge("twitter", "Twitter", "social", "https://twitter.com"));
    all.put("x", new Forge("x", "X", "social", "https://x.com"));
    for (String name : options.map("custom").values().keySet()) {
      Options own = options.map("custom").map(name);
      String host = own.text("host", "").toLowerCase(Locale.ROOT).replaceFirst("/+$", "");
      all.putIfAbsent(name, new Forge(name, own.text("label", name), own.text("type", ""), host));
    }
    return all;
  }

  boolean isSocial() {
    return type.equals("social");
  }

  int hashLength() {
    return type.equals("gitlab") ? 8 : 7;
  }

  /**
   * Returns what stands between a repository's address and a number or hash, or "" if nothing can.
   */
  String path(Kind kind) {
    boolean gitlab = type.equals("gitlab");
    boolean bitbucket = type.equals("bitbucket");
    String start = gitlab ? "/-/" : "/";
    return switch (kind) {
      case ISSUE -> start + "issues/";
      case PULL -> gitlab ? "/-/merge_requests/" : bitbucket ? "/pull-requests/" : "/pull/";
      case DISCUSS -> type.equals("github") ? "/discussions/" : "";
      case COMMIT -> bitbucket ? "/commits/commit/" : start + "commit/";
      case COMPARE -> bitbucket ? "/branches/commits/" : start + "compare/";
      case REPOSITORY, MENTION -> "";
    };
  }

  /** Returns the first names of a path that are the forge's own pages, and no users. */
  String[] ownPages() {
    String names =
        switch (type) {
          case "github" -> "issues marketplace notifications pull settings sponsors support";
          case "gitlab" -> "- dashboard explore help projects";
          case "bitbucket" -> "account dashboard plans repo support";
          default -> "bookmarks home i messages";
        };
    return names.split(" ", -1);
  }
}
