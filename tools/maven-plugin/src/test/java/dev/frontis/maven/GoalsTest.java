package dev.frontis.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.frontis.api.git.Git;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals with their fields set as Maven would. {@code .ci/outside} runs them in Maven. */
class GoalsTest {
  @TempDir Path project;
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final CompletableFuture<URI> served = new CompletableFuture<>();

  private <M extends SiteMojo> M goal(M mojo) {
    mojo.site = project.resolve("site").toFile();
    mojo.destination = project.resolve("out").toFile();
    mojo.projectName = "Tea";
    mojo.projectVersion = "2.10";
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            if (line.toString().startsWith("Serving at ")) {
              served.complete(URI.create(line.toString().split(" ", -1)[2]));
            }
          }

          @Override
          public void warn(CharSequence line) {
            log.add("[WARNING] " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("[ERROR] " + line);
          }
        });
    return mojo;
  }

  private Path write(String name, String text) throws IOException {
    Path file = project.resolve("site").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void installReadsTheDepsLinesOfJavaFiles() throws IOException {
    write("plugins/Keys.java", "import dev.frontis.api.*;\n//DEPS org.tea:kettle\nclass Keys {}");

    assertThatThrownBy(goal(new InstallMojo())::execute).isInstanceOf(MojoFailureException.class);
    assertThat(String.join("\n", log)).contains("Keys.java:", "does not name a library");
  }

  @Test
  void templatesSeeTheProjectAndTheParameters() throws Exception {
    write("_config.yml", "project: {name: Coffee, motto: Hot}\nfuture: true\n");
    write("_posts/2999-01-01-later.md", "---\n---\n");
    write(
        "index.html",
        "---\n---\n{{ site.project.name }} {{ site.project.version }} {{ site.project.motto }}"
            + " {{ site.baseurl }} {{ jekyll.environment }} {{ site.posts.size }}");
    BuildMojo build = goal(new BuildMojo());
    build.execute();
    assertThat(project.resolve("out/index.html")).hasContent("Tea 2.10 Hot  development 1");

    build.basePath = "/tea";
    build.environment = "production";
    build.future = false;
    build.execute();
    assertThat(project.resolve("out/index.html")).hasContent("Tea 2.10 Hot /tea production 0");
    assertThat(log).isEmpty();
  }

  @Test
  void deployCommitsAVersionBuiltForProduction() throws Exception {
    write("_config.yml", "");
    write(
        "index.html",
        "---\n---\n{{ site.project.version }} {{ site.baseurl }} {{ jekyll.environment }}");
    git("init", "-q");
    DeployMojo deploy = goal(new DeployMojo());
    deploy.as = "2.x";
    deploy.aliases = List.of("latest");
    deploy.execute();
    assertThat(git("show", "gh-pages:2.x/index.html")).isEqualTo("2.10 /2.x production");
    assertThat(git("show", "gh-pages:latest")).isEqualTo("2.x");

    deploy.as = "../x";
    assertThatThrownBy(deploy::execute).isInstanceOf(MojoFailureException.class);
    assertThat(String.join("\n", log)).contains("cannot be the name of a version");
  }

  private String git(String... arguments) throws IOException {
    Process git;
    try {
      git = Git.command(project, List.of(arguments)).start();
    } catch (IOException e) {
      return abort("git is not installed");
    }
    return new String(git.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void aModuleWithNoSiteIsSkippedButAMistypedFolderIsAnError() throws Exception {
    BuildMojo build = goal(new BuildMojo());
    build.parentPom = project.resolve("../pom.xml").toFile();
    build.execute();
    build.parentPom = null;
    build.modules = List.of("core");
    build.execute();
    assertThat(log).isEmpty();

    build.modules = List.of();
    assertThatThrownBy(build::execute).isInstanceOf(MojoFailureException.class);
    build.basedir = project.toFile();
    build.site = project.resolve("src/site").toFile();
    build.execute();
    assertThat(log).last().asString().startsWith("[WARNING] Skipped");
  }

  @Test
  void errorFailsTheBuildAndIsLoggedWithItsLine() throws Exception {
    Path page = write("index.md", "---\ntitle: A\n---\n\033[2J{% nonsense %}\n");
    BuildMojo build = goal(new BuildMojo());
    assertThatThrownBy(build::execute).isInstanceOf(MojoFailureException.class);
    assertThat(log.get(0)).startsWith("[ERROR] " + page + ":4:").contains("nonsense");
    assertThat(log.get(1)).isEqualTo("[ERROR]   4 |  [2J{% nonsense %}");
    assertThat(project.resolve("out")).doesNotExist();

    log.clear();
    build.skip = true;
    build.execute();
    assertThat(log).isEmpty();
  }

  @Test
  void warningFailsOnlyAStrictBuild() throws Exception {
    write("index.md", "---\ntitle: A\n---\n{{ 'a' | nonsense }}\n");
    BuildMojo build = goal(new BuildMojo());
    build.execute();
    assertThat(log.get(0)).startsWith("[WARNING] ").contains("nonsense");
    build.strict = true;
    assertThatThrownBy(build::execute).isInstanceOf(MojoFailureException.class);
  }

  @Test
  void checkFindsABrokenLinkAndWritesNoPage() throws Exception {
    write("index.md", "# Home\n\n[Gone](/gone/)\n");
    assertThatThrownBy(goal(new CheckMojo())::execute).isInstanceOf(MojoFailureException.class);
    assertThat(log.get(0)).contains("index.md:3:", "/gone/");
    write("gone.md", "# Back\n");
    goal(new CheckMojo()).execute();
    assertThat(project.resolve("out")).doesNotExist();
  }

  @Test
  void serveRunsUntilItIsInterrupted() throws Exception {
    write("index.md", "---\ntitle: A\n---\nVersion {{ site.project.version }}\n");
    ServeMojo serve = goal(new ServeMojo());
    serve.port = 0;
    Thread maven =
        new Thread(
            () -> {
              try {
                serve.execute();
              } catch (MojoFailureException | RuntimeException e) {
                served.completeExceptionally(e);
              }
            });
    maven.start();
    try (InputStream page = served.get().toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      assertThat(new String(page.readAllBytes(), UTF_8)).contains("Version 2.10");
    } finally {
      maven.interrupt();
      maven.join();
    }
    assertThat(project.resolve("out")).doesNotExist();
  }

  @Test
  void busyOrImpossiblePortFailsTheBuild() throws Exception {
    write("index.md", "# Home\n");
    ServeMojo serve = goal(new ServeMojo());
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("localhost"))) {
      serve.port = taken.getLocalPort();
      assertThatThrownBy(serve::execute).isInstanceOf(MojoFailureException.class);
      assertThat(log.get(0)).contains(Integer.toString(serve.port));
    }
    serve.port = 70000;
    assertThatThrownBy(serve::execute).hasMessageContaining("from 0 to 65535");
  }
}
