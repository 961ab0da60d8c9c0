package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.text.Names;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What names are sorted by: text, a number, or a list of keys. The natural keys are those of
 * Python's natsort, in which "2" comes before "10".
 */
record SortKey(String text, BigInteger number, List<SortKey> parts) implements Comparable<SortKey> {
  private static final Pattern DIGITS = Pattern.compile("[0-9]++");
  private static final int LONGEST_SUFFIX = 5;

  static SortKey of(String text) {
    return new SortKey(text, BigInteger.ZERO, List.of());
  }

  static SortKey of(List<SortKey> parts) {
    return new SortKey("", BigInteger.ZERO, parts);
  }

  /** With {@code grouped}, a capital stands right before its small letter. */
  static SortKey natural(String text, boolean grouped) {
    List<SortKey> parts = new ArrayList<>();
    Matcher digits = DIGITS.matcher(text);
    int done = 0;
    while (digits.find()) {
      parts.add(letters(text.substring(done, digits.start()), grouped));
      parts.add(new SortKey("", new BigInteger(digits.group()), List.of()));
      done = digits.end();
    }
    if (done < text.length()) {
      parts.add(letters(text.substring(done), grouped));
    }
    return of(parts);
  }

  /** Compares the folders of a path one by one, and its name before its extensions. */
  static SortKey naturalPath(String path) {
    List<String> names = new ArrayList<>(List.of(path.split("/", -1)));
    int last = names.size() - 1;
    for (int taken = 0; taken < 2; taken++) {
      String suffix = Names.suffix(names.get(last));
      if (suffix.length() < 2
          || suffix.length() > LONGEST_SUFFIX
          || Character.isDigit(suffix.charAt(1))) {
        break;
      }
      names.set(last, Names.withoutSuffix(names.get(last)));
      names.add(last + 1, suffix);
    }
    return of(names.stream().map(name -> natural(name, true)).toList());
  }

  private static SortKey letters(String written, boolean grouped) {
    StringBuilder key = new StringBuilder();
    for (char letter : Normalizer.normalize(written, Normalizer.Form.NFD).toCharArray()) {
      if (grouped) {
        key.append(Character.toLowerCase(letter));
      }
      key.append(letter);
    }
    return of(key.toString());
  }

  @Override
  public int compareTo(SortKey other) {
    int order =
        text.equals(other.text) ? number.compareTo(other.number) : text.compareTo(other.text);
    for (int i = 0; order == 0 && i < Math.min(parts.size(), other.parts.size()); i++) {
      order = parts.get(i).compareTo(other.parts.get(i));
    }
    return order != 0 ? order : parts.size() - other.parts.size();
  }

  /** Sorts as Python does: ties keep their order in either direction. */
  static <T> void sort(List<T> items, Function<T, SortKey> key, boolean descending) {
    IdentityHashMap<T, SortKey> keys = new IdentityHashMap<>();
    items.forEach(item -> keys.put(item, key.apply(item)));
    Comparator<T> order = Comparator.comparing(item -> Objects.requireNonNull(keys.get(item)));
    items.sort(descending ? order.reversed() : order);
  }
}
