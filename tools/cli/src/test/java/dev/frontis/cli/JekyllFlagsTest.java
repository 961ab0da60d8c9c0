package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JekyllFlagsTest {
  @TempDir Path site;

  @BeforeEach
  void makeSite() throws IOException {
    write("_config.yml", "title: Tea");
    write("_posts/2020-01-01-a.md", "---\n---\nA");
    write("_posts/2020-01-02-b.md", "---\npublished: false\n---\nB");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(site.resolve(name).getParent());
    return Files.writeString(site.resolve(name), text);
  }

  private Cli build(Object... flags) {
    List<Object> args = new ArrayList<>(List.of("b", "-s", site, site));
    args.addAll(List.of(flags));
    return Cli.run(args.toArray());
  }

  @Test
  void choosesPosts() {
    assertThat(build("--unpublished", "--limit_posts", 1).status()).isZero();
    assertThat(site.resolve("_site/2020/01").toFile().list()).containsExactly("02");
    assertThat(build("--limit-posts", -1).status()).isEqualTo(2);
  }

  @Test
  void takesLayoutsABaseUrlAndMoreConfig() throws IOException {
    write("_other/a.html", "{{ site.baseurl }} {{ site.title }} {{ site.v }}");
    write("index.html", "---\nlayout: a\n---\n");
    Path more = write("_more.json", "{\"v\": \"1.10\", \"title\": null}");
    build("--layouts", "./_other", "-b", "/tea", "--extra-config", more, "--watch", "--no-watch");
    assertThat(site.resolve("_site/index.html")).hasContent("/tea Tea 1.10");
    assertThat(build("--extra-config", write("_more.yml", "[a]")).err()).contains("_more.yml:1:1");
  }

  @Test
  void looksForRubyInTheFoldersThatAreNamed() throws IOException {
    Path folder = write("_ruby/steep.rb", "raise 'steeped'").getParent();
    assertThat(build().err()).doesNotContain("steep.rb");
    assertThat(build("-p", folder).err()).contains("steep.rb");
    assertThat(build("--plugins", folder).err()).contains("steep.rb");
    assertThat(build("--plugins", site.resolve("_none") + "," + folder).err()).contains("steep.rb");
  }

  @Test
  void saysWhatHasNoEffectWithoutFailingAStrictBuild() {
    Cli run =
        build("-I", "--lsi", "--strict", "--strict_front_matter", "-qVt", "--disable-disk-cache");
    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .map(line -> line.replaceFirst("warning: (\\S+) has no effect: .*", "$1"))
        .containsExactly("--incremental", "--lsi");
    assertThat(site.resolve(".frontis/cache")).doesNotExist();
  }

  @Test
  void traceShowsWhereAFailureCameFrom() {
    assertThat(build("--watch", "--config", "none.yml").err()).doesNotContain("at dev.frontis");
    assertThat(build("--watch", "--config", "none.yml", "--trace").err())
        .contains("at dev.frontis");
  }
}
