package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.frontis.engine.internal.model.Config;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Traces the error of a typed getter to the config. It has the key and its position but no file,
 * and would else be shown at that line of the page in hand.
 */
final class ConfigKeys {
  private ConfigKeys() {}

  /**
   * Returns the config file that has the problem's key at the problem's position, or "".
   *
   * @param section the only top-level key to look under, or null for all
   */
  static String fileOf(Diagnostic problem, Config config, @Nullable String section) {
    String found = "";
    for (Config.File file : config.files()) {
      if (holds(section == null ? file.values() : file.values().get(section), problem)) {
        found = file.shown();
      }
    }
    return found;
  }

  private static boolean holds(@Nullable Object value, Diagnostic problem) {
    if (value instanceof FrontMatter map) {
      Position wanted = new Position(problem.line(), problem.column());
      for (Map.Entry<String, Object> entry : map.entrySet()) {
        boolean named = problem.message().contains(entry.getKey() + '"');
        if ((named && wanted.equals(map.position(entry.getKey()).orElse(null)))
            || holds(entry.getValue(), problem)) {
          return true;
        }
      }
    }
    return false;
  }
}
