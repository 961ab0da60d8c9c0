package dev.frontis.api;

import dev.frontis.api.BlockWords.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of a loader that gave no positions in the text of its block. A key is known by its
 * name and its value, and one that could be on several lines is given none.
 */
final class KeyLines {
  /** Words that occur more often than this are not searched, which keeps the time linear. */
  private static final int MOST_MATCHES = 64;

  private static final int NOWHERE = -1;

  /** What speaks for a place being a key's, from least to most. */
  private enum Evidence {
    NONE,
    VALUE_FOLLOWS,
    STARTS_LINE,
    STARTS_LINE_WITH_VALUE,
    IS_WHOLE_LINE
  }

  private final Source file;
  private final List<Word> words;
  private final Map<String, TreeSet<Integer>> places = new HashMap<>();

  /** How many keys, at any depth, have each name. */
  private final Map<List<String>, Integer> names = new HashMap<>();

  private final Set<String> linesOfValues = new HashSet<>();

  /** The offsets at which lines start that are nothing but a value, or a line of one. */
  private final Set<Integer> valueLines = new HashSet<>();

  private final Set<Integer> keyLines = new HashSet<>();

  private KeyLines(Source file, int end, FrontMatter values) {
    this.file = file;
    words = BlockWords.scan(file.text().substring(0, end));
    survey(values);
    int first = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      places.computeIfAbsent(word.text(), text -> new TreeSet<>()).add(i);
      if (endsLine(i)) {
        if (linesOfValues.contains(span(file.text(), words.subList(first, i + 1)))) {
          valueLines.add(word.lineStart());
        }
        first = i + 1;
      }
    }
  }

  /** Returns {@code result}, which was read from {@code file}, with a position for every key. */
  static Result added(Source file, Result result) {
    FrontMatter values = result.frontMatter();
    KeyLines lines = new KeyLines(file, file.text().length() - result.content().length(), values);
    FrontMatter placed = lines.map(values, List.of(), 0, lines.words.size());
    return new Result(result.content(), placed, result.lineCount());
  }

  private void survey(@Nullable Object value) {
    if (value instanceof FrontMatter map) {
      for (Slot slot : map.slots.values()) {
        names.merge(BlockWords.of(slot.key), 1, Integer::sum);
        survey(slot.value);
      }
    } else if (value instanceof List<?> items) {
      items.forEach(this::survey);
    } else if (value != null) {
      for (String line : LineChange.lines(Values.text(value))) {
        linesOfValues.add(span(line, BlockWords.scan(line)));
      }
    }
  }

  private static String span(String text, List<Word> words) {
    return words.isEmpty()
        ? ""
        : text.substring(words.get(0).start(), words.get(words.size() - 1).end());
  }

  /** Places the keys of a map that is written between two words. */
  private FrontMatter map(FrontMatter map, List<String> above, int from, int to) {
    Map<String, Integer> found = new HashMap<>();
    TreeSet<Integer> starts = new TreeSet<>(List.of(to));
    for (Slot slot : map.slots.values()) {
      List<String> name = BlockWords.of(slot.key);
      // As in "seo.image = pot.jpg", which may stand far from the other keys of its map.
      int at = above.isEmpty() ? NOWHERE : key(joined(above, name), slot, 0, words.size());
      at = at == NOWHERE ? key(name, slot, from, to) : at;
      found.put(slot.key, at);
      if (at != NOWHERE) {
        starts.add(at);
      }
    }
    Map<String, Slot> placed = new LinkedHashMap<>();
    for (Slot slot : map.slots.values()) {
      int at = found.getOrDefault(slot.key, NOWHERE);
      List<String> path = joined(above, BlockWords.of(slot.key));
      Integer next = at == NOWHERE ? null : starts.higher(at);
      Position position = position(at == NOWHERE ? value(slot, from, to, false) : at);
      placed.put(
          slot.key,
          placed(slot, position, path, at == NOWHERE ? from : at + 1, next == null ? to : next));
    }
    return new FrontMatter(placed);
  }

  private Slot placed(Slot slot, Position position, List<String> path, int from, int to) {
    Object value = slot.value;
    if (value instanceof FrontMatter map) {
      value = map(map, path, from, to);
    } else if (value instanceof ValueList list) {
      List<Slot> items = new ArrayList<>();
      for (Slot item : list.slots) {
        items.add(placed(item, position(value(item, from, to, true)), path, from, to));
      }
      value = new ValueList(items);
    }
    return new Slot(slot.key, value, slot.line > 0 ? slot.position() : position, slot.written);
  }

  /** Returns the index of the word at which a key is written. */
  private int key(List<String> name, Slot slot, int from, int to) {
    boolean shared = names.getOrDefault(name, 0) > 1;
    List<Integer> best = new ArrayList<>();
    Evidence most = Evidence.NONE;
    int leftmost = Integer.MAX_VALUE;
    for (int at : matches(name, from, to)) {
      Evidence evidence = evidence(at, name.size(), slot);
      if (evidence.compareTo(Evidence.STARTS_LINE) >= 0) {
        leftmost = Math.min(leftmost, column(at));
      }
      if (valueLines.contains(words.get(at).lineStart())) {
        continue;
      }
      if (evidence != Evidence.NONE) {
        keyLines.add(words.get(at).lineStart());
      }
      if (evidence.compareTo(most) > 0) {
        most = evidence;
        best.clear();
      }
      if (evidence == most) {
        best.add(at);
      }
    }
    if (most == Evidence.NONE || (shared && most == Evidence.STARTS_LINE && slot.text() != null)) {
      return NOWHERE;
    }
    if (most != Evidence.VALUE_FOLLOWS && (!shared || best.size() > 1)) {
      // What stands further right is nested in another key, or commented out.
      int margin = leftmost;
      best.removeIf(at -> column(at) > margin);
    }
    // A key that is repeated with the same value, or a list or map that is written in parts.
    boolean repeated = !shared && (most == Evidence.IS_WHOLE_LINE || slot.text() == null);
    return best.size() == 1 || (repeated && !best.isEmpty()) ? best.get(0) : NOWHERE;
  }

  private Evidence evidence(int at, int length, Slot slot) {
    int last = at + length - 1;
    if (isJoinedToNext(last) || (at > 0 && isJoinedToNext(at - 1))) {
      return Evidence.NONE;
    }
    List<String> value = firstLine(slot);
    boolean follows = !value.isEmpty() && !endsLine(last) && spells(last + 1, value);
    if (at > 0 && !endsLine(at - 1)) {
      return follows ? Evidence.VALUE_FOLLOWS : Evidence.NONE;
    }
    if (!follows) {
      return Evidence.STARTS_LINE;
    }
    return endsLine(last + value.size()) ? Evidence.IS_WHOLE_LINE : Evidence.STARTS_LINE_WITH_VALUE;
  }

  /**
   * Returns the one place of a value: that of a list's item, or of a key that the format does not
   * spell, which must end a line that is no other key's.
   */
  private int value(Slot slot, int from, int to, boolean item) {
    List<String> value = firstLine(slot);
    List<Integer> found = new ArrayList<>();
    for (int at : matches(value, from, to)) {
      int line = words.get(at).lineStart();
      boolean partOfAnother = valueLines.contains(line) && at > 0 && !endsLine(at - 1);
      if (item || (endsLine(at + value.size() - 1) && !keyLines.contains(line) && !partOfAnother)) {
        found.add(at);
      }
    }
    return found.size() == 1 ? found.get(0) : NOWHERE;
  }

  private List<Integer> matches(List<String> phrase, int from, int to) {
    // Keys such as "item_1" and "item_2" are told apart soonest by their rarest word.
    TreeSet<Integer> rarest = null;
    int shift = 0;
    for (int i = 0; i < phrase.size(); i++) {
      TreeSet<Integer> all = places.get(phrase.get(i));
      if (all == null) {
        return List.of();
      }
      if (rarest == null || all.size() < rarest.size()) {
        rarest = all;
        shift = i;
      }
    }
    List<Integer> found = new ArrayList<>();
    if (rarest != null && from < to) {
      int tried = 0;
      for (int at : rarest.subSet(from + shift, to + shift)) {
        if (++tried > MOST_MATCHES) {
          return List.of();
        }
        if (spells(at - shift, phrase)) {
          found.add(at - shift);
        }
      }
    }
    return found;
  }

  /** Returns whether a phrase stands at a word, all on one line. */
  private boolean spells(int at, List<String> phrase) {
    for (int i = 0; i < phrase.size(); i++) {
      if (at + i >= words.size()
          || !words.get(at + i).text().equals(phrase.get(i))
          || (i > 0 && endsLine(at + i - 1))) {
        return false;
      }
    }
    return true;
  }

  private boolean endsLine(int at) {
    return at + 1 == words.size() || words.get(at + 1).lineStart() != words.get(at).lineStart();
  }

  private boolean isJoinedToNext(int at) {
    int end = words.get(at).end();
    return !endsLine(at)
        && words.get(at + 1).start() == end + 1
        && "_-".indexOf(file.text().charAt(end)) >= 0;
  }

  private int column(int at) {
    return words.get(at).start() - words.get(at).lineStart();
  }

  private Position position(int at) {
    return at == NOWHERE ? new Position(0, 0) : file.position(words.get(at).start());
  }

  private static List<String> firstLine(Slot slot) {
    String text = slot.text();
    return text == null ? List.of() : BlockWords.of(LineChange.lines(text.strip()).get(0));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
