package dev.frontis.engine.internal.render.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RelativeLinksTest {
  private final Map<String, String> urls = Map.of("docs/a.md", "/a/", "p.png", "/img/p.png");

  @Test
  void resolvesLinksAndImagesInAnyOrder() {
    String html = "<img alt=\"\" src=\"../p.png\"><a href=\"a.md#x\"><img src=\"/p.png\"></a>";
    assertThat(RelativeLinks.resolve(html, "docs", urls::get))
        .isEqualTo(
            "<img alt=\"\" src=\"/img/p.png\"><a href=\"/a/#x\"><img src=\"/img/p.png\"></a>");
  }

  @Test
  void leavesOtherTagsAttributesAndAddresses() {
    String html = "<area href=\"a.md\"><a src=\"a.md\"><a href=\"http://h/a.md\"><a href=\"a.md\"";
    assertThat(RelativeLinks.resolve(html, "docs", urls::get)).isEqualTo(html);
  }
}
