package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Values;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the keys that Frontis reads. Any other key is the site's own, unless it is a near miss.
 */
public final class ConfigSchema {
  /** What the value of a key must be. */
  public enum Type {
    TEXT("text"),
    NAME("a name, or false"),
    FLAG("true or false"),
    NUMBER("a whole number"),
    TEXTS("a list"),
    LIST("a list, with a dash before each item"),
    MAP("a map of keys and values"),
    SWITCH("true, false or a map of settings"),
    GROUP("a map or a list of names"),
    ANY("");

    final String wanted;

    Type(String wanted) {
      this.wanted = wanted;
    }
  }

  /** Keys by path, with "/" between the levels and "*" for a name or an index of the site's. */
  private final Map<String, Type> types = new LinkedHashMap<>();

  private final Map<String, List<String>> choices =
      Map.of(
          "collections/*/sort_direction",
          List.of("ascending", "descending"),
          "liquid/unknown_tags",
          List.of("error", "warn"),
          "template_engine",
          Settings.TEMPLATE_ENGINES,
          "liquid/error_mode",
          List.of("lax", "warn", "strict"),
          "markdown/dialect",
          List.of("gfm", "commonmark", "kramdown"),
          "markdown/engine",
          List.of("frontis", "flexmark"),
          "markdown/heading_ids",
          List.of("dialect", "mkdocs"),
          "slugify_mode",
          List.of("default", "pretty", "ascii", "latin", "raw", "none"));

  private final Config config;
  private boolean lenient;
  private final Set<String> claimed;
  private final Problems problems;

  /** {@code claimed} holds the top-level keys that plugins read. */
  ConfigSchema(Config config, Set<String> claimed, Problems problems) {
    this.config = config;

    this.claimed = claimed;
    this.problems = problems;
    define(Type.TEXT, "source destination url base_path baseurl permalink timezone encoding");
    define(Type.TEXT, "collections_dir layouts_dir includes_dir components_dir data_dir");
    define(Type.TEXT, "excerpt_separator paginate_path template_engine slugify_mode");
    define(Type.TEXT, "liquid/unknown_tags liquid/error_mode markdown/dialect sass/sass_dir");
    define(Type.TEXT, "collections/*/permalink collections/*/sort_by collections/*/sort_direction");
    define(Type.TEXT, "defaults/*/scope/path defaults/*/scope/type defaults/*/scope/collection");
    define(Type.TEXT, "markdown/engine markdown/heading_ids");
    define(Type.FLAG, "markdown/docs markdown/pymdownx");
    define(Type.TEXTS, "markdown/disable markdown/snippet_paths markdown/snippets_append");
    define(Type.FLAG, "future show_drafts unpublished bare_folder default_layouts force_polling");
    define(Type.FLAG, "optional_front_matter");
    define(Type.FLAG, "collections/*/output collections/*/future pagination/enabled");
    define(Type.FLAG, "liquid/strict_variables liquid/strict_filters markdown/line_numbers");
    define(Type.FLAG, "markdown/smart_quotes markdown/hard_wrap markdown/highlighting");
    define(Type.NUMBER, "limit_posts pagination/per_page");
    define(Type.TEXTS, "exclude include keep_files markdown_ext loaders/order loaders/disable");
    define(Type.TEXTS, "collections/*/order sass/load_paths");
    define(Type.LIST, "defaults");
    define(Type.TEXTS, "available_locales");
    define(Type.TEXT, "default_locale");
    define(Type.FLAG, "prefix_default_locale locale_fallback");
    define(Type.MAP, "locale_overrides");
    define(Type.MAP, "liquid loaders kramdown sass taxonomies collections/* loaders/comments");
    define(Type.MAP, "collections/*/relations defaults/* defaults/*/scope defaults/*/values");
    define(Type.GROUP, "collections");
    define(Type.ANY, "title description time plugins markdown collections/*/schema");
    define(Type.NAME, "theme");
    define(Type.ANY, "paginate");
    define(Type.SWITCH, "feed sitemap search git pagination relative_links minify");
    define(Type.ANY, "navigation check");
    define(Type.FLAG, "minify/css minify/html sass/verbose");
    define(Type.NUMBER, "feed/posts_limit feed/post_limit search/max_text");
    define(Type.FLAG, "feed/excerpt_only feed/disable_in_development navigation/header");
    define(Type.TEXT, "feed/path navigation/listing_layout git/url git/branch");
    define(Type.FLAG, "git/dates git/links search/index");
    define(Type.ANY, "git/edit");
  }

  /** Sets the type of keys, which have spaces between them and "/" between their levels. */
  public void define(Type type, String keys) {
    for (String key : keys.split(" ", -1)) {
      types.put(key, type);
    }
  }

  /** Makes a wrong value a warning, and lets a key be the plural of a known one. */
  public void beLenient() {
    lenient = true;
  }

  public void check() {
    check(config.values(), "", "");
  }

  private void check(Object value, String pattern, String key) {
    if (value instanceof List<?> list && pattern.equals("defaults")) {
      for (int i = 0; i < list.size(); i++) {
        checkEntry(list.get(i), pattern + "/*", key + "." + i);
      }
    }
    for (Map.Entry<String, Object> entry : Loose.map(value).entrySet()) {
      String name = entry.getKey();
      String child = Names.join(pattern, types.containsKey(pattern + "/*") ? "*" : name);
      String childKey = key.isEmpty() ? name : key + "." + name;
      if (types.containsKey(child)) {
        checkEntry(entry.getValue(), child, childKey);
      } else if (!claimed.contains(childKey)) {
        suggest(name, pattern, childKey);
      }
    }
  }

  private void checkEntry(Object value, String pattern, String key) {
    Type type = types.getOrDefault(pattern, Type.ANY);
    List<String> allowed = choices.get(pattern);
    if (value == null) {
      return;
    }
    if (!fits(value, type)) {
      wrong(key, type.wanted, value);
    } else if (allowed != null
        && !allowed.contains(value.toString())
        && !(key.equals("template_engine") && claimed.contains(value.toString()))) {
      wrong(key, "one of " + String.join(", ", allowed), value);
    } else {
      check(value, pattern, key);
    }
  }

  private static boolean fits(Object value, Type type) {
    boolean map = value instanceof Map<?, ?>;
    boolean list = value instanceof List<?>;
    return switch (type) {
      case TEXT -> !map && !list && !(value instanceof Boolean);
      case NAME -> !map && !list;
      case FLAG -> Values.toBoolean(value) != null;
      case NUMBER -> Loose.whole(value) != null;
      case TEXTS -> list || value instanceof String;
      case LIST -> list;
      case MAP -> map;
      case SWITCH -> map || Values.toBoolean(value) != null;
      case GROUP -> map || list;
      case ANY -> true;
    };
  }

  private void wrong(String key, String wanted, Object value) {
    String message = "\"" + key + "\" must be " + wanted + ", not " + Loose.describe(value);

    Diagnostic problem = lenient ? Diagnostic.warning(message) : Diagnostic.error(message);
    problems.add(config.at(key, problem.withHint("correct the value, or remove the key")));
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
    if (meant != null && !themes) {
      problems.add(
          config.at(
              key,
              Diagnostic.warning("\"" + key + "\" is not a setting")
                  .withHint("did you mean \"" + meant + "\"?")));
    }
  }
}
