package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Origin;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.plugin.SiteLoaders;
import dev.frontis.api.site.ReadHook;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderTest {
  private static final String YAML_SAMPLE =
      "public List<String> samples() { return List.of(\"---\\na: 1\\n---\\n\"); }";

  @TempDir Path folder;

  private static List<String> names(Plugins plugins) {
    return plugins.loaders().loaders().stream().map(FrontMatterLoader::name).toList();
  }

  private static SiteLoaders arrange(Plugins plugins, List<String> order, List<String> disable) {
    return plugins.loaders(LoaderRegistry.builder(), order, disable);
  }

  @Test
  void builtInsComeFirstThenJarsByFolderAndFileName() throws IOException {
    List<String> files = List.of("z/b.jar", "z/a-9.jar", "z/a-10.jar", "z/C.JAR", "a/a.jar");
    for (int i = 0; i < files.size(); i++) {
      Path jar = Jar.loader("n" + i, "%%%").write(folder.resolve(files.get(i)));
      Files.setLastModifiedTime(jar, FileTime.fromMillis(1000L * i));
    }
    Files.writeString(folder.resolve("z/site_builder.rb"), "");
    Files.writeString(folder.resolve("z/._b.jar"), "");
    Path z = folder.resolve("z");
    try (Plugins plugins = Plugins.load(z, folder.resolve("none"), folder.resolve("a"), z)) {
      assertThat(names(plugins))
          .containsExactly("yaml", "toml", "json", "comment", "n3", "n2", "n1", "n0", "n4");
      assertThat(plugins.loaders().read("%%%\n%%%\n").loader()).contains("n3");
    }
  }

  @Test
  void theIndexDecidesWithinAJarAndOrdinalsDoNot() {
    Jar jar = new Jar("x");
    List<String> names = List.of("Z", "A", "M");
    for (String name : names) {
      jar.extension(
          "@org.pf4j.Extension(ordinal = -"
              + names.indexOf(name)
              + ") public class "
              + name
              + " implements ReadHook { public String name() { return \""
              + name
              + "\"; }"
              + " public Resource afterRead(Resource r, Context c) { return r; } }");
    }
    jar.with(Jar.INDEX, "# hooks\r\np.Z\n p.A # second\n\np.M\np.Z").write(folder.resolve("x.jar"));
    try (Plugins plugins = Plugins.load(folder)) {
      List<ReadHook> hooks = plugins.extensions(ReadHook.class);
      assertThat(hooks).extracting(ReadHook::name).endsWith("Z", "A", "M").doesNotHaveDuplicates();
      assertThat(plugins.extensions(ReadHook.class)).isEqualTo(hooks);
    }
  }

  @Test
  void theOrderOfTheClassPathDoesNotMatter() throws IOException {
    Path b = Jar.loader("b", "%%%").write(folder.resolve("b c+d.jar"));
    Path a =
        new Jar("a")
            .extension(
                "public class Foreign implements org.pf4j.ExtensionPoint { Foreign(int n) {} }")
            .write(folder.resolve("a.jar"));
    Jar.loader("dropped", "@@@").write(folder.resolve("plugins/0.jar"));
    URL[] urls = {a.toUri().toURL(), b.toUri().toURL()};
    try (URLClassLoader backwards =
            new URLClassLoader(urls, getClass().getClassLoader()) {
              @Override
              public Enumeration<URL> getResources(String name) throws IOException {
                List<URL> found = Collections.list(super.getResources(name));
                Collections.reverse(found);
                return Collections.enumeration(found);
              }
            };
        Plugins plugins = Plugins.load(backwards, List.of(folder.resolve("plugins")))) {
      assertThat(names(plugins)).containsExactly("yaml", "toml", "json", "comment", "b", "dropped");
      List<Origin> origins =
          plugins.extensions(FrontMatterLoader.class).stream().map(plugins::origin).toList();
      assertThat(origins.subList(3, 6))
          .extracting(o -> o + " " + o.pluginId() + " " + o.version())
          .containsExactly(
              "built in frontis " + Plugins.frontisVersion(),
              "b c+d.jar b 1.2.3",
              "plugins/0.jar dropped 1.2.3");
    }
  }

  @Test
  void aShadowedLoaderIsReportedOnceUntilTheConfigChooses() {
    Jar.loader("mine", "---", "return Map.of();", YAML_SAMPLE).write(folder.resolve("m.jar"));
    String page = "---\na: 1\n---\n";
    try (Plugins plugins = Plugins.load(folder)) {
      SiteLoaders fifo = arrange(plugins, List.of(), List.of());
      assertThat(fifo.registry().read(page).loader()).contains("yaml");
      assertThat(fifo.overlaps()).hasSize(1).noneMatch(Diagnostic::isError);
      assertThat(fifo.overlaps().get(0).message())
          .contains("\"yaml\" (built in)", "\"mine\"", "m.jar");
      assertThat(fifo.overlaps().get(0).hint()).contains("order: [mine]", "loaders.disable");
      assertThat(fifo.overlaps(fifo.registry().read(page))).isEmpty();

      assertSettled(arrange(plugins, List.of("mine"), List.of()), page, "mine");
      assertSettled(arrange(plugins, List.of("yaml"), List.of()), page, "yaml");
      assertSettled(arrange(plugins, List.of(), List.of("yaml")), page, "mine");
      assertSettled(arrange(plugins, List.of(), List.of("mine")), page, "yaml");
    }
  }

  private static void assertSettled(SiteLoaders loaders, String page, String winner) {
    assertThat(loaders.registry().read(page).loader()).contains(winner);
    assertThat(loaders.overlaps()).isEmpty();
    assertThat(loaders.overlaps(loaders.registry().read(page))).isEmpty();
  }

  @Test
  void aLoaderWithoutSamplesIsFoundOutByAFile() {
    Jar.loader("mine", "---").write(folder.resolve("m.jar"));
    try (Plugins plugins = Plugins.load(folder)) {
      SiteLoaders loaders = arrange(plugins, List.of(), List.of());
      assertThat(loaders.overlaps()).isEmpty();
      assertThat(loaders.overlaps(loaders.registry().read("a.md", "---\n---\n")))
          .hasSize(1)
          .isEqualTo(loaders.overlaps(loaders.registry().read("b.md", "---\nb: 1\n---\n")));
      assertThat(loaders.overlaps(loaders.registry().read("+++\n+++\n"))).isEmpty();
    }
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    try (Plugins plugins = Plugins.load()) {
      List<String> typo = List.of("tmol");
      for (DiagnosticException thrown :
          List.of(
              assertThrows(DiagnosticException.class, () -> arrange(plugins, typo, List.of())),
              assertThrows(DiagnosticException.class, () -> arrange(plugins, List.of(), typo)))) {
        assertThat(thrown.diagnostic().message()).contains("tmol");
        assertThat(thrown.diagnostic().hint()).contains("yaml, toml, json, comment");
      }
    }
  }
}
