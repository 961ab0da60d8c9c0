package dev.frontis.plugins.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reports each problem of the {@code identity} once, at the nearest line of the config. */
final class Problems implements BiConsumer<String, Diagnostic> {
  private final Context context;
  private final Map<String, Object> found;
  private final Set<String> reported = new HashSet<>();

  /** {@code found} holds the settings that a plugin found in files which are not config. */
  Problems(Context context, Map<String, Object> found) {
    this.context = context;
    this.found = found;
  }

  @Override
  public void accept(String key, Diagnostic problem) {
    if (reported.add(key)) {
      // What another tool would pass over in its own files does not stop the build.
      boolean lenient = found.containsKey(key.split("\\.", -1)[1]);
      Diagnostic said = lenient ? problem.withSeverity(Diagnostic.Severity.WARNING) : problem;
      String at = key;
      while (at.contains(".") && context.atSetting(at, said).line() == 0) {
        at = at.substring(0, at.lastIndexOf('.'));
      }
      context.report(context.atSetting(at, said));
    }
  }
}
