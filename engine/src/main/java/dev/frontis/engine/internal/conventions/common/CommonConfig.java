package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.CommonDefaults;
import dev.frontis.engine.internal.config.ConfigSchema;
import dev.frontis.engine.internal.config.SiteAddress;
import dev.frontis.engine.internal.conventions.Kind;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Taxonomy;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Map;

/** A config with a section for each environment, taxonomies, and pages as a collection. */
public abstract class CommonConfig implements Kind {
  /** Returns the defaults of a site that has a config, in a map that may be added to. */
  protected static Map<String, Object> usual(String markdown, boolean relativeLinks) {
    Map<String, Object> values = CommonDefaults.with("output", "pretty", markdown);
    values.put("include", List.of(".htaccess", "_redirects", "_headers", ".well-known"));
    values.put("components_dir", "_components");
    values.put("relative_links", relativeLinks);
    return values;
  }

  /** The settings under the name of the environment win over the rest of their file. */
  @Override
  public List<Config.File> layers(Config.File file, String environment) {
    return file.values().get(environment) instanceof FrontMatter section
        ? List.of(file, new Config.File(file.shown(), section))
        : List.of(file);
  }

  @Override
  public void check(ConfigSchema schema, Config config, Problems problems) {
    schema.check();
    new References(config, collections(config).keySet(), problems).check();
  }

  @Override
  public String url(Config config, Problems problems) {
    String url = config.text("url").strip();
    int path = url.indexOf('/', url.indexOf("//") + 2);
    if (!url.isEmpty() && !url.contains("//")) {
      problems.add(
          config.at(
              "url",
              Diagnostic.error("\"url\" must be a whole address")
                  .withHint("write it as https://" + url)));
    } else if (path > 0 && path < url.length() - 1) {
      Diagnostic warning =
          Diagnostic.warning("\"url\" has a path, which the site's own links will lack")
              .withHint(
                  "write \"url: "
                      + url.substring(0, path)
                      + "\" and \"base_path: "
                      + url.substring(path)
                      + "\"");
      problems.add(config.at("url", warning));
    }
    return SiteAddress.url(config);
  }

  @Override
  public String basePath(Config config, Problems problems) {
    return SiteAddress.basePath(
        config, config.get("base_path") == null ? "baseurl" : "base_path", false, problems);
  }

  /** Pages are a collection too, which renders last. */
  @Override
  public Map<String, Collection> collections(Config config) {
    Map<String, Map<String, Object>> declared = Collection.declared(config);
    Map<String, Object> pages = Loose.map(declared.remove(Collection.PAGES));
    declared.put(Collection.PAGES, Loose.merge(Map.of("output", true), pages));
    return Collection.all(declared, config);
  }

  @Override
  public List<Taxonomy> taxonomies(Config config) {
    return Taxonomy.all(config.map("taxonomies"));
  }
}
