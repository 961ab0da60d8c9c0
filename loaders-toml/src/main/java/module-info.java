/** Reads, writes and edits TOML front matter. */
module dev.frontis.loaders.toml {
  requires transitive dev.frontis.api;
  requires org.tomlj;
  requires static org.jspecify;

  exports dev.frontis.loaders.toml;

  provides dev.frontis.api.FrontMatterLoader with
      dev.frontis.loaders.toml.TomlLoader;
}
