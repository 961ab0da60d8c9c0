package dev.frontis.engine.internal.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds up where the time of a build goes. Thread-safe, and free when it is off. */
public final class Profile {
  public static final String STEP = "step";
  public static final String TEMPLATE = "template";
  public static final String EXTENSION = "extension";

  /** The sum for one thing. */
  public record Row(String kind, String name, long calls, long nanos) {}

  private final boolean on;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  public Profile(boolean on) {
    this.on = on;
  }

  /** Returns the value to pass to {@link #stop}. */
  public long start() {
    return on ? System.nanoTime() : 0;
  }

  public void stop(String kind, String name, long start) {
    if (on) {
      Row row = new Row(kind, name, 1, System.nanoTime() - start);
      synchronized (rows) {
        rows.merge(
            kind + " " + name,
            row,
            (a, b) -> new Row(kind, name, a.calls + b.calls, a.nanos + b.nanos));
      }
    }
  }

  /** Returns the steps in order, then templates and extensions, each slowest first. */
  public List<Row> rows() {
    if (!on) {
      return List.of();
    }
    List<String> kinds = List.of(STEP, TEMPLATE, EXTENSION);
    synchronized (rows) {
      List<Row> sorted = new ArrayList<>(rows.values());
      sorted.sort(
          Comparator.comparingInt((Row row) -> kinds.indexOf(row.kind))
              .thenComparingLong(row -> row.kind.equals(STEP) ? 0 : -row.nanos));
      return List.copyOf(sorted);
    }
  }
}
