package dev.frontis.engine.internal.render.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.support.Loose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code site.github}, as far as the config and the git remote tell, with no network. */
final class GitHub {
  private static final Pattern ORIGIN =
      Pattern.compile(
          "\\[remote \"origin\"\\][^\\[]*?url\\s*=\\s*\\S*github\\.com[:/]([^/\\s]+/\\S+?)(?:\\.git)?/?\\s");

  private GitHub() {}

  static Map<String, Object> metadata(Settings settings) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("hostname", "github.com");
    values.put("pages_hostname", "github.io");
    values.put("environment", settings.environment());
    String nwo =
        System.getenv().getOrDefault("PAGES_REPO_NWO", settings.config().text("repository"));
    nwo = nwo.isEmpty() ? origin(settings.places().site()) : nwo;
    int slash = nwo.indexOf('/');
    if (slash > 0) {
      String owner = nwo.substring(0, slash);
      String name = nwo.substring(slash + 1);
      String url = "https://github.com/" + nwo;
      boolean user = name.equalsIgnoreCase(owner + ".github.io");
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
      values.put("baseurl", user ? "" : "/" + name);
      values.put("url", "https://" + owner + ".github.io" + (user ? "" : "/" + name));
    }
    if (!settings.url().isEmpty()) {
      values.put("baseurl", settings.basePath());
      values.put("url", settings.url().replaceFirst("/$", "") + settings.basePath());
    }
    return Loose.merge(values, settings.config().map("github"));
  }

  /** Returns "owner/name" from the checkout that holds the site, or "". */
  private static String origin(Path site) {
    for (Path folder = site; folder != null; folder = folder.getParent()) {
      Path config = folder.resolve(".git/config");
      try {
        if (Files.isRegularFile(config)) {
          Matcher origin = ORIGIN.matcher(new String(Files.readAllBytes(config), UTF_8) + "\n");
          return origin.find() ? origin.group(1) : "";
        }
      } catch (IOException e) {
        return "";
      }
    }
    return "";
  }
}
