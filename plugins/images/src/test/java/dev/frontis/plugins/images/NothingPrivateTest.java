package dev.frontis.plugins.images;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plants a marker in each kind of source that is held back, turns every feature on, and finds it in
 * no output. Such a source has "held" in its name and "SECRET" in all that it says. Published pages
 * link to it, so its name is sought among the names of the outputs and its words in their bytes.
 */
class NothingPrivateTest {
  private static final String IMAGES =
      "url: https://example.org\nimages: {widths: [20], originals: false, cards: true}\n";

  private static final String FRONTIS =
      IMAGES
          + """
          theme: frontis
          available_locales: [en, de, pt-BR]
          locale_fallback: true
          search: true
          feed: {categories: [news]}
          pagination: {enabled: true}
          taxonomies: {season: {key: seasons}}
          markdown: {wiki_links: true}
          collections: {teas: {output: true}}
          exclude: [aside, "*-held-by-name.*"]
          """;

  private static final String JEKYLL =
      IMAGES
          + """
          plugins: [jekyll-feed, jekyll-sitemap, jekyll-seo-tag, jekyll-redirect-from,
            jekyll-paginate, jekyll-relative-links, jekyll-optional-front-matter, jekyll-polyglot]
          languages: [en, de]
          exclude_from_localization: [open]
          paginate: 2
          exclude: [aside, "*-held-by-name.*"]
          """;

  private static final String MKDOCS =
      """
      site_name: Tea
      site_url: https://example.org
      exclude_docs: "aside/\\n*-held-by-name.*"
      draft_docs: _drafts/
      plugins: [search, meta, {blog: {draft_if_future_date: true}}, {blog: {blog_dir: news}}]
      extra: {frontis: {images: {widths: [20], originals: false, cards: true}}}
      """;

  private static final List<String> REASONS =
      List.of("draft: true", "published: false", "date: 2999-01-01", "description: embargo");

  @TempDir Path folder;
  @TempDir Path plugin;

  private final List<String> named = new ArrayList<>();
  private URLClassLoader loader;
  private Random random;
  private Path source;
  private int count;

  @BeforeEach
  void addThePlugin() throws IOException {
    Path index = Files.createDirectories(plugin.resolve("META-INF")).resolve("extensions.idx");
    Files.writeString(index, Careless.class.getName());
    loader = new URLClassLoader(new URL[] {plugin.toUri().toURL()}, getClass().getClassLoader());
  }

  @AfterEach
  void closeThePlugin() throws IOException {
    loader.close();
  }

  @ParameterizedTest
  @CsvSource({
    "frontis,1",
    "frontis,2",
    "frontis,3",
    "frontis,4",
    "bare,5",
    "bare,6",
    "bare,7",
    "jekyll,8",
    "jekyll,9",
    "mkdocs,10",
    "mkdocs,11",
    "asciidoc,12"
  })
  void noOutputHoldsWhatIsHeldBack(String kind, long seed) throws IOException {
    plant(kind, seed);
    BuildResult result = Frontis.build(options().build());
    assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();

    Map<String, String> outputs = outputs(result.destination());
    assertThat(outputs.keySet()).filteredOn(it -> it.matches("(?i).*(held|secret).*")).isEmpty();
    outputs.forEach(
        (path, text) -> {
          assertThat(text.toUpperCase(Locale.ROOT).contains("SECRET")).as(path).isFalse();
          assertThat(text.contains(Samples.PLACE)).as(path).isFalse();
          assertThat(text.contains("<img src=\"data:")).as(path).isFalse();
        });
    // The features did run, and on what is published.
    assertThat(outputs.keySet())
        .contains("sitemap.xml", "early/open/a.md", "late/open/a.md")
        .anyMatch(it -> it.startsWith("assets/resized/open-"))
        .anyMatch(it -> it.startsWith("assets/resized/camera-"))
        .anyMatch(it -> it.startsWith("assets/cards/"));
  }

  @Test
  void aPreviewServesNoneOfIt() throws IOException {
    plant("bare", 13);
    try (Preview preview =
        Frontis.serve(
            options().build(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            result -> {})) {
      assertThat(status(preview, "links/")).isEqualTo(200);
      assertThat(status(preview, "late/open/a.md")).isEqualTo(200);
      for (String path : named) {
        for (String under :
            path.contains("held") ? List.of("", "early/", "late/") : List.<String>of()) {
          assertThat(status(preview, under + path)).as(under + path).isEqualTo(404);
        }
      }
    }
  }

  @Test
  void aPluginThatCopiesAPhotoWithItsPlaceStopsTheBuild() throws IOException {
    source = folder;
    put("frontis.config.yml", IMAGES);
    put("a.md", page("", ""));
    put("open.jpg", Samples.fromPhone(40, 20, 1));
    assertThat(Frontis.build(options().build()).diagnostics())
        .anyMatch(it -> it.isError() && it.message().contains("copy this file to /early/open.jpg"));
  }

  private void plant(String kind, long seed) throws IOException {
    random = new Random(seed);
    boolean bare = kind.equals("bare") || kind.equals("asciidoc");
    source = folder;
    switch (kind) {
      case "jekyll" -> put("_config.yml", JEKYLL);
      case "mkdocs" -> put("mkdocs.yml", MKDOCS);
      default ->
          put(
              "frontis.config.yml",
              FRONTIS + "bare_folder: " + bare + "\nminify: " + random.nextBoolean());
    }
    put(".gitignore", "ignored/\n*.properties\n");
    source = folder.resolve(kind.equals("mkdocs") ? "docs" : kind.equals("frontis") ? "src" : "");

    put("open/a.md", page("title: Open", "Open words."));
    picture("open/open-picture.png", Samples.file(Format.PNG, 40, 20));
    picture(
        "open/camera-" + ++count + pick(".jpg", ".JPEG", ".jfif"), Samples.fromPhone(40, 20, 1));
    picture("open/camera-" + ++count + ".png", Samples.withPlace(Format.PNG));
    picture("open/camera-" + ++count + ".webp", Samples.withPlace(Format.WEBP));
    for (String place : List.of("aside/", "private/", "_drafts/", bare ? "ignored/" : "aside/a/")) {
      secret(place + name() + ".md", "");
      secretPicture(place);
    }
    secret(++count + "-held-by-name.md", "");
    put(name() + ".properties", "SECRET");
    secret(name() + ".md", "description: embargo");
    switch (kind) {
      case "mkdocs" -> plantInBlogs();
      case "jekyll" -> plantInJekyll();
      default -> plantInPosts();
    }
    link(kind);
  }

  private void plantInBlogs() throws IOException {
    put("index.md", "# Home");
    secret("blog/posts/" + name() + ".md", "date: 2020-01-01\ndraft: true");
    secret("news/posts/" + name() + ".md", "date: 2020-01-01\ndraft: true");
    secret("blog/posts/" + name() + ".md", pick("date: 2999-01-01", "date: {created: 2999-01-01}"));
    put("blog/posts/held/.meta.yml", "draft: true");
    secret("blog/posts/held/" + name() + ".md", "date: 2020-01-01");
  }

  private void plantInJekyll() throws IOException {
    put(
        "index.html",
        page("", "{% seo %}{% for it in paginator.posts %}{{ it.content }}{% endfor %}"));
    put("_posts/2020-01-01-tea.md", page("image: /" + named.get(1), "Tea."));
    secret("_posts/2999-01-01-" + name() + ".md", "lang: " + pick("en", "de"));
    secret("_posts/2020-01-01-" + name() + ".md", "published: false");
    secret(name() + ".md", "published: false");
  }

  private void plantInPosts() throws IOException {
    put("_posts/2020-01-01-tea.md", page("categories: news\nimage: /" + named.get(1), "Tea."));
    put(
        "all.html",
        page(
            "pagination: {collection: posts, per_page: 1}",
            "{{ paginator.resources | map: 'content' }}"));
    put("tag.html", page("prototype: {collection: posts, term: tag}", "{{ page.tag }}"));
    secret(name() + pick(".md", ".de.md"), pick("draft: true", "published: false"));
    for (String reason : REASONS) {
      String home = pick("_posts/2020-02-02-", "_posts/", "_teas/") + name();
      secret(
          home
              + pick(
                  "/index.md",
                  "/index.en.md",
                  "/index.pt-br.md",
                  "/index.multi.md",
                  ".md",
                  ".de.md",
                  "/de/index.md"),
          reason);
      secretPicture(home + pick("/", "/img/", "/_raw/"));
    }
    for (int i = 0; i < 3; i++) {
      String home = "_posts/2999-01-01-" + name();
      if (random.nextBoolean()) {
        secret(home + "/index.md", "");
      }
      secret(home + pick("/index.de.md", "/index.pt-BR.md", "/index.fr.md", "/de/index.md"), "");
      secret(home + "/" + name() + ".md", "");
      secretPicture(home + "/");
    }
    String dated = "_posts/" + name();
    secret(dated + "/index.md", "date: 2999-01-01");
    secret(dated + "/index.de.md", "");
    put("_posts/2020-03-03-half/index.md", page("", "Half."));
    secret("_posts/2020-03-03-half/index.de.md", "draft: true");
    put("_posts/2020-03-03-half/" + name() + ".de.txt", "SECRET");
  }

  /** Writes published pages that name each planted file in every way that there is. */
  private void link(String kind) throws IOException {
    StringBuilder markdown = new StringBuilder();
    StringBuilder liquid = new StringBuilder();
    StringBuilder asciiDoc = new StringBuilder("= Manual\n:data-uri:\n\n");
    for (String path : named) {
      markdown.append("[a](%1$s) [[%1$s]] ![[%1$s]]\n\n".formatted(path));
      if (!path.endsWith(".md")) {
        markdown.append("![a](%1$s) <img src=\"/%1$s\">\n\n".formatted(path));
        liquid.append("{{ '%s' | %s }}".formatted(path, pick("resize: 10", "crop: 5, 5")));
        asciiDoc.append("image::%s[A]\n\n".formatted(path));
      }
    }
    put("links.md", page("image: /" + named.get(1), markdown.toString()));
    liquid.append("{% for it in site.posts %}{{ it.title }}{{ it.content }}{% endfor %}");
    liquid.append("{{ site.pages | map: 'title' }}{{ site.static_files | map: 'name' }}");
    if (!kind.equals("mkdocs")) {
      put("filters.html", page("", liquid.toString()));
    }
    if (kind.equals("asciidoc")) {
      put("manual.adoc", asciiDoc.toString());
      put(name() + ".adoc", "= SECRET\n:page-draft: true\n\nSECRET\n");
    }
  }

  private void secret(String path, String reason) throws IOException {
    String keys = "title: SECRET\ntags: [SECRET]\nseasons: SECRET\ncategories: news\n";
    put(
        path,
        page(keys + "redirect_from: /SECRET-" + ++count + "/\n" + reason, "## SECRET\n\nSECRET"));
    named.add(path);
  }

  private void secretPicture(String place) throws IOException {
    byte[] png = Samples.file(Format.PNG, 40 + count, 20);
    picture(
        place + name() + ".png", Samples.withChunk(png, "tEXt", "a\0SECRET".getBytes(ISO_8859_1)));
  }

  private void picture(String path, byte[] bytes) throws IOException {
    put(path, bytes);
    named.add(path);
  }

  private String name() {
    return "held-" + ++count;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void put(String path, String text) throws IOException {
    put(path, text.getBytes(ISO_8859_1));
  }

  private void put(String path, byte[] bytes) throws IOException {
    Files.createDirectories(source.resolve(path).getParent());
    Files.write(source.resolve(path), bytes);
  }

  private BuildOptions.Builder options() {
    return BuildOptions.builder(folder).classLoader(loader);
  }

  private static int status(Preview preview, String path) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) preview.uri().resolve(path).toURL().openConnection();
    try {
      return connection.getResponseCode();
    } finally {
      connection.disconnect();
    }
  }

  private static Map<String, String> outputs(Path root) throws IOException {
    Map<String, String> outputs = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        outputs.put(
            root.relativize(file).toString().replace('\\', '/'),
            Files.readString(file, ISO_8859_1));
      }
    }
    return outputs;
  }
}
