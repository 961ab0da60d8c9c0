package dev.frontis.api.text;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code :names} in a permalink or a title. */
public final class Placeholders {
  private Placeholders() {}

  /**
   * Replaces each placeholder for which {@code values} has a value, and leaves the others. A name
   * may be followed by an underscore: {@code :year_:month}.
   */
  public static String expand(String template, Function<String, @Nullable String> values) {
    return expand(template, Set.of(), values);
  }

  /** The same, where {@code keys} are names too, though they have capitals, digits or hyphens. */
  public static String expand(
      String template, Set<String> keys, Function<String, @Nullable String> values) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int colon = template.indexOf(':'); colon >= 0; colon = template.indexOf(':', colon + 1)) {
      int end = colon + 1;
      while (end < template.length() && isNameChar(template.charAt(end))) {
        end++;
      }
      if (end > colon + 2 && template.charAt(end - 1) == '_') {
        end--;
      }
      for (String key : keys) {
        if (colon + 1 + key.length() > end
            && key.indexOf(':') < 0
            && template.startsWith(key, colon + 1)) {
          end = colon + 1 + key.length();
        }
      }
      String value = end > colon + 1 ? values.apply(template.substring(colon + 1, end)) : null;
      if (value != null) {
        out.append(template, done, colon).append(value);
        done = end;
      }
    }
    return out.append(template, done, template.length()).toString();
  }

  private static boolean isNameChar(char c) {
    return c == '_' || (c >= 'a' && c <= 'z');
  }
}
