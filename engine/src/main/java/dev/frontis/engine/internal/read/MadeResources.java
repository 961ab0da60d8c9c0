package dev.frontis.engine.internal.read;

import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps the resource that the conventions made of each page, for the preview's next load. Making
 * them all anew, and collecting the old ones, would be most of the time that an edit takes in a
 * large site. Hooks are not part of this: they see every resource in every load.
 */
final class MadeResources {
  private record Made(Page page, Place place, String suffix, Resource resource) {}

  private final Map<String, Made> made = new ConcurrentHashMap<>();
  private List<?> inputs = List.of();

  /** Forgets everything, unless all that the drafts of a load share is as in the last load. */
  void start(Settings settings, Inventory inventory, List<String> engines) {
    List<?> values = List.of(settings.config().values(), inventory.folderDefaults);
    List<?> now =
        List.of(
            values,
            values.toString(), // Maps are equal in any order, but a template can show the order.
            settings.resourceRules().getClass(),
            settings.places(),
            settings.features(),
            settings.environment(),
            settings.url(),
            settings.basePath(),
            settings.zone(),
            inventory.indexed,
            engines);
    if (!now.equals(inputs)) {
      made.clear();
      inputs = now;
    }
  }

  /**
   * Returns the resource of a draft. Thread-safe.
   *
   * @param suffix what the converters make of the file's extension
   */
  @SuppressWarnings("ReferenceEquality") // The reader gives the same object until the file changes.
  Resource of(Draft draft, String suffix) {
    String path = draft.file().path();
    Made known = made.get(path);
    if (known != null
        && known.page == draft.page()
        && known.place.equals(draft.place())
        && known.suffix.equals(suffix)) {
      return known.resource;
    }
    Problems found = new Problems(false);
    try {
      Resource resource = draft.settings().resourceRules().make(draft.reportingTo(found));
      // A page with a problem is made in each load, so that each load reports it.
      if (found.list().isEmpty() && !isDatedByTheClock(resource, draft.settings())) {
        made.put(path, new Made(draft.page(), draft.place(), suffix, resource));
      }
      return resource;
    } finally {
      draft.problems().addAll(found.list());
    }
  }

  private static boolean isDatedByTheClock(Resource resource, Settings settings) {
    OffsetDateTime clock = settings.resourceRules().dateOfUndated(settings);
    OffsetDateTime date = resource.date();
    return clock != null && (date == null || date.isEqual(clock));
  }
}
