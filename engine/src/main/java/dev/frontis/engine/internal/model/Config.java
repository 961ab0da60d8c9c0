package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The merged config, which still knows where each key was written. Keys are dotted paths.
 *
 * @param files the files that were merged, the one that wins last
 */
public record Config(FrontMatter values, List<Config.File> files) {
  /** One config file. */
  public record File(String shown, FrontMatter values) {}

  public @Nullable Object get(String key) {
    return values.get(key);
  }

  public String text(String key) {
    return Loose.text(get(key), "");
  }

  public boolean flag(String key, boolean fallback) {
    return Loose.flag(get(key), fallback);
  }

  public List<String> texts(String key) {
    return Loose.texts(get(key));
  }

  public Map<String, Object> map(String key) {
    return Loose.map(get(key));
  }

  /**
   * Returns whether a feature is on: its key holds true, or settings less {@code enabled: false}.
   */
  public boolean isOn(String key, boolean fallback) {
    return get(key) instanceof Map<?, ?> ? flag(key + ".enabled", true) : flag(key, fallback);
  }

  /** Places a problem at the line that sets {@code key}, if a file sets it. */
  public Diagnostic at(String key, Diagnostic diagnostic) {
    for (int i = files.size() - 1; i >= 0; i--) {
      File file = files.get(i);
      if (file.values.has(key)) {
        return diagnostic.in(file.shown).at(file.values, key);
      }
    }
    return diagnostic;
  }
}
