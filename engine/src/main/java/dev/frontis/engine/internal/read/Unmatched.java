package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.RelationNames;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Warns of a {@code sort_by} key or a relation that matches nothing.
 *
 * @param resources all that were read, since naming a draft is no mistake
 */
record Unmatched(Settings settings, List<Resource> resources, Problems problems) {
  void report() {
    for (Collection collection : settings.collections().values()) {
      sortKey(collection);
      Map<String, Object> kinds = Loose.map(collection.metadata().get("relations"));
      for (String kind : List.of("belongs_to", "has_many", "has_one")) {
        for (String name : Loose.texts(kinds.get(kind))) {
          relation(collection.label(), kind, name);
        }
      }
    }
  }

  private void sortKey(Collection collection) {
    String key = collection.text("sort_by");
    if (!key.isEmpty() && !key.equals("date")) {
      requireKey(collection.label(), List.of(key), collection.label() + ".sort_by");
    }
  }

  private void relation(String own, String kind, String name) {
    String setting = own + ".relations." + kind;
    String other = RelationNames.label(name, settings.collections().keySet());
    if (other == null) {
      warn(
          setting,
          "there is no collection for the relation \"" + name + "\"",
          Spelling.hint(name, settings.collections().keySet(), "name a collection"));
      return;
    }
    String owners = kind.equals("belongs_to") ? other : own;
    String owned = kind.equals("belongs_to") ? own : other;
    List<String> keys = List.of(RelationNames.singular(owners), owners);
    requireKey(owned, keys, setting);
    Set<String> slugs = new TreeSet<>();
    for (Resource owner : members(owners)) {
      if (standsForMany(owner)) {
        return;
      }
      slugs.add(Loose.text(owner.data().get("slug"), ""));
    }
    for (Resource member : members(owned)) {
      for (String key : keys) {
        for (String slug : Loose.texts(member.data().get(key))) {
          if (!slugs.contains(slug)) {
            Diagnostic warning =
                Diagnostic.warning("no member of \"" + owners + "\" has the slug \"" + slug + "\"")
                    .withHint(Spelling.hint(slug, slugs, "write its file name, less the ending"));
            problems.add(settings.at(member, key, warning));
          }
        }
      }
    }
  }

  /** Warns if a collection has members, and none of them has one of the keys. */
  private void requireKey(String label, List<String> keys, String setting) {
    List<Resource> members = members(label);
    Set<String> known = new TreeSet<>();
    for (Resource member : members) {
      if (standsForMany(member) || keys.stream().anyMatch(member.data()::has)) {
        return;
      }
      known.addAll(member.data().keySet());
    }
    if (!members.isEmpty()) {
      warn(
          setting,
          "no member of \"" + label + "\" has the key \"" + keys.get(0) + "\"",
          Spelling.hint(
              keys.get(0), known, "add it to their front matter, or remove this setting"));
    }
  }

  /** The members that such a page stands for are not made yet. */
  private static boolean standsForMany(Resource resource) {
    return resource.data().get("generate") instanceof Map<?, ?>;
  }

  private List<Resource> members(String label) {
    return resources.stream().filter(resource -> resource.collection().equals(label)).toList();
  }

  private void warn(String setting, String message, String hint) {
    Diagnostic warning = Diagnostic.warning(message).withHint(hint);
    problems.add(settings.config().at("collections." + setting, warning));
  }
}
