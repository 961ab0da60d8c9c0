package dev.frontis.plugins.mkdocs.jinja;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that every template has. */
final class Globals {
  private static final int LONGEST_RANGE = 100_000;

  private Globals() {}

  static @Nullable Callable named(String name) {
    return switch (name) {
      case "range" -> Globals::range;
      case "dict", "namespace" -> Globals::dict;
      case "joiner" -> Globals::joiner;
      case "cycler" -> Globals::cycler;
      default -> null;
    };
  }

  private static Object range(Arguments given) {
    boolean onlyStop = given.positional().size() < 2;
    long stop = Values.index(given.required(onlyStop ? 0 : 1, "stop"));
    long step = given.whole(2, "step", 1);
    List<@Nullable Object> numbers = new ArrayList<>();
    for (long n = onlyStop ? 0 : given.whole(0, "start", 0);
        step < 0 ? n > stop : n < stop;
        n += step) {
      if (numbers.size() == LONGEST_RANGE) {
        throw new Failure("a range may have at most " + LONGEST_RANGE + " numbers");
      }
      numbers.add(n);
    }
    return numbers;
  }

  static Owned.Entries dict(Arguments given) {
    Owned.Entries dict = new Owned.Entries();
    Object first = given.positional().isEmpty() ? List.of() : given.positional().get(0);
    for (Object pair : first instanceof Map<?, ?> ? Values.pairs(first) : Values.items(first)) {
      if (!(pair instanceof List<?> two && two.size() == 2)) {
        throw Values.wrong(pair, "a key and a value");
      }
      dict.put(two.get(0), two.get(1));
    }
    dict.putAll(given.named());
    return dict;
  }

  private static Callable joiner(Arguments given) {
    int[] calls = {0};
    return unused -> calls[0]++ == 0 ? "" : given.text(0, "sep", ", ");
  }

  private static Object cycler(Arguments given) {
    Map<String, @Nullable Object> cycler = new LinkedHashMap<>();
    int[] at = {0};
    cycler.put("current", given.required(0, "items"));
    Callable next =
        unused -> {
          at[0] = (at[0] + 1) % given.positional().size();
          return cycler.put("current", given.positional().get(at[0]));
        };
    cycler.put("next", next);
    return cycler;
  }
}
