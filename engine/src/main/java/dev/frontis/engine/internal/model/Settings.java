package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the later steps know of options and config.
 *
 * @param root the site's folder, which holds its config
 * @param layers the source folder, then the theme if there is one: the first to have a file wins
 * @param features the optional features that the site asks for, in the order in which they load
 * @param inEffect those of them that something supplies, and those that the conventions imply
 * @param url the site's address, or ""; it ends in a slash only where the conventions keep one
 * @param basePath "" or a percent-encoded path that starts with a slash and does not end in one
 */
public record Settings(
    ResourceRules resourceRules,
    UrlRules urlRules,
    Config config,
    Places places,
    DiskFolder root,
    DiskFolder source,
    List<Folder> layers,
    Map<String, Collection> collections,
    List<Taxonomy> taxonomies,
    Set<String> features,
    Set<String> inEffect,
    String environment,
    boolean strict,
    String url,
    String basePath,
    ZoneId zone,
    OffsetDateTime time) {

  /** The folder of a site in which Frontis keeps its caches and its record of written files. */
  public static final String STATE_FOLDER = ".frontis";

  /** The config keys that name the folders of templates and data. */
  public static final List<String> FOLDER_KEYS =
      List.of("layouts_dir", "includes_dir", "components_dir", "data_dir");

  /** What {@code template_engine} may name, besides the engines of plugins. */
  public static final List<String> TEMPLATE_ENGINES =
      List.of("liquid", "none", "erb", "serbea", "haml", "slim");

  /**
   * Where the site is. The paths are real paths, but for the destination, which is as it was given.
   *
   * @param shownSource what messages put before a path in the source
   * @param inputs the plugin folder, then the config files and theme; any may be outside the source
   */
  public record Places(
      Path site, Path source, Path destination, String shownSource, List<Path> inputs) {}

  /** Returns the same site at another address, with the same features. */
  public Settings withUrl(String url) {
    return with(url, layers);
  }

  /** Returns these settings with more folders under the site's and its theme's. */
  public Settings over(List<Folder> folders) {
    List<Folder> all = new ArrayList<>(layers);
    all.addAll(folders);
    return with(url, List.copyOf(all));
  }

  private Settings with(String url, List<Folder> layers) {
    return new Settings(
        resourceRules,
        urlRules,
        config,
        places,
        root,
        source,
        layers,
        collections,
        taxonomies,
        features,
        inEffect,
        environment,
        strict,
        url,
        basePath,
        zone,
        time);
  }

  /** Returns the mode of the {@code slugify} filter when it is given none. */
  public String slugMode() {
    return urlRules.slugMode(config);
  }

  /** Returns the extensions of Markdown files, in lower case and without the dot. */
  public Set<String> markdownExtensions() {
    Set<String> extensions = new LinkedHashSet<>();
    for (String list : config.texts("markdown_ext")) {
      for (String extension : list.split(",", -1)) {
        extensions.add(extension.strip().toLowerCase(Locale.ROOT));
      }
    }
    extensions.remove("");
    return extensions;
  }

  /** Returns the folder that a key such as {@code layouts_dir} names, relative to the source. */
  public String folder(String key) {
    return Names.normalize(config.text(key));
  }

  /** Returns the name that messages give a path in the source. */
  public String shown(String path) {
    return Names.join(places.shownSource, path);
  }

  /** Returns the collection of a resource; null for a page that is in none. */
  public @Nullable Collection collectionOf(Resource resource) {
    Collection collection = collections.get(resource.collection());
    return collection != null && resourceRules.isMember(resource, collection) ? collection : null;
  }

  /** Returns the template engine that front matter names, else the config, else the conventions. */
  public String templateEngine(FrontMatter data) {
    return templateEngine(data, resourceRules.templateEngine());
  }

  /** Returns the template engine that front matter names, else the config, else {@code usual}. */
  public String templateEngine(FrontMatter data, String usual) {
    return Loose.text(
        data.get("template_engine"), Loose.text(config.get("template_engine"), usual));
  }

  /** Places a problem at a key in the front matter of a resource. */
  public Diagnostic at(Resource resource, String key, Diagnostic problem) {
    return problem.in(shown(resource.path())).at(resource.data(), key);
  }

  /** Returns an error, or a warning where the tool that the site was written for goes on. */
  public Diagnostic mistake(String message) {
    return Diagnostic.error(message).withSeverity(resourceRules.mistakes());
  }
}
