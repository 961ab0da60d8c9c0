package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.FileName;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.ResourceRules;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Objections;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jekyll's pages, which are in no collection, and its documents, which are in one. */
final class JekyllResources implements ResourceRules {
  @Override
  public boolean covers(String scope, String path) {
    return path.startsWith(scope);
  }

  @Override
  public FrontMatter written(Draft draft) {
    return new JekyllMatter(draft.settings())
        .over(draft.defaults(), draft.page().data(), draft.place());
  }

  @Override
  public Resource make(Draft draft) {
    FrontMatter data = written(draft);
    Page body = JekyllMatter.withoutOpeningBlankLines(draft.page());
    // Jekyll keeps CR LF, in which the usual separator of an excerpt is never found.
    Resource resource =
        draft.resource(
            body.crLf() ? body.content().replace("\n", "\r\n") : body.content(),
            body.contentLine());
    if (draft.place().folder().isEmpty()) {
      return draft.withUrl(
          resource.withData(data).withDate(Dates.of(data.get("date"), draft.settings().zone())));
    }
    FileName name = FileName.of(draft.file().path());
    return draft.complete(resource, data, implied(draft, data, name), date(draft, data, name));
  }

  private static Map<String, Object> implied(Draft draft, FrontMatter data, FileName name) {
    Map<String, Object> implied = new LinkedHashMap<>();
    if (data.get("slug") == null) {
      implied.put("slug", name.slug());
    }
    if (data.get("title") == null) {
      implied.put("title", Slugs.titleize(name.slug()));
    }
    implied.put(
        "categories",
        new JekyllMatter(draft.settings()).categories(draft.place(), draft.defaults(), data));
    implied.put("tags", JekyllMatter.tags(data));
    implied.put("ext", Names.suffix(draft.file().path()));
    implied.put("draft", draft.place().isDraft() || Loose.flag(data.get("draft"), false));
    return implied;
  }

  /** Jekyll moves every date to the site's zone. */
  private static @Nullable OffsetDateTime date(Draft draft, FrontMatter data, FileName name) {
    JekyllMatter matter = new JekyllMatter(draft.settings());
    Object written = data.get("date");
    if (written != null) {
      return draft
          .require(matter.date(written), data)
          .atZoneSameInstant(draft.settings().zone())
          .toOffsetDateTime();
    }
    try {
      return draft.dateIn(name);
    } catch (DiagnosticException e) {
      // Ruby takes the 30th of February for a day in March.
      OffsetDateTime rolled = matter.date(name.day());
      if (rolled == null) {
        throw e;
      }
      return rolled;
    }
  }

  @Override
  public String objection(Resource resource, Settings settings) {
    Object published = resource.data().getOrDefault("published", true);
    if ((published == null || published.equals(false))
        && !settings.config().flag("unpublished", false)) {
      return Objections.UNPUBLISHED;
    }
    boolean future =
        settings
            .config()
            .flag("future", settings.features().contains(JekyllExtensions.GITHUB_PAGES));
    return future ? "" : Objections.toDate(resource, settings);
  }

  /** Jekyll lists a future member of a collection, though it writes no page for it. */
  @Override
  public boolean isListedWhenHeld(Resource resource) {
    return !resource.collection().equals(Collection.POSTS)
        && Loose.flag(resource.data().get("published"), true);
  }

  /** A site may declare a collection "pages", and its loose pages are still no part of that. */
  @Override
  public boolean isMember(Resource resource, Collection collection) {
    return !collection.label().equals(Collection.PAGES)
        || Names.isWithin(resource.path(), collection.folder());
  }

  @Override
  public boolean isDescending(Collection collection) {
    return false;
  }

  @Override
  public OffsetDateTime dateOfUndated(Settings settings) {
    return settings.time();
  }

  @Override
  public String markdownDialect() {
    return "kramdown";
  }

  @Override
  public Diagnostic.Severity mistakes() {
    return Diagnostic.Severity.WARNING;
  }
}
