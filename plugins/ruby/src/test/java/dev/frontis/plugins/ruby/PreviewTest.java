package dev.frontis.plugins.ruby;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
  @TempDir Path folder;

  @Test
  void showsAnEditToRubyAndForgetsWhatWasRemoved() throws IOException, InterruptedException {
    TestSite site =
        TestSite.in(
            folder,
            "bridgetown.config.yml",
            "template_engine: erb",
            "plugins/words.rb",
            "WORD = 'one'\ndef old = 'old'",
            "src/_components/cup.rb",
            "class Cup < Bridgetown::Component\n  def call = 'small'\nend",
            "src/index.erb",
            page("", "<%= WORD %> <%= render Cup.new %> <%= respond_to?(:old, true) %>"));

    try (Preview preview =
        Frontis.serve(
            SharedRuby.options(BuildOptions.builder(folder)).build(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            result -> {})) {
      await(preview, "one small true");
      site.with("plugins/words.rb", "WORD = 'two'");
      await(preview, "two small false");
      site.with(
          "src/_components/cup.rb", "class Cup < Bridgetown::Component\n  def call = 'large'\nend");
      await(preview, "two large false");
    }
  }

  private static void await(Preview preview, String text) throws IOException, InterruptedException {
    String page = "";
    for (int tries = 0; tries < 1500 && !page.contains(text); tries++) {
      Thread.sleep(20);
      try (InputStream in =
          preview.uri().toURL().openConnection(java.net.Proxy.NO_PROXY).getInputStream()) {
        page = new String(in.readAllBytes(), UTF_8);
      }
    }
    assertThat(page).contains(text);
  }
}
