package dev.frontis.engine.internal.render.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelativeLinksTest {
  private final Map<String, String> urls = Map.of("docs/a.md", "/a/", "p.png", "/img/p.png");

  @Test
  void resolvesLinksAndImagesInAnyOrder() {
    String html = "<img alt=\"\" src=\"../p.png\"><a href=\"a.md#x\"><img src=\"/p.png\"></a>";
    assertThat(RelativeLinks.resolve(html, "docs", urls::get))
        .isEqualTo(
            "<img alt=\"\" src=\"/img/p.png\"><a href=\"/a/#x\"><img src=\"/img/p.png\"></a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<video poster='@' SRC = \"@#t=1\"><source src=@ srcset='@ 1x, @ 2x,gone.png 3x'>",
        "<IMG alt='a > b' data-src='../p.png'\nsrc=\"@?v=1\" srcset=@>",
        "<audio src=@><track src=@><iframe src=@></iframe><embed src=@><object data=@>",
        "<link href=@ imagesrcset='@ 9w'><script src=@>'<img src=../p.png>'</SCRIPT><area href=@>",
        "<form action=@><input src=@ formaction=@><q cite=@><svg><use xlink:href=\"@#a\"/>",
        "<p style='top: url(@), url(&quot;@&quot;)'><style>a { top: url('@') }</style>",
        "<meta property=og:image content=@><meta name=a content=../p.png>",
        "<!-- <img src=../p.png> --> a < b <img src=@>"
      })
  void resolvesEveryAddressOfHtml(String html) {
    assertThat(RelativeLinks.resolve(html.replace("@", "../p.png"), "docs", urls::get))
        .isEqualTo(html.replace("@", "/img/p.png"));
  }

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.of(
            "<", ">", "<img ", "<style>", "<!--", "src", "srcset", "style", "=", "'", "\"", " ",
            "/", "url(", ")", "&quot;", "#", "x")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 2000)
  void changesNothingWhereNoFileIsNamed(@ForAll("markup") String html) {
    assertThat(RelativeLinks.resolve(html, "docs", urls::get)).isEqualTo(html);
  }

  @Test
  void leavesOtherTagsAttributesAndAddresses() {
    String html = "<div href=\"a.md\"><a src=\"a.md\"><a href=\"http://h/a.md\"><a href=\"a.md\"";
    assertThat(RelativeLinks.resolve(html, "docs", urls::get)).isEqualTo(html);
  }
}
