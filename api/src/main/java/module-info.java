/** What a plugin or a library user compiles against. */
module dev.frontis.api {
  requires transitive org.pf4j;
  requires org.jsoup;
  requires static org.jspecify;

  exports dev.frontis.api;
  exports dev.frontis.api.git;
  exports dev.frontis.api.html;
  exports dev.frontis.api.markdown;
  exports dev.frontis.api.plugin;
  exports dev.frontis.api.site;
  exports dev.frontis.api.text;

  // These are only for the built-in loaders. They are exported to all because a build tool may
  // leave a loader on the class path, which a qualified export does not reach.
  exports dev.frontis.api.internal;
  exports dev.frontis.api.internal.editing;
  exports dev.frontis.api.internal.format;

  // This makes Java resolve every loader on the module path, though no module requires it. Their
  // order and their instances still come from pf4j's index.
  uses dev.frontis.api.FrontMatterLoader;
}
