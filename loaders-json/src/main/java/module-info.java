/** Reads, writes and edits JSON front matter. */
module dev.frontis.loaders.json {
  requires transitive dev.frontis.api;
  requires com.google.gson;
  requires static org.jspecify;

  exports dev.frontis.loaders.json;

  provides dev.frontis.api.FrontMatterLoader with
      dev.frontis.loaders.json.JsonLoader;
}
