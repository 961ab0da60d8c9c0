package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.WriteStyle;
import dev.frontis.mattertests.Sample.Frame;
import dev.frontis.mattertests.Sample.Line;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each property runs on every format, in every kind of comment, encoding and line end. */
class EditPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final String BODY = "Body\n\n---\nend";

  /** A sample as it was saved, and read again. */
  private record Saved(
      Random random, Sample sample, Frame frame, ByteBuffer bytes, Document document) {
    static Saved of(String format, int seed) throws IOException {
      Random random = new Random(seed * 7919L);
      Sample sample = Sample.of(format, random);
      Frame frame = Dice.pick(random, Sample.FRAMES);
      byte[] bytes = Dice.save(random, sample.in(frame, BODY));
      Document document = LOADERS.read(frame.file(), new ByteArrayInputStream(bytes));
      return new Saved(random, sample, frame, ByteBuffer.wrap(bytes), document);
    }

    Document reread(Document edited) throws IOException {
      return LOADERS.read(frame.file(), new ByteArrayInputStream(edited.bytes()));
    }
  }

  private interface Check {
    void on(Saved saved) throws IOException;
  }

  private static void forEachSeed(String format, Check check) throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Saved saved = Saved.of(format, seed);
      try {
        check.on(saved);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ":\n" + saved.sample.in(saved.frame, "") + e, e);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void readThenWriteGivesTheSameBytes(String format) throws IOException {
    forEachSeed(
        format,
        saved -> {
          assertThat(saved.document.frontMatter()).isEqualTo(saved.sample.values());
          assertThat(ByteBuffer.wrap(saved.document.bytes())).isEqualTo(saved.bytes);
          assertThat(ByteBuffer.wrap(saved.document.with("new", 1).without("new").bytes()))
              .isEqualTo(saved.bytes);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void setLeavesEveryOtherValueAndLine(String format) throws IOException {
    forEachSeed(
        format,
        saved -> {
          List<String> path = somePath(saved, true);
          Object value = Dice.value(saved.random, 2);
          String key = String.join(".", path);
          Document edited = saved.reread(saved.document.with(key, value));
          Object held = format.equals("json") ? ConvertTest.withDatesAsText(value) : value;
          assertThat(edited.frontMatter()).isEqualTo(saved.sample.values().with(key, held));
          checkLines(saved, edited, path, false);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void unsetLeavesEveryOtherValueAndLine(String format) throws IOException {
    forEachSeed(
        format,
        saved -> {
          List<String> path = somePath(saved, false);
          String key = String.join(".", path);
          Document edited = saved.reread(saved.document.without(key));
          assertThat(edited.frontMatter()).isEqualTo(saved.sample.values().without(key));
          checkLines(saved, edited, path, true);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "toml", "json"})
  void convertingKeepsTheCommentAroundTheBlockAndTheBody(String format) throws IOException {
    forEachSeed(
        format,
        saved -> {
          Document converted = saved.reread(saved.document.convertTo("yaml", WriteStyle.BLOCK));
          assertThat(converted.frontMatter()).isEqualTo(saved.sample.values());
          String fence = saved.frame.wrap("---") + "\n";
          assertThat(LOADERS.decode("", converted.bytes()))
              .startsWith(saved.frame.above() + fence)
              .endsWith(fence + saved.frame.below() + BODY);
        });
  }

  /** Returns the path of a value that is there or, if {@code orNew}, could be added. */
  private static List<String> somePath(Saved saved, boolean orNew) {
    List<String> path = List.of();
    Object at = saved.sample.values();
    do {
      List<String> steps = new ArrayList<>();
      if (at instanceof FrontMatter map) {
        steps.addAll(map.keySet());
        steps.addAll(orNew || path.isEmpty() ? List.of("new") : List.of());
      } else if (at instanceof List<?> list) {
        IntStream.range(0, list.size() + (orNew ? 1 : 0)).forEach(i -> steps.add("" + i));
      }
      if (steps.isEmpty()) {
        return orNew && at == null ? Sample.child(path, "deeper") : path;
      }
      path = Sample.child(path, Dice.pick(saved.random, steps));
      at = saved.sample.values().get(String.join(".", path));
    } while (saved.random.nextInt(3) > 0);
    return path;
  }

  private static void checkLines(Saved saved, Document edited, List<String> path, boolean removal) {
    String text = LOADERS.decode("", edited.bytes());
    assertThat(text).startsWith(saved.frame.above()).endsWith(saved.frame.below() + BODY);
    List<String> parent = path.subList(0, path.size() - 1);
    FrontMatter old = saved.sample.values();
    String above = String.join(".", parent);
    boolean inList = old.get(above) instanceof List;
    // JSON has no trailing comma, so the line above a last value has to gain or lose one.
    boolean commaMoves =
        saved.sample.format().equals("json")
            && (removal || !old.has(String.join(".", path)))
            && (removal || path.stream().anyMatch(step -> step.matches("\\d+")));
    // An emptied map or list needs its {} or [], and TOML's [[x]] can hold nothing but tables.
    Object left = edited.frontMatter().get(above);
    boolean reshaped =
        (removal && (List.of().equals(left) || Map.of().equals(left)))
            || (inList && saved.sample.format().equals("toml") && !isTables(left));
    List<String> target = reshaped ? parent : path;
    List<String> kept = new ArrayList<>();
    for (Line line : saved.sample.lines()) {
      boolean own =
          startsWith(line.owner(), target) || (line.inline() && startsWith(path, line.owner()));
      if (!own && !(removal && takesOverDash(saved, line, path))) {
        kept.add(saved.frame.wrap(line.text()));
      }
    }
    UnaryOperator<String> bare = line -> commaMoves ? line.replaceAll(",$", "") : line;
    Iterator<String> rest = text.lines().map(bare).iterator();
    for (String line : kept) {
      boolean found = false;
      while (!found && rest.hasNext()) {
        found = rest.next().equals(bare.apply(line));
      }
      assertThat(found).as("after editing %s, the line <%s> in\n%s", path, line, text).isTrue();
    }
  }

  /** When the key after a dash is removed, the next key of that item moves up to the dash. */
  private static boolean takesOverDash(Saved saved, Line line, List<String> path) {
    return saved.sample.format().equals("yaml")
        && path.size() > 2
        && path.get(path.size() - 2).matches("\\d+")
        && path.get(path.size() - 1).endsWith("k0")
        && line.owner().size() == path.size()
        && startsWith(line.owner(), path.subList(0, path.size() - 1))
        && line.owner().get(path.size() - 1).endsWith("k1");
  }

  private static boolean isTables(Object value) {
    return value instanceof List<?> list && list.stream().allMatch(Map.class::isInstance);
  }

  private static boolean startsWith(List<String> path, List<String> prefix) {
    return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
  }
}
