package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What becomes of the values in a file when Jekyll reads them. */
public final class RubyValues {
  private RubyValues() {}

  /** Returns {@code over} on top of {@code base}, where a key with no value overrides nothing. */
  public static FrontMatter merge(FrontMatter base, FrontMatter over) {
    return base.isEmpty() ? over : base.deepMerge(over).deepMerge(blanked(base, over));
  }

  private static Map<String, Object> blanked(Map<String, Object> base, Map<String, Object> over) {
    Map<String, Object> kept = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : over.entrySet()) {
      Object under = base.get(entry.getKey());
      if (under != null && entry.getValue() == null) {
        kept.put(entry.getKey(), under);
      } else if (under instanceof Map<?, ?>) {
        Map<String, Object> inner = blanked(Loose.map(under), Loose.map(entry.getValue()));
        if (!inner.isEmpty()) {
          kept.put(entry.getKey(), inner);
        }
      }
    }
    return kept;
  }

  /** Returns the values with 1.10 as 1.1, and with times in UTC moved to the site's zone. */
  public static FrontMatter of(FrontMatter values, ZoneId zone) {
    Map<String, Object> changed = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      Object value = entry.getValue();
      Object read = value == null ? null : read(value, zone);
      if (read != null && !read.equals(value)) {
        changed.put(entry.getKey(), read);
      }
    }
    return values.deepMerge(changed);
  }

  private static Object read(Object value, ZoneId zone) {
    if (value instanceof FrontMatter map) {
      return of(map, zone);
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>(list.size());
      for (Object item : list) {
        items.add(item == null ? null : read(item, zone));
      }
      return items;
    }
    if (value instanceof BigDecimal decimal && Math.abs(decimal.scale()) < 100) {
      BigDecimal shortest = decimal.stripTrailingZeros();
      return shortest.setScale(Math.max(shortest.scale(), 1));
    }
    return value instanceof OffsetDateTime time && time.getOffset().equals(ZoneOffset.UTC)
        ? time.atZoneSameInstant(zone).toOffsetDateTime()
        : value;
  }
}
