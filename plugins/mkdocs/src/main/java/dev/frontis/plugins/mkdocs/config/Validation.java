package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code validation}, by which a project says which broken links it does not mind. */
public final class Validation {
  private Validation() {}

  /** Returns whether the project asks for no warning of a kind, such as "nav" and "not_found". */
  public static boolean isQuiet(@Nullable Object validation, String group, String name) {
    Map<String, Object> levels = Loose.map(validation);
    String level =
        Loose.text(Loose.map(levels.get(group)).get(name), Loose.text(levels.get(name), ""));
    return level.equals("ignore") || level.equals("info");
  }

  /** Returns the value of Frontis's setting {@code check.allow}. */
  static List<String> allowed(@Nullable Object validation) {
    List<String> allowed = new ArrayList<>();
    for (String pair :
        List.of(
            "anchors anchors",
            "absolute_links rooted",
            "not_found files",
            "unrecognized_links folders")) {
      String[] names = pair.split(" ", 2);
      if (isQuiet(validation, "links", names[0])) {
        allowed.add(names[1]);
      }
    }
    return allowed;
  }
}
