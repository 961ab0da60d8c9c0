package dev.frontis.plugintests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.plugins.PluginsCommand;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles the Java of docs/plugins.md and the README, and holds it to what they say of it. */
class GuideTest {
  private static final int LOADER = 0;
  private static final int LOADER_TEST = 1;
  private static final int IMPORTS = 2;

  private final String guide = Files.readString(Path.of("../../docs/plugins.md"));
  private final List<String> java = blocks(guide, "java");

  @TempDir Path folder;

  GuideTest() throws IOException {}

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Returns {@code code}, which the page's prose must quote. */
  private String quoted(String code) {
    assertThat(guide).contains("`" + code + "`");
    return code;
  }

  private Jar plugin() {
    Jar jar = new Jar("guide").extension("package p;\n" + java.get(LOADER));
    for (String block : java.subList(IMPORTS + 1, java.size())) {
      jar.extension("package p;\n" + java.get(IMPORTS) + block);
    }
    return jar;
  }

  @Test
  void theLoaderIsTheOneThatPluginsNewWrites() throws IOException {
    try (InputStream in = PluginsCommand.class.getResourceAsStream("PercentLoader.java.template")) {
      assertThat(new String(in.readAllBytes(), UTF_8))
          .isEqualTo("package com.example;\n\n" + java.get(LOADER));
    }
  }

  @Test
  void theLoaderPassesItsTest() throws IOException, ClassNotFoundException {
    Path jar =
        Jar.write(
            folder.resolve("test.jar"),
            Javac.compile(List.of(java.get(LOADER), java.get(LOADER_TEST))));
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    URL[] urls = {jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(loader.loadClass("PercentLoaderTest")))
                  .filters(EngineFilter.includeEngines("junit-jupiter"))
                  .build(),
              listener);
    }
    TestExecutionSummary summary = listener.getSummary();
    assertThat(summary.getFailures()).extracting(failure -> failure.getException()).isEmpty();
    assertThat(summary.getTestsSucceededCount()).isPositive();
  }

  @Test
  void eachExtensionDoesWhatThePageSays() {
    Site site =
        new Site(folder)
            .plugin(plugin())
            .config(blocks(guide, "yaml").get(0))
            .file("hello.md", "%%%\ntitle = Hello\n%%%\n# {{ page.title }}\n")
            .page("filter.html", quoted("{{ \"hi\" | shout }}"))
            .page("tag.html", quoted("{% aside %}Mind the gap{% endaside %}"))
            .page(quoted("ode.poem"), "Salt &\n<sea>")
            .file(quoted("_data/crew.lines"), "cook\nmate\n")
            .page("crew.html", "{{ " + quoted("site.data.crew") + " | join: '+' }}")
            .file(
                "rota.html",
                "---\n"
                    + quoted("team: deck")
                    + "\n"
                    + quoted("permalink: /:team/rota/")
                    + "\n---\n")
            .page("_posts/2020-01-01-link.md", "<http://example.com/>")
            .buildsCleanly();

    assertThat(site.output("hello/index.html")).content().contains(">Hello</h1>");
    assertThat(site.output("filter/index.html")).hasContent(quoted("HI!"));
    assertThat(site.output("tag/index.html")).hasContent("<aside>Mind the gap</aside>");
    assertThat(site.output("ode/index.html")).hasContent("<pre>Salt &amp;\n&lt;sea></pre>");
    assertThat(site.output("crew/index.html")).hasContent("cook+mate");
    assertThat(site.output("deck/rota/index.html")).exists();
    assertThat(site.output("count.txt")).hasContent("Posts: 1");
    assertThat(site.output("2020/01/01/link/index.html"))
        .content()
        .contains("https://example.com/")
        .doesNotContain("http:");
    assertThat(site.output("files.txt")).content().contains("count.txt", "ode/index.html");

    site.config(quoted("shout: {marks: 3}")).page("draft.md", "lorem ipsum");
    Diagnostic filler = site.problem();
    assertThat(filler.isError()).isFalse();
    assertThat(site.place(filler)).isEqualTo("src/draft.md");
    assertThat(site.output("filter/index.html")).hasContent(quoted("HI!!!"));

    Frontis.clean(site.options().build());
    assertThat(site.output("").toFile().list()).containsExactly(quoted("files.txt"));
  }

  @Test
  void theReadmesLoaderWorks() throws IOException {
    String loader = blocks(Files.readString(Path.of("../../README.md")), "java").get(0);
    Site site =
        new Site(folder)
            .plugin(new Jar("readme").extension("import org.pf4j.Extension;\n" + loader))
            .file("a.html", "@@@\n\ntitle: Tea: a history\n \nempty:\nbare\n@@@\n{{ page.title }}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("Tea: a history");
  }

  @Test
  void theLoadersErrorIsAtItsTrueLine() {
    Site site =
        new Site(folder).plugin(plugin()).file("a.md", "%%%\r\na = 1\r\n\r\noops\r\n%%%\r\n");
    Diagnostic error = site.problem();
    assertThat(site.place(error)).isEqualTo("src/a.md:4");
    assertThat(error.excerpt()).isEqualTo("oops");
  }
}
