package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Features;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.config.Taxonomy;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.Problems;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a resource of a page: adds what its name and its place say, and gives it a URL.
 *
 * @param indexed the folders that have an index page
 */
record ResourceMaker(
    Settings settings,
    Defaults defaults,
    Permalinks permalinks,
    Set<String> indexed,
    KnownKeys keys) {

  /** Returns the front matter of a page over its defaults. */
  FrontMatter written(SourceFile file, Page page, Selection.Place place) {
    FrontMatter usual = defaults.of(file.path(), place.collection());
    return settings.isJekyll()
        ? new JekyllMatter(settings).over(usual, page.data(), place)
        : usual.deepMerge(page.data());
  }

  /**
   * Returns the resource.
   *
   * @throws DiagnosticException for a date or a permalink that makes no sense
   */
  Resource make(SourceFile file, Page page, Selection.Place place) {
    FrontMatter written = written(file, page, place);
    FrontMatter data = settings.isJekyll() ? written : keys.checked(file.shown(), written);
    boolean loose = place.folder().isEmpty();
    FileName name = FileName.of(file.path());
    Collection collection = loose ? null : settings.collections().get(place.collection());
    Page body = settings.isJekyll() ? page.withoutOpeningBlankLines() : page;
    // Jekyll keeps CR LF, in which the usual separator of an excerpt is never found.
    String content =
        settings.isJekyll() && page.crLf() ? body.content().replace("\n", "\r\n") : body.content();
    Resource resource =
        Resource.of(file.path(), "/")
            .withCollection(place.collection())
            .withContent(content, body.contentLine())
            .withOutput(collection == null || collection.hasOutput());
    if (settings.isJekyll() && loose) {
      resource = resource.withData(data).withDate(Dates.of(data.get("date"), settings.zone()));
    } else {
      Map<String, Object> implied = implied(file, page, place, data, name);
      OffsetDateTime date = date(file, place, data, name);
      if (date != null && data.get("date") == null) {
        implied.put("date", place.isDraft() ? date : date.toLocalDate());
      }
      resource = resource.withData(data.deepMerge(implied)).withDate(date);
    }
    if ("show".equals(data.get("matter")) && page.hasFrontMatter()) {
      resource =
          resource.withVariable(
              "front_matter", Map.of("text", page.header(), "format", page.loader()));
    }
    resource = resource.withUrl(permalinks.url(resource, place.folder()));
    return settings.conventions().isRuby()
        ? resource
        : new OwnTitles(isLenient()).complete(resource, data.get("title") != null);
  }

  private Map<String, Object> implied(
      SourceFile file, Page page, Selection.Place place, FrontMatter data, FileName name) {
    Map<String, Object> implied = new LinkedHashMap<>();
    FileName bundle = bundle(file.path(), name, place);
    String slug = isReadme(file.path(), name) ? "index" : (bundle == null ? name : bundle).slug();
    if (data.get("slug") == null) {
      implied.put("slug", slug);
    }
    if (data.get("title") == null) {
      String heading = isLenient() ? Headings.first(page.content()) : "";
      boolean index = isLenient() && slug.equals("index");
      String named = index ? Names.file(Names.folder(file.path())) : slug;
      if (!heading.isEmpty()) {
        implied.put("title", heading);
        implied.put("title_from_heading", true);
      } else {
        implied.put("title", index && named.isEmpty() ? "Home" : FileName.titleize(named));
      }
    }
    for (Taxonomy taxonomy : settings.taxonomies()) {
      implied.put(taxonomy.key(), taxonomy.terms(data, !settings.conventions().isRuby()));
    }
    if (settings.isJekyll()) {
      FrontMatter usual = defaults.of(file.path(), place.collection());
      implied.put("categories", new JekyllMatter(settings).categories(place, usual, data));
      implied.put("tags", JekyllMatter.tags(data));
      implied.put("ext", Names.suffix(file.path()));
      implied.put("draft", place.isDraft() || Loose.flag(data.get("draft"), false));
    } else if (place.isDraft()) {
      implied.put("draft", true);
    }
    // Nobody who writes plain Markdown means {{ braces }} to vanish.
    if (!page.hasFrontMatter() && !settings.isJekyll() && !data.containsKey("render_with_liquid")) {
      implied.put("render_with_liquid", false);
    }
    return implied;
  }

  private boolean isLenient() {
    return settings.features().contains(Features.OPTIONAL_FRONT_MATTER);
  }

  /** Returns whether a README stands in for the index of its folder. */
  private boolean isReadme(String path, FileName name) {
    return isLenient()
        && name.slug().equalsIgnoreCase("README")
        && !indexed.contains(Names.folder(path));
  }

  /** A member that is the index of a folder, beside its images, goes by the name of that folder. */
  private @Nullable FileName bundle(String path, FileName name, Selection.Place place) {
    if (settings.isJekyll() || !name.slug().equals("index") || !name.day().isEmpty()) {
      return null;
    }
    FileName folder = FileName.of(Names.folder(path) + ".md");
    boolean member =
        settings.conventions().isRuby()
            ? place.collection().equals(Collection.POSTS)
            : !place.collection().equals(Collection.PAGES);
    return !folder.day().isEmpty() || (member && !Names.folder(path).equals(place.folder()))
        ? folder
        : null;
  }

  private @Nullable OffsetDateTime date(
      SourceFile file, Selection.Place place, FrontMatter data, FileName name) {
    Object written = data.get("date");
    if (written != null) {
      OffsetDateTime date =
          settings.isJekyll()
              ? new JekyllMatter(settings).date(written)
              : Dates.of(written, settings.zone());
      if (date == null) {
        Diagnostic error =
            Diagnostic.error(Loose.describe(written) + " is not a date")
                .withHint("write it as 2024-03-05, or 2024-03-05 14:30 +0100");
        throw new DiagnosticException(Problems.at(file.shown(), data, "date", error));
      }
      return settings.local(date);
    }
    FileName bundle = bundle(file.path(), name, place);
    FileName dated = bundle == null ? name : bundle;
    if (dated.day().isEmpty()) {
      return place.isDraft()
          ? OffsetDateTime.ofInstant(file.modified(), settings.zone()).withNano(0)
          : null;
    }
    try {
      return Dates.of(dated.date(), settings.zone());
    } catch (DateTimeException e) {
      // Ruby takes the 30th of February for a day in March.
      OffsetDateTime rolled =
          settings.isJekyll() ? new JekyllMatter(settings).date(dated.day()) : null;
      if (rolled != null) {
        return rolled;
      }
      throw new DiagnosticException(
          Diagnostic.error("the file's name starts with " + dated.day() + ", which is not a date")
              .in(file.shown())
              .withHint("name it as year-month-day-title"),
          e);
    }
  }
}
