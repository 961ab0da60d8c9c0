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

  @Test
  void showsAnEditToAnyFileThatWasLoaded() throws IOException, InterruptedException {
    TestSite project =
        TestSite.in(
            folder,
            "pom.xml",
            "",
            "site/_config.yml",
            "title: T",
            "site/_plugins/words.rb",
            """
                require_relative "../_lib/a"
                load "./_lib/b.rb"
                module Words
                  def words(_)
                    require_relative "../../shared/c"
                    [A, B, C].join(" ")
                  end
                end
                Liquid::Template.register_filter(Words)
                """,
            "site/_lib/a.rb",
            "A = 'a1'",
            "site/_lib/b.rb",
            "B = 'b1'",
            "shared/c.rb",
            "C = 'c1'",
            "site/index.html",
            page("", "{{ 1 | words }}"));

    try (Preview preview =
        Frontis.serve(
            SharedRuby.options(BuildOptions.builder(folder.resolve("site"))).build(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            result -> {})) {
      await(preview, "a1 b1 c1");
      project.with("site/_lib/a.rb", "A = 'a2'");
      await(preview, "a2 b1 c1");
      project.with("site/_lib/b.rb", "B = 'b2'");
      await(preview, "a2 b2 c1");
      project.with("shared/c.rb", "C = 'c2'");
      await(preview, "a2 b2 c2");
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
