package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a kind of site puts its pages: permalinks, slugs, link targets and output files. */
public interface UrlRules {
  /**
   * Returns the permalinks of one build, or throws if the config names a style that there is not.
   */
  Permalinks permalinks(Settings settings, Permalinks.Plugged plugged);

  /** Returns the mode of the {@code slugify} filter when it is given none. */
  String slugMode(Config config);

  /**
   * Returns whether a file's last extension only names its template language, as in a.json.liquid.
   */
  boolean namesTemplateLanguage(String path);

  /** Returns the source paths by which links may name a resource; none if it cannot be linked. */
  List<String> linkNames(Resource resource);

  /** Returns whether an address in a text is read from the page's URL before its source file. */
  default boolean startsAtUrl(String written, String source, String text, Settings settings) {
    return false;
  }

  /**
   * Returns the file to which a resource is written, from the destination.
   *
   * @param suffix the extension of what its source becomes, with the dot
   */
  String outputPath(Resource resource, String suffix, boolean generated, Settings settings);

  /** Returns the file for a URL as a static host would find it. */
  static String usualPath(String url, String suffix) {
    String path = Urls.tidy(Urls.decode(url)).substring(1);
    if (path.isEmpty() || path.endsWith("/")) {
      return path + "index.html";
    }
    return Names.file(path).contains(".") ? path : path + suffix;
  }

  /** Returns the words for two outputs that have one path. */
  static String bothAt(Output earlier) {
    return "this and " + earlier.source() + " are both written to " + earlier.path();
  }

  /**
   * Returns what to report when two outputs have one path, or null if that is as it should be.
   *
   * @param wins whether the later one is written
   */
  @Nullable Diagnostic collision(Output earlier, Output later, boolean wins);
}
