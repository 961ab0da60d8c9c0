package dev.frontis.plugins.images;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.site.SiteFile;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.TestSite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of the file from which copies are made, and how they compare with it. */
class OriginalsTest {
  private static final String WITHOUT = "images: {widths: [20], originals: false}\n";

  @TempDir Path folder;

  private void put(String path, byte[] bytes) throws IOException {
    Path file = folder.resolve("src").resolve(path);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private String built(String path) throws IOException {
    return Files.readString(folder.resolve("output").resolve(path));
  }

  private static byte[] bytes(String text) {
    return text.replace('~', '\0').getBytes(ISO_8859_1);
  }

  private static byte[] boxes(String... typesAndContents) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String box : typesAndContents) {
      file.writeBytes(ByteBuffer.allocate(4).putInt(4 + box.length()).array());
      file.writeBytes(bytes(box));
    }
    return file.toByteArray();
  }

  @Test
  void aFileIsJudgedByItsContent() throws IOException {
    byte[] png = Samples.file(Format.PNG, 8, 8);
    put("no/a.jfif", Samples.fromPhone(8, 8, 1));
    put("no/a.dat", Samples.fromPhone(8, 8, 1));
    put("no/a", Samples.fromPhone(8, 8, 1));
    put("no/a.png", Samples.withPlace(Format.PNG));
    put(
        "no/b.png",
        Samples.withChunk(png, "iTXt", bytes("XML:com.adobe.xmp~~~~~<exif:GPSLatitude>")));
    put("no/c.png", Samples.withChunk(png, "zTXt", bytes("Raw profile type exif~~x")));
    put("no/a.webp", Samples.withPlace(Format.WEBP));
    put("no/a.dng", bytes("II*~\b~~~"));
    put("no/a.heic", boxes("ftypheic", "meta~~~~infeExif~", "mdat"));
    put("no/a.mov", boxes("ftypqt  ", "mdat", "moovudta\u00a9xyz+51.5-000.1/"));
    put("yes/a.png", Samples.withChunk(png, "tEXt", bytes("Software~Paint")));
    put("yes/a.webp", Samples.file(Format.WEBP, 8, 8));
    put("yes/a.gif", Samples.gif(2));
    put("yes/a.mp4", boxes("ftypisom", "moovmvhd", "mdat\u00a9xyz"));
    put("yes/a.txt", bytes("GPSLatitude"));
    put("yes/empty", new byte[0]);
    TestSite site = TestSite.in(folder, "frontis.config.yml", WITHOUT);
    site.with("src/a.md", page("", "[Film](no/a.mov)")).build();

    assertThat(folder.resolve("output/no")).doesNotExist();
    assertThat(folder.resolve("output/yes").toFile().list()).hasSize(6);
    assertThat(site.problems()).singleElement().asString().startsWith("src/no/a.mov: warning");
  }

  @Test
  void aFileThatIsCutShortAnywhereStopsNothing() throws IOException {
    int count = 0;
    for (byte[] whole :
        Arrays.asList(
            Samples.withPlace(Format.PNG),
            Samples.withPlace(Format.WEBP),
            boxes("ftypheic", "meta~~~~infeExif~", "mdat"))) {
      Random random = new Random(count);
      for (int length = 0; length < whole.length; length += 1 + length / 16) {
        byte[] part = Arrays.copyOf(whole, length + 1);
        part[random.nextInt(part.length)] = (byte) (random.nextInt(3) - 1);
        put("f" + count++, part);
      }
    }
    TestSite site = TestSite.in(folder, "frontis.config.yml", WITHOUT, "src/a.md", page("", ""));
    assertThat(site.build().problems()).isEmpty();
  }

  @Test
  void everyAddressOfAnOriginalNamesACopy() throws IOException {
    String post = "_posts/2020-01-01-tea/";
    put(post + "pot.jpg", Samples.fromPhone(40, 20, 1));
    put("my garden.png", Samples.withPlace(Format.PNG));
    String html =
        """
        <img src="{{ '/my garden.png' | relative_url }}#a" data-large="/b/my%20garden.png">
        <meta name="twitter:image" content="{{ '/my garden.png' | absolute_url }}">
        <p style="background: url(/b/my%20garden.png)"></p>

        [Large](pot.jpg) `<img src="/b/my%20garden.png">`
        """;
    TestSite site =
        TestSite.in(folder, "src/" + post + "index.md", page("image: pot.jpg", html))
            .with("src/" + post + "index.de.md", page("image: pot.jpg", ""))
            .with("src/a.css", "p { background: url('my garden.png') }")
            .with("src/plain.html", "<img src=\"my%20garden.png\">")
            .with("src/b.scss", page("", "p { background: url(/b/my%20garden.png) }"))
            .with(
                "frontis.config.yml",
                WITHOUT
                    + "theme: frontis\nurl: https://example.org\nbase_path: /b\n"
                    + "available_locales: [en, de]\nimage: /my garden.png")
            .build();

    String pot = "https://example.org/b/assets/resized/pot-\\w{12}-20x10.jpg";
    for (String locale : new String[] {"", "de/"}) {
      assertThat(built(locale + "2020/01/01/tea/index.html"))
          .containsPattern("og:image\" content=\"" + pot)
          .containsPattern("\"image\":[^,]*\"" + pot);
    }
    assertThat(built("2020/01/01/tea/index.html"))
        .containsPattern("src=\"/b/assets/resized/my-garden[^\"]*png#a\" data-large=\"/b/assets/")
        .contains("twitter:image\" content=\"https://example.org/b/assets/resized/my-garden-")
        .containsPattern("<code[^>]*>&lt;img src=(\"|&quot;)/b/my%20garden.png");
    assertThat(built("feed.xml")).containsPattern("url=\"" + pot);
    for (String path : new String[] {"a.css", "b.css", "plain.html"}) {
      assertThat(built(path)).contains("/b/assets/resized/my-garden-");
    }
    assertThat(site.problems()).isEmpty();
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"png,12", "png,13", "png,1", "gif,13", "jpg,1"})
  void noCopyOutweighsItsOriginal(String suffix, int imageType) throws IOException {
    BufferedImage art = new BufferedImage(500, 300, imageType);
    Graphics2D pen = art.createGraphics();
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      pen.setColor(new Color(new int[] {Samples.RED, 0xffffff, Samples.BLUE}[i % 3]));
      pen.drawOval(
          random.nextInt(400), random.nextInt(200), random.nextInt(99), random.nextInt(99));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    if (suffix.equals("jpg")) {
      file.writeBytes(Codecs.encode(art, Format.JPEG, 25));
    } else {
      ImageIO.write(art, suffix, file);
    }
    put("a." + suffix, file.toByteArray());
    TestSite.in(folder, "frontis.config.yml", "images: {widths: [200, 450, 800]}")
        .with("src/a.md", page("", "![](a." + suffix + ")"))
        .build();

    File[] copies = folder.resolve("output/assets/resized").toFile().listFiles();
    assertThat(copies).hasSize(6);
    for (File copy : copies) {
      assertThat(copy.length()).as(copy.getName()).isLessThanOrEqualTo(file.size());
      BufferedImage image = Samples.decode(Files.readAllBytes(copy.toPath()));
      assertThat(copy.getName()).contains("-" + image.getWidth() + "x" + image.getHeight());
    }
  }

  @Test
  void aCopyKeepsTheQueryAndTheFragment() throws IOException {
    put("a.png", Samples.file(Format.PNG, 40, 20));
    String body = "![](a.png?v=2#only-dark) {% assign b = 'a.png#b' | resize: 10 %}{{ b }}";
    TestSite.in(folder, "frontis.config.yml", "images: {widths: [20]}")
        .with("src/a.md", page("", body + " {% assign size = b | image_size %}{{ size.width }}"))
        .build();
    assertThat(built("a/index.html")).contains("20x10.png?v=2#only-dark\"", "10x5.png#b 10");
  }

  @Test
  void aPictureThatTheHeapCannotHoldIsRefusedAtItsFile() {
    Photo photo =
        new Photo(new Unread("a.png"), "", Format.PNG, new Size(11_000, 10_000), false, 4);
    Darkroom darkroom = new Darkroom(new HeapBudget(512 << 20));
    assertThatThrownBy(() -> darkroom.develop(photo, new Size(11, 10), Format.PNG, 80))
        .hasMessageContaining("a.png")
        .hasMessageContaining("11000 by 10000 pixels");
  }

  private record Unread(String path) implements SiteFile {
    @Override
    public String shown() {
      return path;
    }

    @Override
    public Optional<Path> location() {
      return Optional.empty();
    }

    @Override
    public long size() {
      return 0;
    }

    @Override
    public Instant modified() {
      return Instant.EPOCH;
    }

    @Override
    public byte[] bytes() {
      throw new AssertionError("the picture was read");
    }

    @Override
    public String text() {
      return "";
    }
  }
}
