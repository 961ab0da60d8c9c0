package dev.frontis.plugins.mkdocs.jinja;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What Python makes of a value: its truth, its text, its items and its order. */
final class Values {
  /** The most characters or items that one value may have. */
  static final int LARGEST = 10_000_000;

  private Values() {}

  static void limit(long size) {
    if (size > LARGEST) {
      throw new Failure("the template makes a text or a list that is too large");
    }
  }

  static boolean isTrue(@Nullable Object value) {
    if (value instanceof Undefined undefined) {
      undefined.use();
      return false;
    } else if (isNumber(value)) {
      return decimal(value) != 0;
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (value instanceof Map<?, ?> map) {
      return !map.isEmpty();
    }
    return value instanceof Collection<?> items ? !items.isEmpty() : value != null;
  }

  static String text(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Undefined undefined) {
      return undefined.text();
    } else if (value instanceof Temporal date) {
      return Calendar.iso(date, " ");
    }
    return literal(value);
  }

  /** Returns a value as Python would write it in code. */
  static String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return PythonText.quote(text);
    } else if (value instanceof Boolean flag) {
      return flag ? "True" : "False";
    } else if (value instanceof Number number) {
      return isWhole(number) ? number.toString() : PythonText.of(number.doubleValue());
    } else if (value instanceof Temporal) {
      return text(value);
    } else if (!(value instanceof Map<?, ?>) && !(value instanceof Collection<?>)) {
      return value == null ? "None" : "<" + kind(value) + ">";
    }
    StringBuilder out = new StringBuilder();
    List<@Nullable Object> items = items(value);
    for (Object item : items) {
      out.append(out.isEmpty() ? "" : ", ").append(literal(item));
      if (value instanceof Map<?, ?> map) {
        out.append(": ").append(literal(map.get(item)));
      }
      limit(out.length());
    }
    if (value instanceof Tuple) {
      return "(" + out + (items.size() == 1 ? ",)" : ")");
    }
    return value instanceof Map<?, ?> ? "{" + out + "}" : "[" + out + "]";
  }

  /** Returns Python's name for the type of a value. */
  static String kind(@Nullable Object value) {
    if (isNumber(value)) {
      return value instanceof Boolean ? "bool" : isWhole(value) ? "int" : "float";
    } else if (value instanceof Collection<?>) {
      return value instanceof Tuple ? "tuple" : "list";
    } else if (value instanceof String || value instanceof Map<?, ?>) {
      return value instanceof String ? "str" : "dict";
    } else if (value instanceof Temporal || value instanceof Callable) {
      return value instanceof Temporal ? "date" : "function";
    }
    return value == null ? "None" : value instanceof Undefined ? "undefined" : "object";
  }

  /** Returns the items of a list, the keys of a dict or the characters of a text, as a new list. */
  static List<@Nullable Object> items(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return new Owned.Items(items);
    } else if (value instanceof Map<?, ?> map) {
      return new Owned.Items(map.keySet());
    } else if (value instanceof String text) {
      return new Owned.Items(text.codePoints().mapToObj(Character::toString).toList());
    } else if (value instanceof Undefined undefined) {
      undefined.use();
      return new Owned.Items(List.of());
    }
    throw wrong(value, "a list");
  }

  static List<@Nullable Object> pairs(@Nullable Object value) {
    List<@Nullable Object> pairs = new Owned.Items(List.of());
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> pairs.add(Tuple.of(key, item)));
    } else if (!(value instanceof Undefined)) {
      throw wrong(value, "a dict");
    }
    return pairs;
  }

  static boolean isNumber(@Nullable Object value) {
    return value instanceof Number || value instanceof Boolean;
  }

  static boolean isWhole(@Nullable Object value) {
    return isNumber(value)
        && !(value instanceof Double || value instanceof Float || value instanceof BigDecimal);
  }

  static double decimal(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : (double) whole(value);
  }

  static long whole(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (value instanceof Number number && isWhole(number)) {
      return number.longValue();
    }
    throw wrong(value, "a whole number");
  }

  static int index(@Nullable Object value) {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, whole(value)));
  }

  static boolean same(@Nullable Object left, @Nullable Object right) {
    if (isNumber(left) && isNumber(right)) {
      return compare(left, right) == 0;
    } else if (left instanceof List<?> these && right instanceof List<?> those) {
      return these.size() == those.size() && firstDifference(these, those) == these.size();
    } else if (left instanceof Undefined || right instanceof Undefined) {
      return isTrue(left) == isTrue(right) && kind(left).equals(kind(right));
    }
    return Objects.equals(left, right);
  }

  static int compare(@Nullable Object left, @Nullable Object right) {
    if (isWhole(left) && isWhole(right)) {
      return Long.compare(whole(left), whole(right));
    } else if (isNumber(left) && isNumber(right)) {
      return Double.compare(decimal(left) + 0.0, decimal(right) + 0.0);
    } else if (left instanceof String one && right instanceof String other) {
      return one.compareTo(other);
    } else if (left instanceof Temporal one && right instanceof Temporal other) {
      return Calendar.moment(one).compareTo(Calendar.moment(other));
    } else if (left instanceof List<?> these && right instanceof List<?> those) {
      int at = firstDifference(these, those);
      return at < these.size() && at < those.size()
          ? compare(these.get(at), those.get(at))
          : these.size() - those.size();
    }
    throw wrong(right instanceof Undefined ? right : left, "comparable with a " + kind(right));
  }

  private static int firstDifference(List<?> these, List<?> those) {
    int at = 0;
    while (at < these.size() && at < those.size() && same(these.get(at), those.get(at))) {
      at++;
    }
    return at;
  }

  static int indexOf(List<?> items, @Nullable Object wanted) {
    for (int i = 0; i < items.size(); i++) {
      if (same(items.get(i), wanted)) {
        return i;
      }
    }
    return -1;
  }

  static Failure wrong(@Nullable Object value, String wanted) {
    return value instanceof Undefined undefined
        ? undefined.failure()
        : new Failure("this " + kind(value) + " is not " + wanted);
  }
}
