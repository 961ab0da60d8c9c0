package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of settings that have the right type and still can do nothing. */
record References(Config config, Set<String> collections, Problems problems) {
  private static final List<String> RELATIONS = List.of("belongs_to", "has_many", "has_one");

  void check() {
    if (config.get("defaults") instanceof List<?> rules) {
      for (int i = 0; i < rules.size(); i++) {
        rule("defaults." + i, Loose.map(rules.get(i)));
      }
    }
    for (String label : config.texts("feed.collections")) {
      collection("feed.collections", label);
    }
    for (String label : config.map("feed.collections").keySet()) {
      collection("feed.collections." + label, label);
    }
    for (String label : collections) {
      String key = "collections." + label + ".relations";
      for (String kind : config.map(key).keySet()) {
        if (!RELATIONS.contains(kind)) {
          warn(
              key + "." + kind,
              "\"" + kind + "\" is not a kind of relation",
              Spelling.hint(kind, RELATIONS, "use belongs_to, has_many or has_one"));
        }
      }
    }
  }

  private void rule(String key, Map<String, Object> rule) {
    for (String name : rule.keySet()) {
      // The schema has named the near misses.
      if (Spelling.nearest(name, List.of("scope", "values")) == null) {
        warn(
            key + "." + name,
            "\"" + name + "\" does nothing here",
            "put a page's keys under \"values\", and path and collection under \"scope\"");
      }
    }
    for (String name : List.of("collection", "type")) {
      String label = Loose.text(Loose.map(rule.get("scope")).get(name), "");
      if (!label.isEmpty() && !List.of("page", "post", "draft", "drafts").contains(label)) {
        collection(key + ".scope." + name, label);
      }
    }
  }

  private void collection(String key, String label) {
    if (!collections.contains(label)) {
      warn(
          key,
          "there is no collection \"" + label + "\"",
          Spelling.hint(label, collections, "add it under \"collections\""));
    }
  }

  private void warn(String key, String message, String hint) {
    problems.add(config.at(key, Diagnostic.warning(message).withHint(hint)));
  }
}
