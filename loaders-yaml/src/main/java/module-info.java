/** Reads, writes and edits YAML front matter. */
module dev.frontis.loaders.yaml {
  requires transitive dev.frontis.api;
  requires org.snakeyaml.engine;
  requires static org.jspecify;

  exports dev.frontis.loaders.yaml;

  provides dev.frontis.api.FrontMatterLoader with
      dev.frontis.loaders.yaml.YamlLoader;
}
