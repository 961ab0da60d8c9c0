module.exports = (config) => {
  config.addPlugin(require("@11ty/eleventy-plugin-syntaxhighlight"));
  config.addCollection("posts", (all) => all.getFilteredByGlob("posts/*.md").reverse());
};
