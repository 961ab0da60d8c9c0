package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.git.Checkout;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the project's files can be read and edited on the web.
 *
 * @param url the repository's home page, with no slash at the end
 */
record Repository(String url, Host host, String branch) {
  /** The scheme, the host, the port and the path of a remote. A user and password are left out. */
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?:([a-z+]+)://)?(?:[^/]*@)?([\\w.-]+)(:\\d+(?=/))?[:/]/?([^?#\\s]+?)(?:\\.git)?/*");

  /** The kinds of host, with what each puts between the repository and the branch. */
  enum Host {
    GITHUB("/blob/", "/tree/", "/edit/", ""),
    GITLAB("/-/blob/", "/-/tree/", "/-/edit/", ""),
    BITBUCKET("/src/", "/src/", "/src/", "?mode=edit"),
    GITEA("/src/branch/", "/src/branch/", "/_edit/", "");

    private final String file;
    private final String folder;
    private final String edit;
    private final String editQuery;

    Host(String file, String folder, String edit, String editQuery) {
      this.file = file;
      this.folder = folder;
      this.edit = edit;
      this.editQuery = editQuery;
    }

    static @Nullable Host named(String name) {
      for (Host host : values()) {
        if (name.contains(host.name().toLowerCase(Locale.ROOT))) {
          return host;
        }
      }
      return name.contains("codeberg") || name.contains("forgejo") ? GITEA : null;
    }
  }

  /** Returns the repository that the config or else the checkout names, or null. */
  static @Nullable Repository of(Context context, @Nullable Checkout checkout) {
    Map<String, Object> settings = Loose.map(context.config().get("git"));
    String written = Loose.orEmpty(settings.get("url"));
    String onGitHub = Loose.text(context.config().get("repository"), "");
    String remote = written;
    if (remote.isEmpty() && onGitHub.matches("[\\w-]+/[\\w.-]+")) {
      remote = "https://github.com/" + onGitHub;
    } else if (remote.isEmpty() && checkout != null) {
      remote = checkout.origin();
    }
    if (remote.isEmpty()) {
      return null;
    }
    Matcher parts = REMOTE.matcher(remote);
    if (!parts.matches() || (!written.isEmpty() && !written.matches("https?://.*"))) {
      if (!written.isEmpty()) {
        Diagnostic problem =
            Diagnostic.error("\"git.url\" must be the web address of a repository")
                .withHint("write it as https://example.org/owner/name");
        context.report(context.atSetting("git.url", problem));
      }
      return null;
    }
    boolean web = "http".equals(parts.group(1)) || "https".equals(parts.group(1));
    // An alias for SSH, such as "github-work", is no address on the web.
    Host host = parts.group(2).contains(".") ? Host.named(parts.group(2)) : null;
    if (host == null && written.isEmpty()) {
      return null;
    }
    String name = web ? parts.group(2) : withoutAlias(parts.group(2));
    String port = web ? Loose.orEmpty(parts.group(3)) : "";
    Object own = checkout == null ? "" : Loose.first(checkout.branch(), checkout.defaultBranch());
    String branch = Loose.orEmpty(Loose.first(settings.get("branch"), own, "main"));
    return new Repository(
        (web ? parts.group(1) : "https") + "://" + name + port + "/" + parts.group(4),
        host == null ? Host.GITHUB : host,
        branch);
  }

  /** Returns "github.com" for "ssh.github.com" and for the common alias "github.com-work". */
  private static String withoutAlias(String name) {
    return name.replaceFirst("^(alt)?ssh\\.", "").replaceFirst("(\\.(com|org))-[\\w-]+$", "$1");
  }

  /** Returns the page that shows a file or a folder, given by its path from the project's top. */
  String view(String path, boolean isFolder) {
    return at(isFolder ? host.folder : host.file, path);
  }

  /** Returns the page on which a file is edited. */
  String edit(String path) {
    return at(host.edit, path) + host.editQuery;
  }

  private String at(String action, String path) {
    return url + action + Escapes.urlPath(path.isEmpty() ? branch : branch + "/" + path);
  }
}
