package dev.frontis.markdown.internal;

import dev.frontis.markdown.internal.python.Slugs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes the ids of one document's headings as Python-Markdown does, and so MkDocs. */
public final class MkDocsIds {
  private final Set<String> used = new HashSet<>();

  /** For each stem, the last number that was put after it. */
  private final Map<String, Long> numbers = new HashMap<>();

  private final Slugs slugs;

  public MkDocsIds() {
    this(Slugs.standard("-"));
  }

  public MkDocsIds(Slugs slugs) {
    this.slugs = slugs;
  }

  /** Notes an id that the author gave. */
  public void reserve(String id) {
    used.add(id);
  }

  /** Returns the id of the next heading. A repeated or empty one ends in "_1", "_2" and so on. */
  public String next(String text) {
    String id = slugs.of(text);
    if (!id.isEmpty() && used.add(id)) {
      return id;
    }
    int bar = id.lastIndexOf('_');
    boolean counted = bar >= 0 && id.substring(bar + 1).matches("[0-9]{1,9}");
    String stem = counted ? id.substring(0, bar) : id;
    long number = numbers.getOrDefault(id, counted ? Long.parseLong(id.substring(bar + 1)) : 0);
    do {
      number++;
    } while (!used.add(stem + "_" + number));
    numbers.put(id, number);
    return stem + "_" + number;
  }
}
