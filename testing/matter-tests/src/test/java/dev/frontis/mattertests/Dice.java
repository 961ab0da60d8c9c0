package dev.frontis.mattertests;

import dev.frontis.api.FrontMatter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Random values, weighted towards those that are hard to write. */
final class Dice {
  private static final List<String> WORDS =
      List.of(
          "tea",
          "Crème",
          "茶",
          "🍵",
          " ",
          " ",
          "no",
          "true",
          "null",
          "~",
          "1.10",
          "02134",
          "12:30",
          "2024-03-05",
          ": ",
          " #",
          "#",
          "'",
          "\"",
          "\\",
          "\n",
          "\t",
          "- ",
          "---",
          "+++",
          ";;;",
          "...",
          "[",
          "]",
          "{",
          "}",
          ",",
          "*a",
          "&a",
          "!",
          "|",
          ">",
          "%",
          "@",
          "`",
          "=",
          "<<",
          "?",
          "\r",
          "\u0000",
          "\u0085",
          "\u00A0",
          "\u2028",
          "\uFEFF",
          "0x1F",
          "1e3",
          "1_000");

  private Dice() {}

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static String of(Random random, String... choices) {
    return pick(random, List.of(choices));
  }

  static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(5); n > 0; n--) {
      text.append(pick(random, WORDS));
    }
    return text.toString();
  }

  /** Returns a value that YAML and TOML can both hold. */
  static Object value(Random random, int depth) {
    LocalDateTime time = LocalDateTime.of(2024, 1, 1, 0, 0).plusSeconds(random.nextInt(1 << 28));
    return switch (random.nextInt(depth == 0 ? 8 : 11)) {
      case 0 -> random.nextLong() >> random.nextInt(64);
      case 1 -> BigDecimal.valueOf(random.nextInt(), random.nextInt(12) - 2);
      case 2 -> random.nextBoolean();
      case 3 -> time.toLocalDate();
      case 4 ->
          random.nextBoolean()
              ? time.withNano(random.nextInt(2) * 125_000_000)
              : time.atOffset(ZoneOffset.ofTotalSeconds(1800 * (random.nextInt(41) - 20)));
      case 5, 6, 7 -> text(random);
      case 8 -> Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(4)).toList();
      case 9 -> Stream.generate(() -> map(random, depth - 1)).limit(random.nextInt(3)).toList();
      default -> map(random, depth - 1);
    };
  }

  static FrontMatter map(Random random, int depth) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int n = random.nextInt(5); n > 0; n--) {
      map.put(random.nextInt(3) == 0 ? text(random) : "key" + n, value(random, depth));
    }
    return FrontMatter.of(map);
  }

  /** Returns the bytes of a text whose lines end in LF, saved in some way. */
  static byte[] save(Random random, String text) {
    String end = of(random, "\n", "\r\n", "\r");
    String charset = of(random, "UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    return (of(random, "", "\uFEFF") + text.replace("\n", end)).getBytes(Charset.forName(charset));
  }
}
