package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.YamlFile;
import java.util.Map;

/** The people in a blog's {@code .authors.yml}. */
record Authors(Options file, String path) {
  /** The addresses are as they are written, and "" if they are not. */
  record Author(String name, String description, String avatar, String slug, String url) {}

  static Authors of(BlogSettings blog, LocalPages local) {
    String path = blog.path("authors_file", "{blog}/.authors.yml");
    return new Authors(YamlFile.of(local.read(path), local.context()).options(), path);
  }

  Author get(String id, Post post) {
    Map<String, Object> all = Loose.map(file.values().get("authors"));
    if (!all.containsKey(id)) {
      throw post.keys()
          .error(
              "authors",
              "there is no author \"" + id + "\"",
              Spelling.hint(id, all.keySet(), "add one under \"authors\" in " + path));
    }
    Options author =
        new Options(
            FrontMatter.of(Loose.map(all.get(id))),
            (key, problem) -> file.place().apply("authors." + id + "." + key, problem));
    return new Author(
        author.text("name", id),
        author.text("description", ""),
        author.text("avatar", ""),
        author.text("slug", id),
        author.text("url", ""));
  }
}
