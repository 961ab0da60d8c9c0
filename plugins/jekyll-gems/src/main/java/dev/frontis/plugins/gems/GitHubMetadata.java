package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The gem jekyll-github-metadata: gives templates {@code site.github}, and the site a title and an
 * address if it has none.
 */
public final class GitHubMetadata implements ConfigHook {
  @Override
  public String name() {
    return "github";
  }

  @Override
  public Map<String, ?> configure(Context context) {
    if (!context.features().contains("jekyll-github-metadata")) {
      return Map.of();
    }
    Map<String, Object> github = GitHubRepository.metadata(context);
    Map<String, Object> values = new LinkedHashMap<>(Map.of("github", github));
    if (github.get("repository_name") instanceof String name) {
      FrontMatter config = context.config();
      if (config.get("title") == null && config.get("name") == null) {
        boolean user = Loose.flag(github.get("is_user_page"), false);
        values.put("title", user ? Loose.text(github.get("owner_name"), name) : name);
      }
      if (context.environment().equals("production")) {
        addAddress(GitHubRepository.address(context, github), config, values);
      }
    }
    return values;
  }

  /** Gives the site the address at which GitHub Pages publishes it, as far as it sets none. */
  private static void addAddress(
      GitHubRepository.Address address, FrontMatter config, Map<String, Object> values) {
    if (Loose.text(config.get("url"), "").isEmpty()) {
      values.put("url", address.host());
    }
    if (config.get("baseurl") == null || "/".equals(config.get("baseurl"))) {
      values.put("baseurl", address.basePath());
    }
  }
}
