package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PictureTest {
  private static BufferedImage copy(byte[] file, int width, int height, Format format)
      throws IOException {
    return Samples.decode(
        Codecs.encode(Picture.decode(file).fill(new Size(width, height)), format, 90));
  }

  @Test
  void everyOrientationComesOutUpright() throws IOException {
    List<String> expected = List.of("RGBY", "GRYB", "YBGR", "BYRG", "RBGY", "BRYG", "YGBR", "GYRB");
    for (int orientation = 1; orientation <= 8; orientation++) {
      byte[] file = Samples.fromPhone(402, 202, orientation);
      Size size = Header.read(file).upright();
      assertThat(size).isEqualTo(orientation < 5 ? new Size(402, 202) : new Size(202, 402));
      for (Size wanted : List.of(size, size.atWidth(47))) {
        assertThat(Samples.corners(copy(file, wanted.width(), wanted.height(), Format.JPEG)))
            .as("orientation %d", orientation)
            .isEqualTo(expected.get(orientation - 1));
      }
    }
  }

  @Test
  void eachFormatKeepsItsColoursInEachOther() throws IOException {
    for (Format from : Format.values()) {
      for (Format to : List.of(Format.JPEG, Format.PNG, Format.WEBP)) {
        byte[] file = from == Format.GIF ? Samples.gif(1) : Samples.file(from, 80, 40);
        assertThat(Header.read(file).size).isEqualTo(new Size(80, 40));
        assertThat(Samples.corners(copy(file, 80, 40, to)))
            .as(from + " to " + to)
            .isEqualTo("RGBY");
      }
    }
  }

  @Test
  void anIconKeepsEachPixelInWebp() throws IOException {
    BufferedImage icon = copy(Samples.file(Format.PNG, 2, 2), 2, 2, Format.WEBP);

    assertThat(Samples.corners(icon)).isEqualTo("RGBY");
  }

  @Test
  void aProfileIsApplied() throws IOException {
    byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    chunk.writeBytes("linear\0\0".getBytes(ISO_8859_1));
    try (OutputStream out = new DeflaterOutputStream(chunk)) {
      out.write(linear);
    }
    byte[] clear =
        Codecs.encode(Samples.quarters(80, 40, BufferedImage.TYPE_INT_ARGB), Format.PNG, 0);

    for (byte[] file :
        List.of(
            Samples.withSegment(
                Samples.file(Format.JPEG, 80, 40), 0xe2, "ICC_PROFILE\0\1\1", linear),
            Samples.withChunk(Samples.file(Format.PNG, 80, 40), "iCCP", chunk.toByteArray()),
            Samples.withChunk(clear, "iCCP", chunk.toByteArray()))) {
      // As linear light, 200 and 50 are 229 and 122 in sRGB.
      assertThat(copy(file, 40, 20, Format.PNG).getRGB(0, 0))
          .matches(rgb -> Samples.near(rgb, 0xe57a7a));
    }
  }

  @Test
  void cmykIsNeitherInvertedNorRefused() throws IOException {
    Color red = new Color(copy(Samples.cmyk(0, 255, 255, 0), 16, 16, Format.JPEG).getRGB(8, 8));

    assertThat(red.getRed()).isGreaterThan(200);
    assertThat(Math.max(red.getGreen(), red.getBlue())).isLessThan(70);
  }

  @Test
  void greyKeepsItsShadeAndItsTransparency() throws IOException {
    var model =
        new ComponentColorModel(ColorSpace.getInstance(ColorSpace.CS_GRAY), true, false, 3, 0);
    for (BufferedImage grey :
        List.of(
            new BufferedImage(model, model.createCompatibleWritableRaster(8, 8), false, null),
            new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY),
            new BufferedImage(8, 8, BufferedImage.TYPE_USHORT_GRAY))) {
      int shade = grey.getType() == BufferedImage.TYPE_USHORT_GRAY ? 0x6464 : 0x64;
      for (int i = 0; i < 64; i++) {
        grey.getRaster().setPixel(i % 8, i / 8, new int[] {shade, 128});
      }
      for (Format format : List.of(Format.PNG, Format.WEBP)) {
        int argb = copy(Codecs.encode(grey, Format.PNG, 0), 3, 3, format).getRGB(1, 1);
        assertThat(argb).matches(it -> Samples.near(it, 0x646464));
        assertThat(argb >>> 24).isEqualTo(grey.getColorModel().hasAlpha() ? 128 : 255);
      }
    }
  }

  @Test
  void fineStripesBecomeGreyAndNotAPattern() throws IOException {
    BufferedImage stripes = new BufferedImage(1000, 100, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 100_000; i += 2) {
      stripes.setRGB(i % 1000, i / 1000, 0xffffff);
    }
    BufferedImage small = copy(Codecs.encode(stripes, Format.PNG, 0), 70, 7, Format.PNG);

    for (int x = 0; x < 70; x++) {
      assertThat(small.getRGB(x, 3)).matches(rgb -> Samples.near(rgb, 0x808080));
    }
  }

  @Property(tries = 400, seed = "1")
  void aDamagedHeaderIsReadOrRefusedAsSuch(
      @ForAll Format format,
      @ForAll @IntRange(max = 120) int at,
      @ForAll byte value,
      @ForAll boolean cut)
      throws IOException {
    byte[] file =
        format == Format.JPEG ? Samples.fromPhone(16, 16, 6) : Samples.file(format, 16, 16);
    file[at % file.length] = value;
    try {
      assertThat(Header.read(cut ? Arrays.copyOf(file, at) : file).size.pixels()).isPositive();
    } catch (IOException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }
}
