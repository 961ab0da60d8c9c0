package dev.frontis.engine.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What differs between kinds of site. It is chosen once, by what the folder holds. */
public enum Conventions {
  FRONTIS("frontis.config", List.of("yml", "yaml", "toml", "json")),
  BRIDGETOWN("bridgetown.config", List.of("yml", "yaml")),
  JEKYLL("_config", List.of("yml", "yaml", "toml"));

  private final String configName;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> configExtensions;

  Conventions(String configName, List<String> configExtensions) {
    this.configName = configName;
    this.configExtensions = configExtensions;
  }

  /** Returns the conventions of the site in a folder, which {@code --config} may name too. */
  static Conventions of(Path site, List<Path> configFiles) {
    for (Conventions conventions : values()) {
      if (conventions.configFile(site) != null) {
        return conventions;
      }
    }
    for (Path file : configFiles) {
      for (Conventions conventions : values()) {
        if (String.valueOf(file.getFileName()).startsWith(conventions.configName)) {
          return conventions;
        }
      }
    }
    if (Files.isDirectory(site.resolve("_layouts")) || Files.isDirectory(site.resolve("_posts"))) {
      return JEKYLL;
    }
    return Files.isRegularFile(site.resolve(Initializers.PATH)) ? BRIDGETOWN : FRONTIS;
  }

  /** Returns the names that a config file may have, the first winning. */
  List<String> configNames() {
    String[] names = new String[configExtensions.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = configName + "." + configExtensions.get(i);
    }
    return List.of(names);
  }

  @Nullable Path configFile(Path site) {
    for (String name : configNames()) {
      if (Files.isRegularFile(site.resolve(name))) {
        return site.resolve(name);
      }
    }
    return null;
  }

  public boolean isJekyll() {
    return this == JEKYLL;
  }

  /** Returns whether the site was written for a Ruby tool, and so in YAML 1.1 and kramdown. */
  public boolean isRuby() {
    return this != FRONTIS;
  }

  /** Returns the config that lies under the theme's and the site's. */
  Map<String, Object> defaults() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("destination", isJekyll() ? "_site" : "output");
    values.put("collections_dir", "");
    values.put("layouts_dir", "_layouts");
    values.put("includes_dir", "_includes");
    values.put("data_dir", "_data");
    values.put("permalink", isJekyll() ? "date" : "pretty");
    values.put("markdown", isRuby() ? "kramdown" : "gfm");
    values.put("markdown_ext", "markdown,mkdown,mkdn,mkd,md");
    values.put("excerpt_separator", "\n\n");
    values.put("keep_files", List.of(".git", ".svn"));
    if (isJekyll()) {
      values.put("include", List.of(".htaccess"));
      values.put("highlighter", "rouge");
      values.put("paginate_path", "/page:num");
    } else {
      values.put("include", List.of(".htaccess", "_redirects", "_headers", ".well-known"));
      values.put("components_dir", "_components");
      values.put("relative_links", this == FRONTIS);
    }
    return values;
  }

  /** Returns what is never read, besides the site's own {@code exclude}. */
  public List<String> excluded() {
    return isJekyll()
        ? List.of(
            "gemfiles",
            "Gemfile",
            "node_modules",
            "vendor/bundle/",
            "vendor/cache/",
            "vendor/gems/",
            "vendor/ruby/")
        : List.of("node_modules/");
  }
}
