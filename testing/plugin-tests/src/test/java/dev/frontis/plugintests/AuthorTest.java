package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin's author is shown the line of their own code, and told what was not loaded. */
class AuthorTest {
  private static final String LIBRARY =
      "package lib; public class Lib { public static void run() { Integer.parseInt(\"x\"); } }";

  /** Its line 3 is the only one that can fail. */
  private static final String OWN =
      """
      package p; import dev.frontis.api.*; import dev.frontis.api.site.*; import java.util.*;
      public class Own implements FrontMatterLoader, LiquidFilter {
        static void at(String when) { if (when.equals("WHEN")) lib.Lib.run(); }
        static { at("static"); }
        public Own() { at("new"); }
        public String name() { at("name"); return "own"; }
        public List<String> fileTypes() { at("fileTypes"); return List.of(); }
        public List<String> samples() { at("samples"); return List.of(); }
        public java.util.regex.Pattern header() { at("header"); return block(); }
        public java.util.regex.Pattern block() { return java.util.regex.Pattern.compile("@()\\n"); }
        public Map<String, ?> parse(Source block) { at("parse"); return Map.of("a", 1); }
        public Object apply(Object in, List<Object> arguments, Context c) { at("apply"); return 1; }
      }
      """;

  @TempDir Path folder;

  private static Jar failing(String when) {
    return new Jar("x").extension(OWN.replace("WHEN", when)).source(LIBRARY);
  }

  private Site site() {
    return new Site(folder.resolve("site")).file("a.html", "@\n{{ 1 | own }}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"static", "new", "name", "fileTypes", "samples", "header", "parse", "apply"})
  void aFailureInALibraryAndAMissingLibraryAreAtTheAuthorsLine(String when) {
    Diagnostic thrown = site().plugin(failing(when)).problem();
    assertThat(thrown.message()).contains("NumberFormatException").endsWith("(at Own.java:3)");
    assertThat(thrown.cause()).isPresent();

    Diagnostic missing = site().plugin(failing(when).without("lib/Lib.class")).problem();
    assertThat(missing.message()).endsWith("the class lib.Lib is missing (at Own.java:3)");
    assertThat(missing.hint()).startsWith("bundle the library");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new", "parse", "apply"})
  void aJavaFileThatLacksALibraryIsToldOfDeps(String when) {
    String source =
        OWN.replace("WHEN", when)
            .replace("lib.Lib.run();", "throw new NoClassDefFoundError(\"lib/Lib\");");
    Diagnostic missing = site().file("../plugins/Own.java", source).problem();
    assertThat(missing.message()).endsWith("the class lib.Lib is missing (at Own.java:3)");
    assertThat(missing.hint()).contains("//DEPS group:artifact:version");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new", "parse", "apply"})
  void anAddedPluginIsNamedByItsCoordinates(String when) {
    String sum = "ab".repeat(32);
    Path cache = folder.resolve("cache");
    failing(when).write(cache.resolve("installed/com-acme-own-" + sum.substring(32) + ".jar"));
    String lock =
        "frontis.lock 1\njar com.acme:own sha256=SUM version=1.2\nplugin com.acme:own version=1.2\n";
    Site site = site().file("../frontis.lock", lock.replace("SUM", sum));
    BuildResult built = Frontis.build(site.options().userCache(cache).build());
    assertThat(built.diagnostics())
        .singleElement()
        .asString()
        .contains("com.acme:own:1.2", "(at Own.java:3)")
        .doesNotContain(".jar");
  }

  @Test
  void whatIsNotLoadedIsNamedUnlessItIsNoPluginOrIsLoadedFromACopy() {
    Site site = site().plugin(failing("never"));
    Path plugins = site.folder().resolve("plugins");
    byte[] nothing = {};
    Jar.write(plugins.resolve("wax.ZIP"), Map.of("lib/wax.jar", nothing));
    Jar.write(plugins.resolve("photos.zip"), Map.of("pot.jpg", nothing));
    site.file("../plugins/unpacked/plugin.properties", "").file("../plugins/notes/a.txt", "");
    for (String jar :
        new String[] {"more/y.jar", ".old/z.jar", "x/target/a.jar", "x/target/x.jar"}) {
      site.file("../plugins/" + jar, "");
    }
    BuildResult built = site.build();
    assertThat(built.succeeded()).isTrue();
    assertThat(built.diagnostics())
        .extracting(site::place)
        .containsExactly("plugins/more/y.jar", "plugins/unpacked", "plugins/wax.ZIP");
  }
}
