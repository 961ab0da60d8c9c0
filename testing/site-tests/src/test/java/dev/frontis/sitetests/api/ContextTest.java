package dev.frontis.sitetests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.StaticFile;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an extension can do through its context. */
public class ContextTest {
  /** Calls the method of the site that its markup names. */
  public static final class Ask implements LiquidTag {
    @Override
    public String name() {
      return "ask";
    }

    @Override
    public String render(Call call, Context context) {
      Site site = context.site();
      Resource page =
          site.resources().stream()
              .filter(it -> it.path().equals("a.html"))
              .findFirst()
              .orElseThrow();
      String[] words = call.markup().split(" ", 2);
      return String.valueOf(
          switch (words[0]) {
            case "url" -> site.url(words[1]).orElse("none");
            case "slug" -> site.slug(words[1]);
            case "markdown" -> site.markdown(words[1]);
            case "files" -> site.files().stream().map(StaticFile::url).toList();
            case "layout" -> site.renderLayout(words[1], "in", page);
            case "component" -> site.renderComponent(words[1], Map.of("text", "{{ x }}"), page);
            case "evaluate" -> site.evaluate(words[1], page, Map.of("x", "tea"));
            case "permalink" -> site.permalink(page.withPath(words[1]));
            case "read" -> context.read(words[1]).map(SiteFile::text).orElse("none");
            case "beside" ->
                context.readFromSiteFolder(words[1]).map(SiteFile::text).orElse("none");
            case "sources" -> site.sources();
            case "written" -> site.written(words[1]).keySet();
            case "sorted" ->
                site.sorted(site.resources(), words[1], true).stream().map(Resource::path).toList();
            case "output" -> new String(site.output(words[1]).orElseThrow(), UTF_8);
            default -> {
              context.publish(
                  Asset.of(
                      words[1],
                      c -> {
                        c.publish(Asset.of("/second.txt", d -> "2".getBytes(UTF_8)));
                        return "1".getBytes(UTF_8);
                      }));
              yield "<a href='/base" + words[1] + "'></a>";
            }
          });
    }
  }

  private static SiteHarness asking(String markup) {
    return SiteHarness.with(Ask.class)
        .config("base_path: /base")
        .page("a.html", "{% ask " + markup + " %}")
        .page("b.md", "*B*")
        .file("c d.txt", "C")
        .file("_layouts/inner.html", "---\nlayout: outer\n---\n({{ content }} {{ page.url }})")
        .file("_layouts/outer.html", "[{{ content }}]")
        .file("_components/note.liquid", "<i>{{ text }}</i>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "url b.md; /base/b/",
        "url c d.txt; /base/c%20d.txt",
        "url gone.md; none",
        "slug Green Tea; green-tea",
        "markdown *a*; <p><em>a</em></p>",
        "files; [/c%20d.txt]",
        "layout inner; [(in /a/)]",
        "component note; <i>{{ x }}</i>",
        "evaluate x | upcase; TEA",
        "permalink x/y.md; /x/y/",
        "read c d.txt; C",
        "read gone; none",
        "beside src/c d.txt; C",
        "beside c d.txt; none",
        "sources; [a.html, b.md, c d.txt]",
        "written b.md; []",
        "sorted title; [b.md, a.html]",
        "output /b/index.html; <p><em>B</em></p>"
      })
  void answers(String markup, String answer) {
    assertThat(asking(markup).build().text("a/index.html")).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource({
    "read ../../x, leads outside",
    "read ../.git/config, git's own",
    "beside ../x, leads outside",
    "beside .git/config, git's own",
    "output a/index.html, depend on themselves",
    "layout gone, no layout",
    "component gone, gone",
    "publish /../x, cannot write"
  })
  void refuses(String markup, String message) {
    assertThat(asking(markup).file("../.git/config", "").attempt().problems())
        .first()
        .matches(it -> it.isError() && it.message().contains(message));
  }

  @Test
  void publishedAssetsAreWrittenAndChecked() {
    BuiltSite site = asking("publish /first.txt").build();
    assertThat(site.text("first.txt") + site.text("second.txt")).isEqualTo("12");
    assertThat(asking("publish /first.txt").check()).isEmpty();
    assertThat(asking("publish /first.txt").file("first.txt", "own").build().text("first.txt"))
        .isEqualTo("own");
  }

  public static class Early implements PageGenerator {
    @Override
    public String name() {
      return "early";
    }

    @Override
    public List<Resource> generate(List<Resource> resources, Context context) {
      return List.of(
          Resource.of(name() + ".html", "/" + name() + "/")
              .withContent(resources.stream().map(Resource::url).toList().toString()));
    }
  }

  public static final class Late extends Early {
    @Override
    public String name() {
      return "late";
    }

    @Override
    public int order() {
      return 701;
    }
  }

  @Test
  void orderPutsAGeneratorBeforeOrAfterABuiltIn() {
    BuiltSite site =
        SiteHarness.with(Late.class, Early.class)
            .config("url: https://example.org")
            .page("a.md", "")
            .build();
    assertThat(site.text("sitemap.xml")).contains("/early/").doesNotContain("/late/");
    assertThat(site.text("late/index.html")).contains("/early/", "/sitemap.xml");
  }

  public static final class OtherMarkdown implements Converter {
    @Override
    public String name() {
      return "markdown";
    }

    @Override
    public Set<String> extensions() {
      return Set.of("md");
    }

    @Override
    public String convert(String content, Resource resource, Context context) {
      return "other:" + content;
    }
  }

  @Test
  void aReplacedMarkdownConverterServesMarkdownify() {
    BuiltSite site =
        SiteHarness.with(OtherMarkdown.class).page("a.html", "{{ 'x' | markdownify }}").build();
    assertThat(site.text("a/index.html")).isEqualTo("other:x");
  }
}
