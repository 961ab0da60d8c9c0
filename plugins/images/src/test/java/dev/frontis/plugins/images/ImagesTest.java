package dev.frontis.plugins.images;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImagesTest {
  @TempDir Path folder;

  private TestSite site(String config, String markdown) {
    return TestSite.in(
        folder, "frontis.config.yml", config, "src/posts/a.md", page("title: A", markdown));
  }

  private void put(String path, byte[] bytes) throws IOException {
    Path file = folder.resolve("src").resolve(path);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private Element built(TestSite site) {
    return Jsoup.parse(site.build().file("posts/a/index.html"));
  }

  private byte[] bytes(String url) throws IOException {
    return Files.readAllBytes(folder.resolve("output" + url.substring(url.indexOf("/assets"))));
  }

  @Test
  void aPhonePhotoGetsUprightCopiesThatTellNoPlace() throws IOException {
    put("posts/my pot, 1.JPG", Samples.fromPhone(400, 200, 6));
    Element page =
        built(
            site(
                "base_path: /b\nimages: {widths: [800, 50, 100, 400]}",
                "![A \"pot\"](<my pot, 1.JPG>)"));

    Element image = page.selectFirst("picture > source[type=image/webp] + img");
    assertThat(Stream.of("width", "height", "loading", "alt", "sizes").map(image::attr))
        .containsExactly("200", "400", "lazy", "A \"pot\"", "(max-width: 200px) 100vw, 200px");
    assertThat(image.attr("src")).matches("/b/assets/resized/my-pot-1-\\w{12}-200x400.jpg");
    for (Element tag : page.select("[srcset]")) {
      List<Integer> widths = new ArrayList<>();
      for (String choice : tag.attr("srcset").split(", ", -1)) {
        byte[] file = bytes(choice.substring(0, choice.indexOf(' ')));
        BufferedImage copy = Samples.decode(file);
        assertThat(choice).endsWith(" " + copy.getWidth() + "w");
        assertThat(Samples.corners(copy)).isEqualTo("BRYG");
        assertThat(new String(file, ISO_8859_1)).doesNotContain(Samples.PLACE, "Exif", "EXIF");
        widths.add(copy.getWidth());
      }
      assertThat(widths).containsExactly(50, 100, 200);
    }
  }

  @Test
  void anImageIsFoundByEachKindOfAddress() throws IOException {
    put("img/é.png", Samples.file(Format.PNG, 80, 40));
    String markdown =
        """
        ![](../img/é.png) ![](/img/%C3%A9.png?v=1) ![](../../img/é.png)
        ![]({{ '/img/é.png' | relative_url }}) ![]({{ '/img/é.png' | absolute_url }})""";
    Element page =
        built(site("url: https://example.org\nbase_path: /b\nimages: {widths: [40]}", markdown));

    assertThat(page.select("picture img").eachAttr("src"))
        .map(it -> it.substring(it.indexOf("-40x20")))
        .containsExactly("-40x20.png", "-40x20.png?v=1", "-40x20.png", "-40x20.png", "-40x20.png");
  }

  @Test
  void whatCannotBeResizedPassesThrough() throws IOException {
    put("a.gif", Samples.gif(2));
    put(
        "b.png",
        Samples.withChunk(
            Samples.file(Format.PNG, 80, 40), "acTL", new byte[] {0, 0, 0, 2, 0, 0, 0, 0}));
    put("c.svg", "<svg/>".getBytes(UTF_8));
    List<String> urls =
        List.of("/a.gif", "/b.png", "/c.svg", "https://example.org/d.png", "/gone.png");
    String markdown = urls.stream().map(url -> "![](" + url + ")").collect(Collectors.joining());
    Element page = built(site("images: {widths: [40]}", markdown + "{{ '/a.gif' | resize: 9 }}"));

    assertThat(page.select("p > img:not([srcset])").eachAttr("src")).isEqualTo(urls);
    assertThat(page.select("img").eachAttr("height")).containsExactly("40", "40");
    assertThat(page.text()).isEqualTo("/a.gif");
  }

  @Test
  void theAuthorsOwnAttributesStay() throws IOException {
    put("a.png", Samples.file(Format.PNG, 80, 40));
    String config = "markdown: kramdown\nimages: {widths: [80], webp: false}";
    Element image =
        built(site(config, "![](/a.png){: width=\"20\" loading=\"eager\"}")).selectFirst("p > img");

    assertThat(Stream.of("width", "height", "loading", "sizes").map(image::attr))
        .containsExactly("20", "10", "eager", "(max-width: 20px) 100vw, 20px");
  }

  @Test
  void filtersResizeCropAndMeasure() throws IOException {
    put("_photos/a.jpg", Samples.fromPhone(400, 200, 6));
    String liquid =
        """
        {% assign a = '_photos/a.jpg' %}{% assign size = a | image_size %}{{ size.width }}x{{ size.height }}
        {% assign size = a | resize: 50 | image_size %}{{ size.width }}x{{ size.height }}
        {{ a | resize: 999 }} {{ a | resize: 100, 100, format: 'webp' }}
        {{ a | crop: 60, 20 }} {{ a | crop: 1000, 500 }}""";
    String[] said = built(site("", liquid)).text().split(" ", -1);

    assertThat(List.of(said))
        .map(text -> text.substring(text.lastIndexOf('-') + 1))
        .containsExactly(
            "200x400", "50x100", "200x400.jpg", "50x100.webp", "60x20.jpg", "200x100.jpg");
    assertThat(Samples.corners(Samples.decode(bytes(said[5])))).isEqualTo("BRYG");
  }

  @Test
  void aChangedPhotoIsSeenThoughItsSizeAndTimeAreNot() throws IOException {
    Path file = folder.resolve("src/a.jpg");
    put("a.jpg", Samples.fromPhone(80, 40, 1));
    TestSite site = site("images: {widths: [40], originals: false}", "![](/a.jpg)");
    String first = built(site).selectFirst("img").attr("src");
    var time = Files.getLastModifiedTime(file);
    put("a.jpg", Samples.fromPhone(80, 40, 3));
    Files.setLastModifiedTime(file, time);

    String second = built(site).selectFirst("img").attr("src");
    assertThat(second).isNotEqualTo(first);
    assertThat(Samples.corners(Samples.decode(bytes(second)))).isEqualTo("YBGR");
    assertThat(folder.resolve("output/a.jpg")).doesNotExist();
    assertThat(folder.resolve("output" + first)).doesNotExist();
  }

  @Test
  void eachDamagedOrHugeFileIsNamedOnce() throws IOException {
    byte[] jpeg = Samples.file(Format.JPEG, 400, 400);
    byte[] png = Samples.file(Format.PNG, 80, 40);
    put("a.png", "text".getBytes(UTF_8));
    put("b.jpg", Arrays.copyOf(jpeg, jpeg.length / 2));
    put("c.png", Arrays.copyOf(png, png.length / 2));
    put("d.png", ByteBuffer.wrap(png).putInt(16, 50_000).putInt(20, 50_000).array());
    TestSite site =
        site("images: {widths: [10, 20]}", "")
            .with(
                "src/a.md",
                page("", "![](a.png)"),
                "src/b.md",
                page("", "![](b.jpg)"),
                "src/c.md",
                page("", "![](c.png)"),
                "src/d.md",
                page("", "![](d.png)"),
                "src/e.md",
                page("", "![](d.png)"));

    assertThat(site.fail())
        .containsExactly(
            "src/a.png: error: cannot read this image: it is not a JPEG, PNG, GIF or WebP file",
            "src/b.jpg: error: cannot read this image: it is cut short or corrupt",
            "src/c.png: error: cannot read this image: it is cut short",
            "src/d.png: error: this image has 50000 by 50000 pixels, and the limit is 120 megapixels");
  }

  @Test
  void mistakesAreAtTheirLines() throws IOException {
    put("a.png", Samples.file(Format.PNG, 80, 40));

    assertThat(site("images:\n  widths: [wide]", "").fail())
        .singleElement()
        .asString()
        .startsWith("frontis.config.yml:2:");
    assertThat(site("images:\n  width: [9]", "").build().problems())
        .singleElement()
        .asString()
        .endsWith("warning: \"images.width\" is not a setting");
    for (String wrong :
        List.of(
            "'/b.png' | resize: 9",
            "'/a.png' | crop: 9",
            "'/a.png' | resize: 0",
            "nil | image_size",
            "'/a.png' | resize: 9, format: 'avif'")) {
      assertThat(site("", "{{ " + wrong + " }}").fail())
          .singleElement()
          .asString()
          .matches("src/posts/a.md:4:.*the filter.*");
    }
  }

  @Test
  void theSeoTagsUseACardUnlessThePageHasAnImage() throws IOException {
    String config =
        "title: Tea\nurl: https://example.org\ntheme: frontis\nimages: {cards: {background: '#036'}}";
    TestSite site =
        site(config, "")
            .with(
                "src/b.md", page("image: /b.png", ""), "src/c.md", page("social_card: false", ""));

    String url = built(site).selectFirst("meta[property=og:image]").attr("content");
    assertThat(url).startsWith("https://example.org/assets/cards/");
    BufferedImage card = Samples.decode(bytes(url));
    assertThat(List.of(card.getWidth(), card.getHeight(), card.getRGB(0, 0)))
        .containsExactly(1200, 630, 0xff003366);
    assertThat(card.getRGB(80, 80, 80, 90, null, 0, 80)).contains(0xffffffff);
    assertThat(site.file("b/index.html"))
        .contains("https://example.org/b.png")
        .doesNotContain("/cards/");
    assertThat(site.file("c/index.html")).doesNotContain("og:image");
  }
}
