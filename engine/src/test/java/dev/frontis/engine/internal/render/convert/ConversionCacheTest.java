package dev.frontis.engine.internal.render.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionCacheTest {
  // "Aa" and "BB" have one hash code. A lone surrogate, which YAML can spell, becomes "?" in UTF-8.
  private static final List<String> PIECES = List.of("Aa", "BB", "é", "😀", "\n", "?", "\ud83d");

  @Test
  void givesWhatTheConversionGivesWhateverHappensToItsFile(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("cache");
    Random random = new Random(1);
    AtomicInteger conversions = new AtomicInteger();
    for (int build = 0; build < 100; build++) {
      try (ConversionCache cache = ConversionCache.open(file)) {
        for (int page = 0; page < 100; page++) {
          byte variant = (byte) random.nextInt(2);
          String input = text(random);
          String result =
              cache.get(
                  new byte[] {variant},
                  input,
                  text -> {
                    conversions.incrementAndGet();
                    return variant + text;
                  },
                  () -> true);
          assertThat(result).isEqualTo(variant + input);
        }
        cache.sweep();
      }
      byte[] bytes = Files.readAllBytes(file);
      bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(256);
      Files.write(file, build % 10 == 0 ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
    }
    assertThat(conversions.get()).isLessThan(7000);
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
