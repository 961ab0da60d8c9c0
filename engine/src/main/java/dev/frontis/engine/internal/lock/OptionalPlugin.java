package dev.frontis.engine.internal.lock;

import dev.frontis.api.Diagnostic;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The plugins that ship with Frontis, and are off until a site adds them. */
public enum OptionalPlugin {
  ASCIIDOC("adoc asciidoc", "jekyll-asciidoc asciidoctor", ""),
  IMAGES("", "", "images"),
  RUBY("", "", "");

  private final String extensions;
  private final String gems;
  private final String setting;

  OptionalPlugin(String extensions, String gems, String setting) {
    this.extensions = extensions;
    this.gems = gems;
    this.setting = setting;
  }

  public static @Nullable OptionalPlugin named(String name) {
    for (OptionalPlugin plugin : values()) {
      if (plugin.id().equals(name)) {
        return plugin;
      }
    }
    return null;
  }

  /** Returns the name that users type. One of the plugin's extensions must have this name too. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the hint for a site that needs this plugin. */
  public String cure() {
    return "run \"frontis plugins add " + id() + "\"";
  }

  /** Returns a problem of a safe build, in which adding a plugin cures nothing by itself. */
  public static Diagnostic inSafeBuild(Diagnostic problem, Lock lock) {
    String hint = problem.hint();
    for (OptionalPlugin plugin : values()) {
      if (hint.contains(plugin.cure())) {
        boolean added = lock.find(LockEntry.Kind.PLUGIN, plugin.id()) != null;
        String cure =
            added
                ? "build without --safe, which turns off the plugin " + plugin.id()
                : plugin.cure() + " and build without --safe";
        hint = hint.contains(cure) ? hint : hint.replace(plugin.cure(), cure);
      }
    }
    return problem.withHint(hint);
  }

  /** Returns the extensions of the files that only this plugin converts. */
  public List<String> extensions() {
    return words(extensions);
  }

  /** Returns the gems for which this plugin stands in. */
  public List<String> gems() {
    return words(gems);
  }

  /** Returns the key of the config that only this plugin reads, or "". */
  public String setting() {
    return setting;
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }
}
