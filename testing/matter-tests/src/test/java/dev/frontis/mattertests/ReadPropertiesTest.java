package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.Header;
import dev.frontis.api.LoaderRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final List<LoaderRegistry> REGISTRIES =
      List.of(LOADERS, LOADERS, LOADERS.backMatter(), Fixtures.builder().yaml11(true).build());

  /** A file that was sound before a few slips of the hand. */
  private record Damaged(String file, String text) {
    static Damaged of(String format, Random random) {
      Sample.Frame frame = Dice.pick(random, Sample.FRAMES);
      String body = Dice.of(random, "", "Body\n", "__END__\na: 1\n");
      int[] text = Sample.of(format, random).in(frame, body).codePoints().toArray();
      StringBuilder out = new StringBuilder();
      int slips = 1 + random.nextInt(3);
      for (int c : text) {
        if (random.nextInt(text.length) >= slips) {
          out.appendCodePoint(c);
        } else if (random.nextBoolean()) {
          out.append(Dice.text(random).replaceAll("[\r\0\uFEFF]", ""));
        }
      }
      return new Damaged(frame.file(), out.toString());
    }
  }

  /** Returns what a read gives: a diagnostic, or all that it found. */
  private static Object outcome(LoaderRegistry loaders, String file, byte[] bytes)
      throws IOException {
    try {
      Document document = loaders.read(file, new ByteArrayInputStream(bytes));
      String text = loaders.decode(file, bytes);
      if (loaders == REGISTRIES.get(2)) {
        assertThat(text).startsWith(document.content());
      } else {
        assertThat(text).endsWith(document.content());
      }
      assertThat(document.bytes()).isEqualTo(bytes);
      return List.of(
          document.loader(), document.result(), document.contentLine(), document.warnings());
    } catch (DiagnosticException e) {
      // The registry reports a loader's crash in these words.
      assertThat(e.getMessage()).as(new String(bytes, UTF_8)).doesNotContain("\" failed: ");
      assertThat(e.diagnostic().file()).isEqualTo(file);
      assertThat(e.diagnostic().line()).isPositive();
      return e.diagnostics();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void anyBytesGiveADiagnosticOrAResultWhoseContentEndsTheText(String format) throws IOException {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Damaged damaged = Damaged.of(format, random);
      byte[] bytes = Dice.save(random, damaged.text());
      for (int n = random.nextInt(3); n > 0; n--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      if (seed % 4 == 0) {
        bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      }
      if (seed % 16 == 0) {
        random.nextBytes(bytes);
      }
      outcome(Dice.pick(random, REGISTRIES), damaged.file(), bytes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void encodingAndLineEndsDoNotChangeTheResult(String format) throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Damaged damaged = Damaged.of(format, random);
      LoaderRegistry loaders = Dice.pick(random, REGISTRIES);

      assertThat(outcome(loaders, damaged.file(), Dice.save(random, damaged.text())))
          .as(damaged.text())
          .isEqualTo(outcome(loaders, damaged.file(), damaged.text().getBytes(UTF_8)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void theHeaderAloneIsWhatTheWholeFileGives(String format) throws IOException {
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Random random = new Random(seed * 7919L);
      Sample sample = Sample.of(format, random);
      Sample.Frame frame = Dice.pick(random, Sample.FRAMES);
      // The blank lines carry the block across the end of the first read.
      String text = "\n".repeat(random.nextInt(1100) << random.nextInt(3));
      byte[] bytes = Dice.save(random, text + sample.in(frame, "Bödy\n".repeat(1000)));

      Header header = LOADERS.readHeader(frame.file(), new ByteArrayInputStream(bytes));

      assertThat(header.format()).contains(format);
      assertThat(header.frontMatter()).isEqualTo(sample.values());
    }
  }
}
