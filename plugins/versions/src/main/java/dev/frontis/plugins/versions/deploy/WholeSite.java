package dev.frontis.plugins.versions.deploy;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Publishes a site that has no versions, in place of all that the branch holds. */
final class WholeSite implements Change {
  private final boolean replace;
  private final Entry site;

  WholeSite(DeploySettings settings, Trees trees, Scratch scratch, Deployment.FrontEnd frontEnd)
      throws IOException {
    replace = settings.request().replace();
    Map<String, Object> overrides =
        settings.prefix().isEmpty()
            ? Map.of()
            : Map.of("base_path", settings.servedAt(new VersionList(List.of())));
    site = trees.copy(scratch.build(overrides, frontEnd));
  }

  @Override
  public String summary() {
    return "Publish the site";
  }

  @Override
  public List<String> apply(Contents contents) {
    String list = replace ? null : contents.versionsLostTo(site).orElse(null);
    if (list != null) {
      throw Refusal.of(
          "the branch holds versions, listed in " + list + ", which one site would replace",
          "publish a version with --as VERSION, or add --replace to remove them all");
    }
    contents.replaceWith(site);
    contents.markAsBuilt();
    return List.of();
  }
}
