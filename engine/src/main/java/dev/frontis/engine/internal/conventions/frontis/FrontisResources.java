package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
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
import java.time.ZoneId;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The resources of Frontis's own sites. */
public class FrontisResources implements ResourceRules {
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

  @Override
  public String objection(Resource resource, Settings settings) {
    boolean drafts = Objections.showsDrafts(settings);
    if (!flag(resource, "published", true, settings)
        && !settings.config().flag("unpublished", false)
        && !drafts) {
      return Objections.UNPUBLISHED;
    }
    if (flag(resource, "draft", false, settings) && !drafts) {
      return Objections.DRAFT;
    }
    String objection = toDate(resource, settings);
    return objection.isEmpty() || hasComeForItsAuthor(resource, settings) ? "" : objection;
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

  /**
   * A site that names no zone keeps its dates in UTC, but a post of today must not wait for UTC.
   */
  private static boolean hasComeForItsAuthor(Resource resource, Settings settings) {
    OffsetDateTime date = resource.date();
    boolean zoned =
        settings.config().get("timezone") != null
            || settings.config().get("time") != null
            || resource.data().get("date") instanceof OffsetDateTime;
    return date != null
        && !zoned
        && !date.atZoneSimilarLocal(ZoneId.systemDefault())
            .toOffsetDateTime()
            .isAfter(settings.time());
  }

  /**
   * A mistyped "no" must not publish a page, so it is an error. Some sites keep a date there,
   * though.
   */
  private static boolean flag(Resource resource, String key, boolean fallback, Settings settings) {
    Object value = resource.data().get(key);
    if (value == null || value instanceof Temporal || Values.toBoolean(value) != null) {
      return Loose.flag(value, fallback);
    }
    Diagnostic error =
        Diagnostic.error("\"" + key + "\" must be true or false, not " + Loose.describe(value))
            .withHint("write true or false");
    throw new DiagnosticException(settings.at(resource, key, error));
  }

  @Override
  public boolean isListedWhenHeld(Resource resource) {
    return false;
  }

  @Override
  public boolean isMember(Resource resource, Collection collection) {
    return true;
  }

  /** Posts run from the newest unless the config says otherwise. */
  @Override
  public boolean isDescending(Collection collection) {
    String direction = collection.text("sort_direction");
    return direction.isEmpty()
        ? collection.label().equals(Collection.POSTS)
        : direction.equals("descending");
  }

  @Override
  public @Nullable OffsetDateTime dateOfUndated(Settings settings) {
    return null;
  }

  @Override
  public String templateEngine() {
    return "liquid";
  }

  @Override
  public String markdownDialect() {
    return "gfm";
  }

  @Override
  public Diagnostic.Severity mistakes() {
    return Diagnostic.Severity.ERROR;
  }
}
