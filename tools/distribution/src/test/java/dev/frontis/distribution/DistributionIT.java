package dev.frontis.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged command, unpacked outside the checkout and run as users run it. */
@EnabledOnOs(OS.LINUX)
class DistributionIT {
  private static final String VERSION = System.getProperty("frontis.version");
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final Path JAR = packaged(".jar");

  @TempDir static Path shared;
  private static Path install;
  @TempDir Path work;

  private static Path packaged(String extension) {
    return Run.ROOT.resolve("tools/distribution/target/frontis-" + VERSION + extension);
  }

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(shared.resolve("my programs"));
    Run.of(folder, Map.of(), "tar", "xzf", packaged(".tar.gz")).succeeded();
    install = folder.resolve("frontis-" + VERSION);
  }

  /** Runs in the C locale, as in a container. Bash spells out escapes, whatever our own locale. */
  private Run run(List<Object> program, Path cache, String arguments) throws Exception {
    List<Object> command = new ArrayList<>(List.of("bash", "-c", "\"$@\" " + arguments, "bash"));
    command.addAll(program);
    var environment =
        Map.of(
            "LC_ALL",
            "C",
            "JAVA_HOME",
            JAVA_HOME,
            "XDG_CACHE_HOME",
            cache.toString(),
            "FRONTIS_PREPARE",
            "now");
    return Run.of(work, environment, command.toArray());
  }

  private void makesBuildsAndChecksASite(List<Object> frontis) throws Exception {
    Path cache = shared.resolve("a cache");
    String site = "$'caf\\303\\251 site'";
    run(frontis, cache, "new " + site).succeeded();
    Path added = work.resolve("added");
    Run.write(added.resolve("src/yaml.md"), "---\ntitle: In YAML\n---\n");
    Run.write(added.resolve("src/toml.md"), "+++\ntitle = 'In TOML'\n+++\n");
    Run.write(added.resolve("src/json.md"), ";;;\n{\"title\": \"In JSON\"}\n;;;\n");
    Run.write(added.resolve("src/comment.md"), "<!--\n---\ntitle: In a comment\n---\n-->\n");
    Run.write(added.resolve("src/org.md"), "#+title: In Org\n");
    Files.copy(
        Run.ROOT.resolve("examples/org-loader/target/org-loader.jar"),
        Files.createDirectory(added.resolve("plugins")).resolve("org.jar"));
    String accented = site + "/src/$'th\\303\\251.txt'";
    run(List.of("cp"), cache, "-R added/. " + site + " && echo tea > " + accented).succeeded();

    assertThat(run(frontis, cache, "build --strict -d out " + site).succeeded().err())
        .startsWith("Built ");
    Map.of("yaml", "YAML", "toml", "TOML", "json", "JSON", "comment", "a comment", "org", "Org")
        .forEach(
            (page, name) ->
                assertThat(work.resolve("out/" + page + "/index.html"))
                    .content(UTF_8)
                    .contains("<title>In " + name));
    assertThat(run(List.of("cat"), cache, "out/$'th\\303\\251.txt'").out()).isEqualTo("tea\n");
    assertThat(run(frontis, cache, "check " + site).succeeded().err()).contains("no problems");
    Run refused = run(frontis, cache, "new " + site);
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).startsWith("café site: error:");
  }

  @Test
  void archiveWorksThroughASymlinkAndNeverWritesToItself() throws Exception {
    Path link = shared.resolve("link");
    Files.createSymbolicLink(link, shared.relativize(install.resolve("bin/frontis")));
    List<String> before = listing(install);
    makesBuildsAndChecksASite(List.of(link));
    assertThat(listing(install)).isEqualTo(before);
  }

  private static List<String> listing(Path folder) throws IOException {
    try (var all = Files.walk(folder)) {
      return all.map(path -> path + " " + path.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void archiveHasTheOptionalPluginsWithOneCopyOfJRuby() throws Exception {
    Run.write(work.resolve("index.adoc"), "= Tea\n\n*Hot*\n");
    List<Object> frontis = List.of(install.resolve("bin/frontis"));
    Path cache = shared.resolve("a cache");
    for (String plugin :
        install.resolve("optional").toFile().list((folder, name) -> !name.contains("+"))) {
      run(frontis, cache, "plugins add " + plugin).succeeded();
    }
    run(frontis, cache, "build -d out").succeeded();

    assertThat(work.resolve("out/index.html")).content(UTF_8).contains("<strong>Hot</strong>");
    assertThat(listing(install)).filteredOn(line -> line.contains("/jruby-")).hasSize(1);
  }

  /** The launcher leaves the libraries that download off the class path of other commands. */
  @ParameterizedTest
  @CsvSource({
    "install, _config.yml",
    "build --install, _config.yml",
    "plugins add a:b:1 --maven-settings settings.xml, cannot get the plugin"
  })
  void archiveReachesTheMirrorsThatItIsGiven(String arguments, String message) throws Exception {
    HttpServer empty =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    empty.start();
    try {
      String url = "http://localhost:" + empty.getAddress().getPort();
      Run.write(work.resolve("_config.yml"), "theme: paper");
      Run.write(
          work.resolve("settings.xml"),
          "<settings><localRepository>"
              + work
              + "/m2</localRepository><mirrors><mirror><id>test</id>"
              + "<mirrorOf>*</mirrorOf><url>"
              + url
              + "</url></mirror></mirrors></settings>");
      List<Object> frontis =
          List.of("env", "no_proxy=*", "FRONTIS_GEM_MIRROR=" + url, install.resolve("bin/frontis"));

      assertThat(run(frontis, shared.resolve("a cache"), arguments).err()).contains(message, url);
    } finally {
      empty.stop(0);
    }
  }

  @Test
  void singleJarWorks() throws Exception {
    makesBuildsAndChecksASite(
        List.of(Path.of(JAVA_HOME, "bin/java"), "-XX:TieredStopAtLevel=1", "-jar", JAR));
  }

  @Test
  @Timeout(600)
  void firstBuildLeavesAnArchiveFromWhichTheNextLoadsItsClasses() throws Exception {
    Run.write(work.resolve("site/index.md"), "---\ntitle: A\n---\n# Hello\n");
    // From the ZIP, into a plain path: Java 17 archives no class whose JAR's path has a space.
    Run.of(work, Map.of(), JAVA_HOME + "/bin/jar", "xf", packaged(".zip")).succeeded();
    String script = "frontis-" + VERSION + "/bin/frontis";
    List<Object> frontis =
        List.of("env", "FRONTIS_PREPARE=", "FRONTIS_OPTS=-Xlog:class+load:stdout", "sh", script);
    Path cache = work.resolve("new cache");
    assertThat(run(frontis, cache, "build site").succeeded().out())
        .containsPattern("dev.frontis.engine.Frontis source: file:");
    while (Arrays.toString(cache.resolve("frontis").toFile().list()).contains(".claim")) {
      Thread.sleep(200);
    }
    String log = run(frontis, cache, "build site").succeeded().out();
    assertThat(
            log.lines().filter(line -> line.matches(".* dev.frontis.\\w+.(Frontis|Markdown) .*")))
        .hasSize(2)
        .allMatch(line -> line.contains("source: shared objects file"));
    assertThat(log.lines().filter(line -> line.contains(" picocli.CommandLine "))).isEmpty();
  }

  @Test
  void runsQuietlyWhereNoCacheCanBeWritten() throws Exception {
    Path file = Run.write(work.resolve("not a folder"), "");
    assertThat(run(List.of(install.resolve("bin/frontis")), file, "--version"))
        .isEqualTo(new Run(0, "frontis " + VERSION + "\n", ""));
  }

  @Test
  void commandsOfTheDocumentedWorkflowBuildASite() throws Exception {
    Files.copy(JAR, Files.createDirectory(work.resolve(".github")).resolve("frontis.jar"));
    Run.write(work.resolve("index.md"), "# Home\n");
    List<String> commands =
        Files.readAllLines(Run.ROOT.resolve("docs/deploying.md")).stream()
            .filter(line -> line.matches(" +(java -jar|echo .*) \\.github/.*"))
            .toList();
    assertThat(commands).hasSize(4);
    var environment =
        Map.of(
            "ORIGIN",
            "https://example.org",
            "BASE_PATH",
            "/repo",
            "PATH",
            JAVA_HOME + "/bin:" + System.getenv("PATH"));
    Run.of(work, environment, "bash", "-ec", String.join("\n", commands)).succeeded();
    assertThat(work.resolve("_site/index.html")).content(UTF_8).contains("href=\"/repo/");
    assertThat(work.resolve("_site/sitemap.xml"))
        .content(UTF_8)
        .contains("<loc>https://example.org/repo/</loc>");
    assertThat(work.resolve("_site/.github")).doesNotExist();
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        source <("$0" completion)
        compopt() { :; } # The real one works only under a key press.
        function=$(complete -p frontis | sed 's/.*-F \\([^ ]*\\).*/\\1/')
        for COMP_LINE in 'frontis bu' 'frontis build --fut' 'frontis matter re'; do
          read -ra COMP_WORDS <<<"$COMP_LINE"
          COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          $function
          echo "${COMPREPLY[@]}"
        done
        """;
    var environment = Map.of("JAVA_HOME", JAVA_HOME, "FRONTIS_CACHE", "off");
    assertThat(Run.of(work, environment, "bash", "-c", script, install.resolve("bin/frontis")))
        .isEqualTo(new Run(0, "build\n--future\nread\n", ""));
  }

  @Test
  void listsTheLicenceOfEveryLibrary() throws IOException {
    String licences = Files.readString(install.resolve("THIRD-PARTY.txt"));
    assertThat(Arrays.stream(install.resolve("lib").toFile().list()))
        .filteredOn(jar -> !jar.startsWith("frontis-") && !jar.equals("trimmed-libraries.jar"))
        .isNotEmpty()
        .allSatisfy(
            jar -> assertThat(licences).contains(jar.replaceFirst("-(\\d.*)\\.jar", ":$1")));
    assertThat(install.resolve("bin/frontis.cmd")).content().startsWith("@echo off\r\n");
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.getEntry("META-INF/THIRD-PARTY.txt")).isNotNull();
    }
  }

  /** A module is named for its main package, which mostly follows from the artifact's name. */
  private static String moduleName(String artifact) {
    return switch (artifact) {
      case "frontis-api-flexmark" -> "dev.frontis.flexmark";
      case "frontis-plugin-jekyll-gems" -> "dev.frontis.plugins.gems";
      default -> "dev." + artifact.replace("-plugin-", "-plugins-").replace('-', '.');
    };
  }

  @Test
  void everyLibraryHasAModuleNameAndIsInTheBom() throws IOException {
    String bom = Files.readString(Run.ROOT.resolve("tools/bom/pom.xml"));
    try (var jars = Files.newDirectoryStream(install.resolve("lib"), "frontis-*.jar")) {
      List<String> libraries = new ArrayList<>();
      for (Path path : jars) {
        String artifact = path.getFileName().toString().replace("-" + VERSION + ".jar", "");
        try (JarFile jar = new JarFile(path.toFile())) {
          assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
              .isEqualTo(moduleName(artifact));
        }
        libraries.add(artifact);
      }
      assertThat(libraries)
          .filteredOn(artifact -> !bom.contains(">" + artifact + "<"))
          .containsExactly("frontis-cli");
    }
    assertThat(bom).contains("<version>" + VERSION + "</version>");
  }
}
