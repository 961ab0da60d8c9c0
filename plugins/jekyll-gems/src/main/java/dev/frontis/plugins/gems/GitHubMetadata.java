package dev.frontis.plugins.gems;

import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import java.util.Map;

/** The gem jekyll-github-metadata: gives templates {@code site.github}. */
public final class GitHubMetadata implements ConfigHook {
  /** Creates the hook, as pf4j does. */
  public GitHubMetadata() {}

  @Override
  public String name() {
    return "github";
  }

  @Override
  public Map<String, ?> configure(Context context) {
    return context.features().contains("jekyll-github-metadata")
        ? Map.of("github", GitHubRepository.metadata(context))
        : Map.of();
  }
}
