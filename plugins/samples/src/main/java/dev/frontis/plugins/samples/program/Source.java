package dev.frontis.plugins.samples.program;

import dev.frontis.plugins.samples.page.Fault;
import dev.frontis.plugins.samples.page.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The text of a program, which knows where in the samples each of its lines comes from. */
final class Source {
  /** The place in a sample of a line's first character. A line that is not copied has column 0. */
  record Origin(int listing, int line, int column) {
    Fault fault(int offset, String message) {
      return new Fault(listing, line, column == 0 ? 0 : column + offset, message, "");
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final List<Origin> origins = new ArrayList<>();
  private final NavigableMap<Integer, Integer> linesByOffset = new TreeMap<>();
  private Origin last = new Origin(0, -1, 0);

  /** Adds a line of Frontis's own, whose mistakes are those of the code before it. */
  void add(String line) {
    add(line, new Origin(last.listing(), last.line(), 0));
  }

  /** Adds a line of Frontis's own that stands for a sample as a whole. */
  void add(String line, Sample sample) {
    add(line, new Origin(sample.index(), -1, 0));
  }

  /** Adds a part of a sample, on lines of its own. */
  void copy(Sample sample, Origin start, String code) {
    Origin origin = start;
    for (String line : code.split("\n", -1)) {
      Origin before = last;
      add(line, origin);
      last = line.isBlank() ? before : origin;
      origin = new Origin(sample.index(), origin.line() + 1, 1);
    }
  }

  private void add(String line, Origin origin) {
    linesByOffset.put(text.length(), origins.size());
    origins.add(origin);
    text.append(line).append('\n');
    last = origin;
  }

  Fault at(int offset, String message) {
    Map.Entry<Integer, Integer> line = linesByOffset.floorEntry(Math.max(offset, 0));
    return line == null
        ? last.fault(0, message)
        : origins.get(line.getValue()).fault(offset - line.getKey(), message);
  }

  /** {@code line} counts from 1, as in a stack trace. */
  @Nullable Origin originOf(int line) {
    return line < 1 || line > origins.size() ? null : origins.get(line - 1);
  }

  int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
