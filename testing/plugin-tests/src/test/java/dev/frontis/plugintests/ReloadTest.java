package dev.frontis.plugintests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A running preview follows its plugin JARs. */
class ReloadTest {
  @TempDir Path top;

  private static Jar saying(String word) {
    return Jar.loader("x", "@@@", "return Map.of(\"word\", \"" + word + "\");", "");
  }

  static String home(Preview preview) throws IOException {
    try (InputStream in = preview.uri().toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static String version(String page) {
    return page.replaceFirst("(?s).*data-version=\"(\\d+).*", "$1");
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aLinkedJarIsFollowedThroughACleanBuildOfItsProject() throws Exception {
    Site site = new Site(top.resolve("site")).file("index.html", "@@@\n@@@\n[{{ page.word }}]");
    Path jar = saying("one").write(top.resolve("project/target/x.jar"));
    Files.createSymbolicLink(
        Files.createDirectory(site.folder().resolve("plugins")).resolve("x.jar"), jar);
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    BlockingQueue<BuildResult> results = new LinkedBlockingQueue<>();
    try (Preview preview = Frontis.serve(site.options().build(), address, results::add)) {
      assertThat(home(preview)).endsWith("[one]");
      Files.delete(jar);
      Files.delete(jar.getParent());
      Path made = saying("another").write(top.resolve("made/x.jar"));
      Files.move(made.getParent(), jar.getParent());
      while (!home(preview).endsWith("[another]")) {
        results.take();
      }
    }
  }

  @Test
  @Timeout(120)
  void aJarIsAddedReplacedBrokenAndRemoved() throws Exception {
    Site site = new Site(top.resolve("site")).file("index.html", "@@@\n@@@\n[{{ page.word }}]");
    Path jar = site.folder().resolve("plugins/x.jar");
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    BlockingQueue<BuildResult> results = new LinkedBlockingQueue<>();
    try (Preview preview = Frontis.serve(site.options().build(), address, results::add)) {
      for (String word : new String[] {"one", "two"}) {
        String before = version(home(preview));
        Path made = saying(word).write(top.resolve("made.jar"));
        Files.createDirectories(jar.getParent());
        Files.move(made, jar, StandardCopyOption.ATOMIC_MOVE);
        while (!home(preview).endsWith("[" + word + "]")) {
          results.take();
        }
        assertThat(version(home(preview))).as("what makes a browser reload").isNotEqualTo(before);
      }
      Files.writeString(jar, "not a JAR");
      BuildResult result = results.take();
      while (result.succeeded()) {
        result = results.take();
      }
      assertThat(site.place(result.diagnostics().get(0))).isEqualTo("plugins/x.jar");
      Files.delete(jar);
      while (!result.succeeded()) {
        result = results.take();
      }
      assertThat(home(preview)).endsWith("[{{ page.word }}]");
    }
  }
}
