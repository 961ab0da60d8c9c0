package dev.frontis.plugins.gems;

import dev.frontis.api.git.Checkout;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code site.github}, as far as the config and the git remote tell, with no network. */
final class GitHubRepository {
  private static final Pattern ORIGIN =
      Pattern.compile("\\S*github\\.com[:/]([^/\\s]+/\\S+?)(?:\\.git)?/?");

  private GitHubRepository() {}

  static Map<String, Object> metadata(Context context) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("hostname", "github.com");
    values.put("pages_hostname", "github.io");
    values.put("environment", context.environment());
    // Only GitHub's API knows these; as lists, templates can still sort and count them.
    for (String key :
        List.of("public_repositories", "organization_members", "contributors", "releases")) {
      values.put(key, List.of());
    }
    Optional<Checkout> checkout = Checkout.around(context.source());
    values.put("source", source(checkout, context.source()));
    String nwo =
        System.getenv()
            .getOrDefault("PAGES_REPO_NWO", Loose.text(context.config().get("repository"), ""));
    Matcher origin = ORIGIN.matcher(checkout.map(Checkout::origin).orElse(""));
    nwo = nwo.isEmpty() && origin.matches() ? origin.group(1) : nwo;
    int slash = nwo.indexOf('/');
    if (slash > 0) {
      String owner = nwo.substring(0, slash);
      String name = nwo.substring(slash + 1);
      String url = "https://github.com/" + nwo;
      boolean user = isUserSite(owner, name);
      values.put("repository_nwo", nwo);
      values.put("repository_name", name);
      values.put("project_title", name);
      values.put("repository_url", url);
      values.put("owner_name", owner);
      values.put("owner_url", "https://github.com/" + owner);
      values.put("owner_gravatar_url", "https://github.com/" + owner + ".png");
      values.put("clone_url", url + ".git");
      values.put("issues_url", url + "/issues");
      values.put("releases_url", url + "/releases");
      values.put("wiki_url", url + "/wiki");
      values.put("zip_url", url + "/zipball/HEAD");
      values.put("tar_url", url + "/tarball/HEAD");
      values.put("is_user_page", user);
      values.put("is_project_page", !user);
      Address address = address(context, values);
      values.put("baseurl", address.basePath());
      values.put("url", address.host() + address.basePath());
    }
    String host = Loose.text(context.config().get("url"), "");
    if (!host.isEmpty()) {
      String basePath = context.basePath();
      values.put("baseurl", basePath);
      values.put("url", host.replaceFirst("/$", "") + basePath);
    }
    return Loose.merge(values, Loose.map(context.config().get("github")));
  }

  /** Where GitHub Pages publishes a repository: a scheme and host, and "" or a path. */
  record Address(String host, String basePath) {}

  /** A file CNAME gives the site a domain of its own. */
  static Address address(Context context, Map<String, Object> github) {
    String owner = Loose.text(github.get("owner_name"), "");
    String name = Loose.text(github.get("repository_name"), "");
    String domain = context.read("CNAME").map(file -> file.text().strip()).orElse("");
    if (domain.matches("[\\w-]+(\\.[\\w-]+)+")) {
      return new Address("https://" + domain, "");
    }
    return new Address(
        "https://" + owner.toLowerCase(Locale.ROOT) + ".github.io",
        isUserSite(owner, name) ? "" : "/" + name);
  }

  private static boolean isUserSite(String owner, String name) {
    return name.equalsIgnoreCase(owner + ".github.io")
        || name.equalsIgnoreCase(owner + ".github.com");
  }

  /** Returns the branch that is checked out, and the folder of the source in it. */
  private static Map<String, Object> source(Optional<Checkout> checkout, Path source) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("branch", checkout.map(Checkout::branch).filter(it -> !it.isEmpty()).orElse("main"));
    values.put("path", "/" + checkout.map(it -> Names.of(it.top().relativize(source))).orElse(""));
    return values;
  }
}
