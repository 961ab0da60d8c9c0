package dev.frontis.engine.internal.read;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.ResourceRules;
import dev.frontis.engine.internal.model.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The front matter that a file has unless it says otherwise: the config's, then its folders'. */
final class Defaults {
  private record Rule(String path, String type, FrontMatter values) {}

  private final List<Rule> rules = new ArrayList<>();
  private final ResourceRules conventions;
  private final String collectionsFolder;

  /** {@code folders} holds the values of each {@code _defaults} file by its folder. */
  Defaults(Settings settings, Map<String, FrontMatter> folders) {
    conventions = settings.resourceRules();
    collectionsFolder = settings.folder("collections_dir");
    for (Object entry : settings.config().values().getList("defaults")) {
      Map<String, Object> scope = Loose.map(Loose.map(entry).get("scope"));
      String type = Loose.text(scope.get("type"), Loose.text(scope.get("collection"), ""));
      String path = Loose.text(scope.get("path"), "");
      rules.add(
          new Rule(
              path.startsWith("/") ? path.substring(1) : path,
              List.of("page", "post", "draft").contains(type)
                      && !settings.collections().containsKey(type)
                  ? type + "s"
                  : type,
              unplaced(Loose.map(Loose.map(entry).get("values")))));
    }
    if (rules.size() > 1) {
      // The longer path wins, then the rule that names a type, then the later one.
      rules.sort(Comparator.comparingInt(r -> 2 * r.path.length() + (r.type.isEmpty() ? 0 : 1)));
    }
    for (Map.Entry<String, FrontMatter> folder : folders.entrySet()) {
      String path = folder.getKey();
      rules.add(new Rule(path.isEmpty() ? "" : path + "/", "", unplaced(folder.getValue())));
    }
  }

  /** Drops the positions of keys, which would be taken for lines of the pages. */
  private static FrontMatter unplaced(Map<String, Object> values) {
    Map<String, Object> copy = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      Object value = entry.getValue();
      copy.put(entry.getKey(), value instanceof Map<?, ?> ? unplaced(Loose.map(value)) : value);
    }
    return FrontMatter.of(copy);
  }

  /** Returns the defaults of a file; {@code type} is its collection, or "" for a static file. */
  FrontMatter of(String path, String type) {
    FrontMatter values = FrontMatter.empty();
    for (Rule rule : rules) {
      if ((rule.type.isEmpty() || rule.type.equals(type))
          && (covers(rule.path, path) || covers(Names.join(collectionsFolder, rule.path), path))) {
        values = values.deepMerge(rule.values);
      }
    }
    return values;
  }

  private boolean covers(String scope, String path) {
    return scope.indexOf('*') >= 0 ? Glob.covers(scope, path) : conventions.covers(scope, path);
  }
}
