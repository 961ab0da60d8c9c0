package dev.frontis.plugintests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Document;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.cli.plugins.PluginsCommand;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Runs the example of each page in docs/extending as a real JAR and as a Java file. A page's first
 * Java block is the plugin, a block under a path is a file of the site, and its sentences say what
 * must come out.
 */
class ExtensionPagesTest {
  private static final Path PAGES = Path.of("../../docs/extending");

  @TempDir Path folder;

  static Stream<String> pages() {
    return Stream.of(PAGES.toFile().list()).filter(name -> !name.equals("index.md")).sorted();
  }

  private static List<MatchResult> find(String pattern, String page) {
    return Pattern.compile(pattern).matcher(page).results().toList();
  }

  private static String java(String page, int block) throws IOException {
    return find("(?ms)^```java(?: check)?\\n(.*?)^```$", Files.readString(PAGES.resolve(page)))
        .get(block)
        .group(1);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExampleDoesWhatItsPageSays(String name) throws IOException {
    assertThat(PAGES.resolve("index.md")).content().contains("(" + name + ")");
    keepsItsPromises(
        name,
        new Site(folder).plugin(new Jar("example").extension("package p;\n" + java(name, 0))));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExampleWorksSavedInThePluginsFolder(String name) throws IOException {
    keepsItsPromises(name, new Site(folder).java("Example.java", java(name, 0)));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExampleNeedsNoImportsOfFrontisOrJava(String name) throws IOException {
    String implied = "(?m)^import (dev.frontis|java.(util|io|nio|time)|org.pf4j)[a-z.]*\\w+;";
    String bare = java(name, 0).replaceAll(implied, "");
    keepsItsPromises(name, new Site(folder).java("Example.java", bare));
  }

  private void keepsItsPromises(String name, Site site) throws IOException {
    String page = Files.readString(PAGES.resolve(name));
    for (MatchResult file : find("(?ms)^`([^`\\n]+)`:\\n\\n(`{3,})\\w*\\n(.*?)^\\2$", page)) {
      site.file("../" + file.group(1), file.group(3));
    }
    List<MatchResult> promises =
        find("(?:`([^`]+)`|Frontis)\\s(holds|reports|prints)\\s`([^`]+)`", page);
    assertThat(promises).isNotEmpty();
    BuildResult built = site.build();
    assertThat(built.succeeded()).as("%s", built.diagnostics()).isTrue();
    for (MatchResult promise : promises) {
      assertThat(outcome(promise.group(1), promise.group(2), site, built))
          .contains(promise.group(3));
    }
  }

  private String outcome(String subject, String verb, Site site, BuildResult built)
      throws IOException {
    if (verb.equals("holds")) {
      return new String(Files.readAllBytes(folder.resolve(subject)), UTF_8);
    }
    if (verb.equals("reports")) {
      return (subject == null ? built : Frontis.check(site.options().build()))
          .diagnostics()
          .toString();
    }
    StringWriter out = new StringWriter();
    assertThat(
            Frontis.run(
                site.options().build(),
                subject.replace("frontis ", ""),
                List.of(),
                new PrintWriter(out),
                problem -> {}))
        .hasValue(0);
    return out.toString();
  }

  @Test
  void theLoadersErrorIsAtItsTrueLine() throws IOException {
    Site site =
        new Site(folder)
            .plugin(new Jar("example").extension("package p;\n" + java("loaders.md", 0)))
            .file("a.md", "%%%\r\na = 1\r\n\r\noops\r\n%%%\r\n");
    Diagnostic error = site.problem();
    assertThat(site.place(error)).isEqualTo("src/a.md:4");
    assertThat(error.excerpt()).isEqualTo("oops");
  }

  @Test
  void cleanLeavesWhatAWriteHookWrote() throws IOException {
    Site site =
        new Site(folder)
            .plugin(new Jar("example").extension("package p;\n" + java("write-hooks.md", 0)))
            .page("a.md", "")
            .buildsCleanly();
    Frontis.clean(site.options().build());
    assertThat(site.output("").toFile().list()).containsExactly("files.txt");
  }

  @ParameterizedTest
  @CsvSource({"PercentLoader, loaders.md", "Shout, filters.md", "Count, generators.md"})
  void pluginsNewWritesTheExampleOfTheManual(String name, String page) throws IOException {
    assertThat(template(name)).isEqualTo("package com.example;\n\n" + java(page, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PercentLoader", "Shout", "Count", "Spoiler"})
  void whatPluginsNewWritesPassesItsTest(String name) throws Exception {
    passes("com.example." + name + "Test", template(name), template(name + "Test"));
  }

  @Test
  void theLoaderPassesTheTestOfItsPage() throws Exception {
    passes("PercentLoaderTest", java("loaders.md", 0), java("loaders.md", 4));
    passes("PercentLoaderTest", finishedLoader(), java("loaders.md", 4));
  }

  /** Returns the guide's loader with the changes of each of its steps. */
  private static String finishedLoader() throws IOException {
    String first = java("loaders.md", 0).replace("FrontMatterLoader {", "WritingLoader {");
    return first.substring(0, first.indexOf("  @Override\n  public Map"))
        + java("loaders.md", 1)
        + java("loaders.md", 2)
        + java("loaders.md", 3)
        + "}";
  }

  @Test
  void theStepsOfTheLoadersGuideDoWhatItSays() throws IOException {
    String page = "%%%\n# Why\ntitle = Hello\nlayout = pgae\n%%%\n";
    Site site = new Site(folder).java("PercentLoader.java", java("loaders.md", 0));
    site.file("a.md", page.replace("# Why", ""));
    assertThat(site.place(site.problem())).isEqualTo("src/a.md:4");

    site.java("PercentLoader.java", finishedLoader()).file("a.md", page).file("b.tex", "%%%\n");
    assertThat(site.place(site.problem())).isEqualTo("src/a.md:4");
    try (Plugins plugins = Plugins.load(folder.resolve("plugins"))) {
      Document read = plugins.loaders().read("a.md", page);
      assertThat(read.with("title", "Tea").text()).isEqualTo(page.replace("Hello", "Tea"));
      assertThatThrownBy(() -> read.with("tags", List.of("a"))).hasMessageContaining("cannot hold");
      assertThat(read.convertTo("yaml", WriteStyle.BLOCK).warnings()).hasSize(1);
    }
  }

  private static String template(String name) throws IOException {
    try (InputStream in = PluginsCommand.class.getResourceAsStream(name + ".java.template")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private void passes(String test, String... sources) throws Exception {
    Map<String, byte[]> entries = Javac.compile(List.of(sources));
    entries.put(Jar.INDEX, test.replaceFirst("Test$", "").getBytes(UTF_8));
    URL[] urls = {Jar.write(folder.resolve("test.jar"), entries).toUri().toURL()};
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(loader.loadClass(test)))
                  .filters(EngineFilter.includeEngines("junit-jupiter"))
                  .build(),
              listener);
    }
    assertThat(listener.getSummary().getFailures()).extracting(it -> it.getException()).isEmpty();
    assertThat(listener.getSummary().getTestsSucceededCount()).isPositive();
  }
}
