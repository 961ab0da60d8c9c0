package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.Problems;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A page on its way to becoming a resource, with all that {@link ResourceRules} may need.
 *
 * @param defaults the front matter that the config and its folders give it
 * @param indexed the folders that have an index page
 * @param engines all that {@code template_engine} may name
 * @param markdown converts a few lines of the page, for their words alone
 */
public record Draft(
    Settings settings,
    SourceFile file,
    Page page,
    Place place,
    FrontMatter defaults,
    Set<String> indexed,
    List<String> engines,
    UnaryOperator<String> markdown,
    Permalinks permalinks,
    Problems problems) {
  /** Returns a resource with this page's path and collection and the given body, and no URL yet. */
  public Resource resource(String content, int line) {
    Collection collection =
        place.folder().isEmpty() ? null : settings.collections().get(place.collection());
    return Resource.of(file.path(), "/")
        .withCollection(place.collection())
        .withContent(content, line)
        .withOutput(collection == null || collection.hasOutput());
  }

  /** Gives a resource its data, with the implied keys over it, and then its date and its URL. */
  public Resource complete(
      Resource resource,
      FrontMatter data,
      Map<String, Object> implied,
      @Nullable OffsetDateTime date) {
    if (date != null && data.get("date") == null) {
      implied.put("date", place.isDraft() ? date : date.toLocalDate());
    }
    return withUrl(resource.withData(data.deepMerge(implied)).withDate(date));
  }

  /** Returns the same draft, with another place for its problems. */
  public Draft reportingTo(Problems other) {
    return new Draft(
        settings, file, page, place, defaults, indexed, engines, markdown, permalinks, other);
  }

  public Resource withUrl(Resource resource) {
    return resource.withUrl(permalinks.url(resource, place.folder()));
  }

  /** Returns the date in a name. Without one, a draft is dated by its file and others have none. */
  public @Nullable OffsetDateTime dateIn(FileName name) {
    if (name.day().isEmpty()) {
      return place.isDraft()
          ? OffsetDateTime.ofInstant(file.modified(), settings.zone()).withNano(0)
          : null;
    }
    try {
      return Dates.of(name.date(), settings.zone());
    } catch (DateTimeException e) {
      throw new DiagnosticException(
          Diagnostic.error("the file's name starts with " + name.day() + ", which is not a date")
              .in(file.shown())
              .withHint("name it as year-month-day-title"),
          e);
    }
  }

  /** Returns the date that was read from the key {@code date}, or throws if none could be. */
  public OffsetDateTime require(@Nullable OffsetDateTime date, FrontMatter data) {
    if (date == null) {
      Diagnostic error =
          Diagnostic.error(Loose.describe(data.get("date")) + " is not a date")
              .withHint("write it as 2024-03-05, or 2024-03-05 14:30 +0100");
      throw new DiagnosticException(error.in(file.shown()).at(data, "date"));
    }
    return date;
  }
}
