package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Values;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.Schema;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the keys that Frontis and its plugins read. Any other key is the site's own, unless it is
 * a near miss.
 */
public final class ConfigSchema implements Schema {
  /** Keys by path, with "/" between the levels and "*" for a name or an index of the site's. */
  private final Map<String, Type> types = new LinkedHashMap<>();

  private final Map<String, List<String>> choices = new HashMap<>();

  private final Config config;
  private final Set<String> claimed;
  private final Problems problems;
  private boolean lenient;

  /** {@code claimed} holds the top-level keys that plugins may read without declaring them. */
  ConfigSchema(Config config, Set<String> claimed, Registry plugins, Problems problems) {
    this.config = config;
    this.claimed = claimed;
    this.problems = problems;
    defineOwn();
    for (Declaration plugin : plugins.all(Declaration.class)) {
      try {
        plugin.declareSettings(this);
      } catch (RuntimeException | LinkageError e) {
        throw new DiagnosticException(plugins.failure(plugin, e), e);
      }
    }
    for (String path : List.copyOf(types.keySet())) {
      for (String up = Names.folder(path); !up.isEmpty(); up = Names.folder(up)) {
        types.putIfAbsent(up, Type.MAP);
      }
    }
  }

  private void defineOwn() {
    define(Type.TEXT, "source destination url base_path baseurl permalink timezone encoding");
    define(Type.TEXT, "collections_dir layouts_dir includes_dir components_dir data_dir");
    define(Type.TEXT, "excerpt_separator collections/*/permalink collections/*/sort_by");
    define(Type.TEXT, "defaults/*/scope/path defaults/*/scope/type defaults/*/scope/collection");
    define(Type.FLAG, "future show_drafts unpublished bare_folder default_layouts force_polling");
    define(Type.FLAG, "optional_front_matter collections/*/output collections/*/future");
    define(Type.FLAG, "liquid/strict_variables liquid/strict_filters markdown/line_numbers");
    define(Type.FLAG, "markdown/smart_quotes markdown/hard_wrap markdown/highlighting");
    define(Type.NUMBER, "limit_posts");
    define(Type.TEXTS, "exclude include keep_files markdown_ext loaders/order loaders/disable");
    define(Type.TEXTS, "collections/*/order");
    define(Type.LIST, "defaults");
    define(Type.MAP, "liquid loaders kramdown taxonomies collections/* loaders/comments");
    define(Type.MAP, "collections/*/relations defaults/* defaults/*/scope defaults/*/values");
    define(Type.GROUP, "collections");
    define(Type.ANY, "title description time plugins markdown collections/*/schema check");
    define(Type.NAME, "theme");
    define(Type.SWITCH, "relative_links");
    addChoice("collections.*.sort_direction", "ascending", "descending");
    addChoice("liquid.unknown_tags", "error", "warn");
    addChoice("liquid.error_mode", "lax", "warn", "strict");
    addChoice("markdown.dialect", "gfm", "commonmark", "kramdown");
    addChoice("markdown.engine", "frontis", "flexmark");
    addChoice("markdown.heading_ids", "dialect", "mkdocs");
    addChoice("slugify_mode", "default", "pretty", "ascii", "latin", "raw", "none");
    addChoice("template_engine", Settings.TEMPLATE_ENGINES.toArray(new String[0]));
  }

  @Override
  public void add(Type type, String... keys) {
    for (String key : keys) {
      types.putIfAbsent(key.replace('.', '/'), type);
    }
  }

  @Override
  public void addChoice(String key, String... allowed) {
    String path = key.replace('.', '/');
    if (types.putIfAbsent(path, Type.TEXT) == null) {
      choices.put(path, List.of(allowed));
    }
  }

  /** Sets or changes the type of keys, with spaces between them and "/" between their levels. */
  public void define(Type type, String keys) {
    for (String key : keys.split(" ", -1)) {
      types.put(key, type);
    }
  }

  /**
   * Makes a wrong value outside a section a warning, and lets a key be the plural of a known one.
   */
  public void beLenient() {
    lenient = true;
  }

  public void check() {
    check(config.values(), "", "");
  }

  private void check(Object value, String pattern, String key) {
    if (value instanceof List<?> list && types.get(pattern) == Type.LIST) {
      for (int i = 0; i < list.size(); i++) {
        checkEntry(list.get(i), pattern + "/*", key + "." + i);
      }
    }
    for (Map.Entry<String, Object> entry : Loose.map(value).entrySet()) {
      String name = entry.getKey();
      String named = Names.join(pattern, name);
      String child = types.containsKey(named) ? named : pattern + "/*";
      String childKey = key.isEmpty() ? name : key + "." + name;
      if (types.containsKey(child)) {
        checkEntry(entry.getValue(), child, childKey);
      } else if (!claimed.contains(childKey)) {
        suggest(name, pattern, childKey);
      }
    }
  }

  private void checkEntry(Object value, String pattern, String key) {
    List<String> allowed = choices.get(pattern);
    if (value == null) {
      return;
    }
    String wanted = wanted(value, types.getOrDefault(pattern, Type.ANY));
    if (wanted.isEmpty()
        && allowed != null
        && !allowed.contains(value.toString())
        && !(key.equals("template_engine") && claimed.contains(value.toString()))) {
      wanted = "one of " + String.join(", ", allowed);
    }
    if (wanted.isEmpty()) {
      check(value, pattern, key);
      return;
    }
    String message = "\"" + key + "\" must be " + wanted + ", not " + Loose.describe(value);
    Diagnostic problem =
        lenient && !isInSection(pattern) ? Diagnostic.warning(message) : Diagnostic.error(message);
    problems.add(config.at(key, problem.withHint("correct the value, or remove the key")));
  }

  /** Returns what a value should have been, or "" if it fits. */
  private static String wanted(Object value, Type type) {
    boolean map = value instanceof Map<?, ?>;
    boolean list = value instanceof List<?>;
    return switch (type) {
      case TEXT -> !map && !list && !(value instanceof Boolean) ? "" : "text";
      case NAME -> !map && !list ? "" : "a name, or false";
      case FLAG -> Values.toBoolean(value) != null ? "" : "true or false";
      case NUMBER -> Loose.whole(value) != null ? "" : "a whole number";
      case TEXTS -> list || value instanceof String ? "" : "a list";
      case LIST -> list ? "" : "a list, with a dash before each item";
      case MAP, SECTION -> map ? "" : "a map of keys and values";
      case SWITCH ->
          map || Values.toBoolean(value) != null ? "" : "true, false or a map of settings";
      case GROUP -> map || list ? "" : "a map or a list of names";
      case ANY -> "";
    };
  }

  private void suggest(String name, String pattern, String key) {
    List<String> known = new ArrayList<>();
    for (String path : types.keySet()) {
      if (Names.folder(path).equals(pattern)) {
        known.add(Names.file(path));
      }
    }
    String meant = Spelling.nearest(name, known);
    // Themes give meanings of their own to such names as "themes" and "titles".
    boolean themes = meant != null && lenient && name.equals(meant + "s");
    if ((meant != null && !themes) || (!known.isEmpty() && isInSection(pattern))) {
      String hint = Spelling.hint(name, known, "the settings are " + String.join(", ", known));
      problems.add(
          config.at(key, Diagnostic.warning("\"" + key + "\" is not a setting").withHint(hint)));
    }
  }

  private boolean isInSection(String pattern) {
    return !pattern.isEmpty()
        && (types.get(pattern) == Type.SECTION || isInSection(Names.folder(pattern)));
  }
}
