package dev.frontis.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The demo, built strictly and below a base path, which shows any link that forgets it. */
record Demo(Path output, BuildResult result) {
  static final Path SITE = Path.of(System.getProperty("frontis.root"), "site-demo");
  static final String BASE = "/almanac";
  static final String HOST = "https://example.org";

  static Demo build(Path output) {
    return build(output, options -> options);
  }

  static Demo build(Path output, UnaryOperator<BuildOptions.Builder> more) {
    BuildOptions.Builder options =
        BuildOptions.builder(SITE).destination(output).basePath(BASE).strict(true).cache(false);
    BuildResult result = Frontis.build(more.apply(options).build());
    assertThat(result.diagnostics()).isEmpty();
    return new Demo(output, result);
  }

  /** Returns the file that a server would send for a URL of the site. */
  Path file(URI url) {
    assertThat(url.getPath()).startsWith(BASE + "/");
    String path = url.getPath().substring(BASE.length() + 1);
    return output.resolve(url.getPath().endsWith("/") ? path + "index.html" : path);
  }

  /** Returns the page at a URL, which is given without the base path. */
  Document page(String url) {
    return parse(file(URI.create(BASE + url)));
  }

  List<Document> pages() throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files.filter(file -> file.toString().endsWith(".html")).map(this::parse).toList();
    }
  }

  Document parse(Path file) {
    try {
      return Jsoup.parse(
          file, "UTF-8", HOST + BASE + "/" + output.toUri().relativize(file.toUri()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
