package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Drop;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers answers about long lists, by the identity of the list, so that a layout which sorts all
 * posts does so once and not once a page. It takes no lock while an answer is worked out, because
 * reading a page's property may render that page.
 */
final class ListMemo {
  private static final int SHORTEST = 16;
  private static final int MOST_ANSWERS = 256;

  private final Map<Key, Map<Object, Object>> answers = new ConcurrentHashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  private final FilterSite site;

  ListMemo(FilterSite site) {
    this.site = site;
  }

  static boolean isWorthwhile(@Nullable Object source) {
    return source instanceof List<?> list
        ? list.size() >= SHORTEST
        : source instanceof Map<?, ?> map && !(map instanceof Drop) && map.size() >= SHORTEST;
  }

  @Nullable Object get(@Nullable Object source, Object question) {
    Map<Object, Object> known =
        source != null && isWorthwhile(source) ? answers.get(new Key(source, null)) : null;
    return known == null ? null : known.get(question);
  }

  /**
   * Returns the answer, and keeps it unless it depends on the page in hand. It must not refer to
   * the source, or neither would be collected.
   */
  <T extends @Nullable Object> T answer(
      @Nullable Object source, Object question, Supplier<T> work) {
    int reads = site.pageReads();
    T answer = work.get();
    for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
      answers.remove(gone);
    }
    if (answer != null && source != null && isWorthwhile(source) && site.pageReads() == reads) {
      Map<Object, Object> fresh = new ConcurrentHashMap<>();
      Map<Object, Object> earlier = answers.putIfAbsent(new Key(source, collected), fresh);
      Map<Object, Object> known = earlier == null ? fresh : earlier;
      if (known.size() >= MOST_ANSWERS) {
        // Questions that differ on each page must not crowd out, for good, those that repeat.
        known.clear();
      }
      known.put(question, answer);
    }
    return answer;
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object source, @Nullable ReferenceQueue<Object> queue) {
      super(source, queue);
      hash = System.identityHashCode(source);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object source = get();
      return this == other || (source != null && other instanceof Key key && key.refersTo(source));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
