package dev.frontis.cli;

import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The run from which the launcher learns which classes to put in its class-data archive. It builds
 * three small sites that use what most sites do. Its one argument is an empty folder to work in.
 */
final class Training {
  private static final String BODY =
      """
      # A heading

      Some *text* with `code`, "quotes", <b>HTML</b>, a [link](https://example.org) and a note.[^1]

      - an item
      - {{ page.title | upcase | escape }} {{ page.date | date: "%B %-d, %Y" }}

      > ![an image](https://example.org/a.png)

      | a | b |
      |---|---|
      | 1 | 2 |

      ```java
      int a = 1; // one
      ```

      ```sh
      echo "$a"
      ```

      ```js
      let a;
      ```

      ```python
      a = 1
      ```

      ```yaml
      a: 1
      ```

      ```html
      <b>&copy;</b>
      ```

      [^1]: The note. &copy;
      """;

  private static final String LAYOUT =
      """
      {% seo %}{% feed_meta %}{% include head.html name="a" %}
      {% assign posts = site.posts | where: "layout", "default" | sort: "title" %}
      {% for post in posts limit: 2 %}{% if post.url != page.url and post.title %}
      {{ post.url | relative_url }} {{ post.date | date_to_string }} {{ post.excerpt | strip_html }}
      {% endif %}{% endfor %}
      {% capture a %}{% unless site.data.a %}{% case 1 %}{% when 1 %}{% endcase %}{% endunless %}
      {% endcapture %}{% comment %}{% endcomment %}{% highlight ruby %}a = 1{% endhighlight %}
      {% for n in (1..2) %}{{ n | plus: 1 | jsonify | replace: "1", "2" | split: "" | first }}
      {% endfor %}{{ content }}
      """;

  private static final String CONFIG =
      """
      theme: frontis
      url: https://example.org
      defaults:
        - {scope: {path: ""}, values: {author: A}}
      """;

  private static final String MKDOCS =
      """
      site_name: A
      site_url: https://example.org/a/
      repo_url: https://example.org/a/a
      copyright: '&copy; A'
      remote_branch: a
      theme:
        name: material
        logo: a.svg
        font: {text: Roboto}
        features: [navigation.tabs]
        palette:
        - {scheme: default, primary: teal, accent: blue, toggle: {icon: material/brightness-7}}
        - {scheme: slate, primary: black}
      extra:
        social: [{icon: fontawesome/brands/github, link: "https://example.org"}]
      validation: {anchors: info}
      extra_css: [a.css]
      markdown_extensions:
        - smarty
        - admonition
        - extra
        - pymdownx.caret
        - pymdownx.highlight
        - pymdownx.inlinehilite
        - pymdownx.magiclink
        - pymdownx.smartsymbols
        - pymdownx.snippets
        - pymdownx.superfences
        - pymdownx.tabbed
        - toc: {permalink: true}
        - pymdownx.emoji:
            emoji_index: !!python/name:material.extensions.emoji.twemoji
      plugins:
        - search
        - redirects: {redirect_maps: {old.md: b.md}}
      nav:
        - index.md
        - "A": [B: b.md, C: "https://example.org"]
      """;

  private static final String DOCS =
      """
      ---
      description: A
      ---
      # A `title`

      Café, the 1st of many words that fill an index of names: `aB.cD` :octicons-x-16:

      !!! note "A"
          :smile: [b](b.md#a-heading) and [c][], at https://example.org

      === "Kotlin"
          ```kotlin
          val a = 1
          ```

      ```groovy
      a 'b'
      ```

      ```xml
      <a/>
      ```

      ```properties
      a=1
      ```

      A
      =

      1. *a*

      [c]: index.md
      """;

  private Training() {}

  public static void main(String[] args) throws IOException {
    train(Path.of(args[0]));
  }

  /** Returns whether every command succeeded. */
  static boolean train(Path work) throws IOException {
    Path site = work.resolve("site");
    int status = run("new", site.toString());
    write(
        site,
        "src/_posts/2024-01-02-yaml.md",
        "---\ntitle: A\ndate: 2024-01-02\ntags: [a]\n---\n" + BODY);
    write(site, "src/toml.md", "+++\ntitle = 'B'\ndate = 2024-01-02\n+++\n");
    write(site, "src/json.md", ";;;\n{\"title\": \"C\"}\n;;;\n");

    write(site, "frontis.config.yml", CONFIG);
    write(site, "src/all.html", "---\npaginate: {collection: posts, per_page: 1}\n---\n");
    write(site, "src/tag.html", "---\nprototype: {collection: posts, term: tag}\n---\n");

    Path jekyll = work.resolve("jekyll");
    write(
        jekyll, "_config.yml", "url: https://example.org\nplugins: [jekyll-feed, jekyll-seo-tag]");
    write(jekyll, "_data/a.yml", "- a: 1.5\n");
    write(jekyll, "_includes/head.html", "{{ include.name }}");
    write(jekyll, "_layouts/default.html", LAYOUT);
    write(jekyll, "_posts/2024-01-02-a.md", "---\nlayout: default\ntitle: A\n---\n" + BODY);
    write(jekyll, "index.html", "---\nlayout: default\n---\n");
    write(jekyll, "a.css", "");

    Path docs = work.resolve("docs");
    write(docs, "mkdocs.yml", MKDOCS);
    write(docs, "docs/index.md", DOCS);
    write(docs, "docs/b.md", BODY);
    write(docs, "docs/a.css", ".md-typeset h1 { color: red; }");
    write(docs, "docs/a.svg", "<svg/>");

    // The second build of a site reads the cache and the record that the first one wrote.
    for (Path folder : new Path[] {site, site, jekyll, docs}) {
      status |= run("build", folder.toString());
    }

    // Main asks this before anything else.
    boolean unused = Utf8Relaunch.isNeeded();
    status |= run("--version");
    status |= run("matter", "read", site.resolve("src/toml.md").toString());
    return (status | run("--help")) == 0;
  }

  private static void write(Path site, String name, String text) throws IOException {
    Path file = site.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private static int run(String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.run(
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of(), false), args);
  }
}
