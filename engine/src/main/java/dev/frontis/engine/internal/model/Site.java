package dev.frontis.engine.internal.model;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import java.util.List;
import java.util.Map;

/**
 * Everything that is rendered or copied.
 *
 * @param resources in the order in which they render: each collection in its order, then pages,
 *     then from {@code firstGenerated} on those that generators added
 * @param layouts by name, which is the path in the layouts folder less the extension
 * @param themeFiles the names that messages give the resources that came from the theme, by path
 * @param skipped a line for each source file that was left out
 */
public record Site(
    List<Resource> resources,
    int firstGenerated,
    List<CopiedFile> files,
    Map<String, Page> layouts,
    FrontMatter data,
    Map<String, String> themeFiles,
    List<String> skipped) {

  /** Follows the path in a line of {@code skipped}, for what a bare folder does not publish. */
  public static final String LEFT_OUT = ": left out, since ";

  public Site withSkipped(List<String> lines) {
    return new Site(resources, firstGenerated, files, layouts, data, themeFiles, lines);
  }

  public Site withResources(List<Resource> resources, int firstGenerated) {
    return new Site(resources, firstGenerated, files, layouts, data, themeFiles, skipped);
  }

  public Site withFiles(List<CopiedFile> files) {
    return new Site(resources, firstGenerated, files, layouts, data, themeFiles, skipped);
  }

  /** Returns the name that messages give the file of a resource. */
  public String shown(Resource resource, Settings settings) {
    String themed = themeFiles.get(resource.path());
    return themed != null ? themed : settings.shown(resource.path());
  }
}
