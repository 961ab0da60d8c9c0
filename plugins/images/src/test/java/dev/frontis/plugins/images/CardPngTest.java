package dev.frontis.plugins.images;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CardPngTest {
  @Test
  void theFileIsThatOfJavasOwnWriter() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int width = 1 + random.nextInt(round % 10 == 0 ? 600 : 60);
      int height = 1 + random.nextInt(round % 10 == 0 ? 400 : 40);
      BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
      Graphics2D pen = image.createGraphics();
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setColor(new Color(round % 3 == 0 ? 0 : random.nextInt()));
      pen.fillRect(0, 0, width, height);
      for (int shapes = random.nextInt(2 + width / 2); shapes > 0; shapes--) {
        pen.setColor(new Color(random.nextInt()));
        pen.drawOval(random.nextInt(width), random.nextInt(height), width / 2, height / 3);
      }
      byte[] rgb = (byte[]) image.getRaster().getDataElements(0, 0, width, height, null);

      assertThat(CardPng.of(rgb, width, height))
          .as("round %d", round)
          .isEqualTo(Codecs.encode(image, Format.PNG, 100));
    }
  }
}
