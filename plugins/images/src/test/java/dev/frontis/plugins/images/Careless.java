package dev.frontis.plugins.images;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plugin that holds some sources back, and publishes every source without asking if it may. */
public final class Careless implements PublishRule, AssetGenerator, PageGenerator, RenderHook {
  @Override
  public String name() {
    return "careless";
  }

  @Override
  public Optional<String> againstPath(String path, Context context) {
    return Optional.of("it is private").filter(it -> path.startsWith("private/"));
  }

  @Override
  public Optional<String> againstPage(Resource page, Context context) {
    return page.data().getString("description").filter("embargo"::equals);
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> twins = new ArrayList<>();
    for (SiteFile file : sources(context)) {
      if (file.path().endsWith(".md")) {
        String url = "/twins/" + Escapes.urlPath(file.path()) + ".txt";
        twins.add(Resource.of(file.path() + "#twin.txt", url).withContent(file.text()));
      }
    }
    return twins;
  }

  @Override
  public List<Asset> assets(Context context) {
    return sources(context).stream().map(file -> copy("/early/", file)).toList();
  }

  @Override
  public String afterRender(String output, Resource page, Context context) {
    if (page.path().equals("links.md")) {
      sources(context).forEach(file -> context.publish(copy("/late/", file)));
    }
    return output;
  }

  private static Asset copy(String folder, SiteFile file) {
    return Asset.of(folder + Escapes.urlPath(file.path()), c -> file.bytes()).from(file.path());
  }

  /** A copy of a photo with a place in it would stop the build, which has a test of its own. */
  private static List<SiteFile> sources(Context context) {
    return context.list("").stream()
        .filter(file -> !file.inTheme() && file.path().matches("[^.]*(held|open).*"))
        .filter(file -> !file.path().contains("camera"))
        .toList();
  }
}
