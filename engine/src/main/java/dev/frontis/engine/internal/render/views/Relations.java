package dev.frontis.engine.internal.render.views;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.RelationNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** {@code resource.relations}: the members of other collections that name it, or that it names. */
public final class Relations {
  private final Views views;

  /** The members of a collection by the values of some keys, by label and keys. */
  private final Map<List<String>, Map<String, List<PageView>>> indexes = new ConcurrentHashMap<>();

  Relations(Views views) {
    this.views = views;
  }

  public Map<String, @Nullable Object> of(Resource resource) {
    Map<String, @Nullable Object> related = new LinkedHashMap<>();
    Collection own = views.settings.collectionOf(resource);
    Map<String, Object> kinds = own == null ? Map.of() : Loose.map(own.metadata().get("relations"));
    for (String name : Loose.texts(kinds.get("belongs_to"))) {
      String label = label(name, resource);
      for (String key : List.of(RelationNames.singular(label), label)) {
        related.put(key, owners(resource, key, label));
      }
    }
    String slug = Loose.text(resource.data().get("slug"), "");
    for (String kind : List.of("has_many", "has_one")) {
      for (String name : Loose.texts(kinds.get(kind))) {
        List<PageView> owned =
            index(
                    label(name, resource),
                    RelationNames.singular(resource.collection()),
                    resource.collection())
                .getOrDefault(slug, List.of());
        related.put(name, kind.equals("has_many") ? owned : owned.isEmpty() ? null : owned.get(0));
      }
    }
    return related;
  }

  /** A list of slugs gives a list of resources, and one slug gives one. */
  private @Nullable Object owners(Resource resource, String key, String label) {
    Object slugs = resource.data().get(key);
    List<PageView> owners = new ArrayList<>();
    for (String slug : Loose.texts(slugs)) {
      owners.addAll(index(label, "slug", "slug").getOrDefault(slug, List.of()));
    }
    return slugs instanceof List<?> ? owners : owners.isEmpty() ? null : owners.get(0);
  }

  private Map<String, List<PageView>> index(String label, String key, String otherKey) {
    return indexes.computeIfAbsent(
        List.of(label, key, otherKey),
        unused -> {
          Map<String, List<PageView>> index = new HashMap<>();
          for (PageView member : views.members(label)) {
            for (String value :
                Loose.texts(member.stored().getOrDefault(key, member.stored().get(otherKey)))) {
              index.computeIfAbsent(value, v -> new ArrayList<>()).add(member);
            }
          }
          return index;
        });
  }

  private String label(String name, Resource resource) {
    String label = RelationNames.label(name, views.settings.collections().keySet());
    if (label != null) {
      return label;
    }
    Diagnostic error =
        Diagnostic.error("there is no collection for the relation \"" + name + "\"")
            .withHint(
                Spelling.hint(
                    name,
                    views.settings.collections().keySet(),
                    "name a collection, in the singular or as it is"));
    throw new DiagnosticException(
        views.settings.config().at("collections." + resource.collection() + ".relations", error));
  }
}
