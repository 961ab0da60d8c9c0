package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pf4j.ExtensionPoint;

/** What a plugin shares with Frontis, with other plugins and with other builds. */
class IsolationTest {
  @TempDir Path folder;

  private static Jar giving(String expression) {
    String body =
        "try { return Map.of(\"v\", "
            + expression
            + "); }"
            + " catch (Exception e) { throw new IllegalStateException(e); }";
    return Jar.loader("x", "%%%", body, "static int reads;");
  }

  private static Object value(Plugins plugins) {
    return plugins.loaders().read("page.md", "%%%\n%%%\n").frontMatter().get("v");
  }

  @Test
  void aPluginMayBundleTheApi() throws IOException {
    Jar jar = giving("1");
    for (Class<?> type :
        List.of(FrontMatterLoader.class, dev.frontis.api.Source.class, ExtensionPoint.class)) {
      String entry = type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream("/" + entry)) {
        byte[] bytes = in.readAllBytes();
        jar.edit(entry, none -> bytes);
      }
    }
    jar.write(folder.resolve("x.jar"));
    try (Plugins plugins = Plugins.load(folder)) {
      assertThat(value(plugins)).isEqualTo(1L);
    }
  }

  @Test
  void aPluginGetsItsOwnGsonAndFrontisKeepsItsOwn() {
    giving("com.google.gson.Strictness.own()")
        .source(
            "package com.google.gson; public class Strictness { public static int own() { return 7; } }")
        .write(folder.resolve("x.jar"));
    try (Plugins plugins = Plugins.load(folder)) {
      assertThat(value(plugins)).isEqualTo(7L);
      assertThat(plugins.loaders().read(";;;\n{\"a\": 1}\n;;;\n").frontMatter())
          .containsEntry("a", 1L);
    }
  }

  @Test
  void aPluginSeesTheClassesOfOneThatItDependsOn() {
    String lib = "public class Lib { public static int n() { return 3; } }";
    giving("Lib.n()")
        .source(lib)
        .without("p/Lib.class")
        .manifest("Plugin-Dependencies", "base@>=1.0.0, absent?")
        .manifest("Plugin-Requires", "0.0.1")
        .write(folder.resolve("a.jar"));
    new Jar("base").source(lib).without(Jar.INDEX).write(folder.resolve("z.jar"));
    try (Plugins plugins = Plugins.load(folder)) {
      assertThat(value(plugins)).isEqualTo(3L);
    }
  }

  @Test
  void aClassThatIsMissedOnlyLaterIsNamedWithTheJarAndTheFile() {
    giving("new Lib()")
        .source("class Lib {}")
        .without("p/Lib.class")
        .write(folder.resolve("x.jar"));
    try (Plugins plugins = Plugins.load(folder)) {
      assertThatThrownBy(() -> value(plugins)).hasMessageContainingAll("page.md", "x.jar", "Lib");
    }
  }

  @Test
  void aReplacedJarIsSeenByANewInstanceOnly() {
    String resource =
        "new Lazy() + new String(getClass().getResource(\"/r.txt\").openStream().readAllBytes())";
    String lazy = "class Lazy { public String toString() { return \"WORD \"; } }";
    Path jar = folder.resolve("x.jar");
    giving(resource).source(lazy.replace("WORD", "old")).with("r.txt", "one").write(jar);
    try (Plugins used = Plugins.load(folder);
        Plugins unused = Plugins.load(folder)) {
      assertThat(value(used)).isEqualTo("old one");
      giving(resource).source(lazy.replace("WORD", "new")).with("r.txt", "two").write(jar);
      try (Plugins fresh = Plugins.load(folder)) {
        assertThat(value(fresh)).isEqualTo("new two");
      }
      assertThat(value(unused)).isEqualTo("old one");
    }
  }

  @Test
  void buildsInOneJvmShareNothing() {
    giving("++reads").write(folder.resolve("x.jar"));
    List<CompletableFuture<Object>> builds =
        IntStream.range(0, 4)
            .mapToObj(
                n ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          try (Plugins plugins = Plugins.load(folder)) {
                            return value(plugins);
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    assertThat(builds).extracting(CompletableFuture::join).containsOnly(1L);
  }

  @Test
  void closingStopsThePluginAndLeavesNoCopy() {
    Path log = folder.resolve("log.txt");
    String life =
        """
        public class Life extends org.pf4j.Plugin {
          public void start() { note("start "); }
          public void stop() { note("stop"); }
          void note(String text) {
            try (var out = new java.io.FileWriter("LOG", true)) { out.write(text); }
            catch (Exception e) { throw new IllegalStateException(e); }
          }
        }""";
    giving("1")
        .manifest("Plugin-Class", "p.Life")
        .source(life.replace("LOG", log.toString().replace('\\', '/')))
        .write(folder.resolve("x.jar"));
    Path copy;
    try (Plugins plugins = Plugins.load(folder)) {
      copy = Javac.home(plugins.extensions(FrontMatterLoader.class).get(4).getClass());
      assertThat(copy).exists();
    }
    assertThat(log).hasContent("start stop");
    assertThat(copy.getParent().getParent()).doesNotExist();
  }

  @Test
  void theVersionIsThatOfThePom() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .containsPattern(
            "frontis-parent</artifactId>\\s*<version>\\Q" + Plugins.frontisVersion() + "\\E<");
  }
}
