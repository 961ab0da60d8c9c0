package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.ResourceRules;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Objections;
import java.time.OffsetDateTime;

/** Resources whose known keys are checked, and whose names imply a slug, a title and a date. */
public abstract class CommonResources implements ResourceRules {
  @Override
  public boolean covers(String scope, String path) {
    return scope.endsWith("/") ? path.startsWith(scope) : Names.isWithin(path, scope);
  }

  @Override
  public FrontMatter written(Draft draft) {
    return draft.defaults().deepMerge(draft.page().data());
  }

  @Override
  public Resource make(Draft written) {
    Draft draft = BlankFields.unset(written);
    Resource resource = make(draft, true, !draft.place().collection().equals(Collection.PAGES));
    boolean named =
        draft.page().data().containsKey("title") || draft.defaults().get("title") != null;
    return new OwnTitles(ImpliedKeys.isLenient(draft)).complete(resource, named);
  }

  /**
   * Returns the resource, with its title as Bridgetown would make it.
   *
   * @param commas whether commas part the terms in a text of tags
   * @param bundles whether the index of any folder in its collection goes by that folder's name
   */
  protected final Resource make(Draft draft, boolean commas, boolean bundles) {
    Settings settings = draft.settings();
    FrontMatter data =
        new KnownKeys(settings, draft.engines(), draft.problems())
            .checked(draft.file().shown(), written(draft));
    ImpliedKeys implied = new ImpliedKeys(draft, data, bundles);
    OffsetDateTime date =
        data.get("date") == null
            ? draft.dateIn(implied.name())
            : draft.require(Dates.of(data.get("date"), settings.zone()), data);
    Resource page = draft.resource(draft.page().content(), draft.page().contentLine());
    return implied.withShownTitle(draft.complete(page, data, implied.values(commas), date));
  }

  /**
   * Returns the objection to a date in the future, unless the site or the collection allows one.
   */
  protected static String toDate(Resource resource, Settings settings) {
    Collection collection = settings.collectionOf(resource);
    boolean allowed =
        settings.config().flag("future", false)
            || (collection != null && Loose.flag(collection.metadata().get("future"), false));
    return allowed ? "" : Objections.toDate(resource, settings);
  }

  /** Posts run from the newest unless the config says otherwise. */
  @Override
  public boolean isDescending(Collection collection) {
    String direction = collection.text("sort_direction");
    return direction.isEmpty()
        ? collection.label().equals(Collection.POSTS)
        : direction.equals("descending");
  }
}
