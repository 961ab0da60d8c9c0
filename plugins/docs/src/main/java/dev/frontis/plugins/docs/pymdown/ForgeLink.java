package dev.frontis.plugins.docs.pymdown;

import dev.frontis.plugins.docs.pymdown.Forge.Kind;
import java.util.Locale;

/**
 * A link to a user, a repository or something in one, with the short words that magiclink gives it.
 *
 * @param value a number, a hash, or two hashes with three dots between them
 */
record ForgeLink(Forge forge, Kind kind, String user, String repo, String value) {
  String href() {
    String target =
        kind == Kind.COMPARE && forge.type().equals("bitbucket")
            ? value.replace("...", "..") + "#diff"
            : value;
    return forge.url() + "/" + place() + forge.path(kind) + target;
  }

  String classes() {
    return "magiclink magiclink-" + forge.name() + " magiclink-" + kind.type;
  }

  String title(Options options) {
    String label = options.map("labels").text(kind.name().toLowerCase(Locale.ROOT), kind.label);
    String more = value.isEmpty() ? "" : (isHash() ? "@" : " #") + shortValue();
    return forge.label() + " " + label + ": " + place() + more;
  }

  /** Returns the words, which leave out the user and the repository that the site is about. */
  String text(Options options) {
    if (value.isEmpty()) {
      return (kind == Kind.MENTION ? "@" : "") + place();
    }
    String sign = !isHash() && options.flag("normalize_issue_symbols", false) ? "#" : kind.sign;
    boolean ownUser =
        forge.name().equals(options.text("provider", "github"))
            && user.equals(options.text("user", ""));
    if (ownUser && repo.equals(options.text("repo", ""))) {
      return (isHash() ? "" : sign) + shortValue();
    }
    return (ownUser ? repo : place()) + sign + shortValue();
  }

  private String place() {
    return repo.isEmpty() ? user : user + "/" + repo;
  }

  private boolean isHash() {
    return kind == Kind.COMMIT || kind == Kind.COMPARE;
  }

  private String shortValue() {
    return isHash()
        ? value.replaceAll("([\\da-fA-F]{" + forge.hashLength() + "})[\\da-fA-F]++", "$1")
        : value;
  }
}
