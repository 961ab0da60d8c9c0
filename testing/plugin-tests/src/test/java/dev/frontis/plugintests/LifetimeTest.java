package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Watch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lasts between the calls and the builds of a plugin in a real JAR. */
class LifetimeTest {
  @TempDir Path folder;

  private static Jar filter(String body) {
    return new Jar("x")
        .extension(
            "public class F implements LiquidFilter { public String name() { return \"f\"; } public Object apply(Object input, List<Object> arguments, Context context) { "
                + body
                + " } }");
  }

  private static Jar withService(Jar jar) {
    return jar.source("public class Service implements Runnable { public void run() {} }")
        .with("META-INF/services/java.lang.Runnable", "p.Service");
  }

  @Test
  void aFilterFindsTheServicesOfItsJar() {
    Site site =
        new Site(folder)
            .plugin(
                withService(filter("return ServiceLoader.load(Runnable.class).stream().count();")))
            .page("a.html", "{{ 1 | f }}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("1");
  }

  @Test
  void aLoaderAndItsConstructorFindTheServicesOfTheirJar() {
    String count = "ServiceLoader.load(Runnable.class).stream().count()";
    Jar jar =
        Jar.loader(
            "x",
            "@@@",
            "return Map.of(\"n\", made + " + count + ");",
            "long made = " + count + ";");
    Site site = new Site(folder).plugin(withService(jar)).file("a.html", "@@@\n@@@\n{{ page.n }}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("2");
  }

  @Test
  void theCacheLastsUntilAnInputOrTheJarChangesOrItIsDamaged() throws IOException {
    String body =
        "return new String(context.cache(List.of(input), () -> UUID.randomUUID().toString().getBytes()));";
    Site site = new Site(folder).plugin(filter(body)).page("a.html", "{{ 1 | f }}");
    String first = cached(site);
    assertThat(cached(site)).isEqualTo(first);
    assertThat(cached(site.page("a.html", "{{ 2 | f }}"))).isNotEqualTo(first);
    assertThat(cached(site.page("a.html", "{{ 1 | f }}"))).isEqualTo(first);
    String second = cached(site.plugin(filter("String other = \"\";" + body)));
    assertThat(second).isNotEqualTo(first);
    for (File entry : folder.resolve(".frontis/results").toFile().listFiles()) {
      Files.writeString(entry.toPath(), "damaged");
    }
    assertThat(cached(site)).hasSize(36).isNotEqualTo(second);
  }

  private static String cached(Site site) throws IOException {
    assertThat(Frontis.build(site.options().cache(true).build()).diagnostics()).isEmpty();
    return Files.readString(site.output("a/index.html"));
  }

  @Test
  void aFileThatIsReadOutsideTheSiteIsWatched() throws Exception {
    Files.createDirectory(folder.resolve(".git"));
    Path outside = Files.writeString(folder.resolve("VERSION"), "one");
    Site site =
        new Site(folder.resolve("docs"))
            .plugin(filter("return context.read(\"../../VERSION\").orElseThrow().text();"))
            .page("a.html", "{{ 1 | f }}");
    BlockingQueue<BuildResult> builds = new LinkedBlockingQueue<>();
    Watch watch = Frontis.watch(site.options().build(), builds::add);
    try (watch) {
      assertThat(builds.poll(30, TimeUnit.SECONDS).succeeded()).isTrue();
      Files.writeString(outside, "three");
      while (!Files.readString(site.output("a/index.html")).equals("three")) {
        assertThat(builds.poll(30, TimeUnit.SECONDS)).isNotNull();
      }
    }
  }

  @Test
  void aGitHubPagesSiteKeepsItsPagesWithAnotherMarkdownConverter() throws IOException {
    Jar jar =
        new Jar("x")
            .extension(
                "public class M implements Converter { public String name() { return \"markdown\"; } public Set<String> extensions() { return Set.of(\"md\"); } public String convert(String text, Resource page, Context context) { return \"other:\" + text; } }");
    Site site =
        new Site(folder)
            .plugin(jar)
            .file("../_config.yml", "plugins: [github-pages]")
            .file("../_layouts/default.html", "<main>{{ content }}</main>")
            .file("../README.md", "[b](b.md)")
            .file("../b.md", "B");
    Files.delete(folder.resolve("frontis.config.yml"));
    assertThat(site.build().succeeded()).isTrue();
    // The line ends in the default theme's layout "home", which the site's own layout wraps.
    assertThat(folder.resolve("_site/index.html")).hasContent("<main>other:[b](/b.html)\n</main>");
  }
}
