package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.git.Checkout;
import dev.frontis.api.git.CommitDates;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The gem jekyll-last-modified-at: a key and a tag of that name, for when a page was last committed
 * or else changed.
 */
final class LastModifiedAt implements SiteHook, LiquidTag {
  private static final String KEY = "last_modified_at";

  private final Map<String, OffsetDateTime> times = new HashMap<>();

  @Override
  public String name() {
    return KEY;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    Map<String, Instant> commits = commits(resources, context);
    List<Resource> dated = new ArrayList<>(resources.size());
    for (Resource resource : resources) {
      Instant instant = commits.get(resource.path());
      if (instant == null) {
        instant =
            context
                .read(resource.path())
                .map(SiteFile::modified)
                .orElse(context.site().time().toInstant());
      }
      OffsetDateTime time = OffsetDateTime.ofInstant(instant, context.site().zone()).withNano(0);
      times.put(resource.path(), time);
      // The gem lets the front matter of a document stand, but not that of a page.
      boolean written = resource.data().get(KEY) != null && Documents.isDocument(resource, context);
      dated.add(written ? resource : resource.withData(resource.data().with(KEY, time)));
    }
    return dated;
  }

  private static Map<String, Instant> commits(List<Resource> resources, Context context) {
    try {
      List<String> paths = resources.stream().map(Resource::path).toList();
      return Checkout.around(context.source())
          .filter(checkout -> !context.isSafe())
          .map(checkout -> CommitDates.of(paths, false, checkout, context))
          .orElse(Map.of());
    } catch (UncheckedIOException e) {
      String message = "git cannot be run, so last_modified_at is the time of each file: ";
      context.report(Diagnostic.warning(message + e.getMessage()).withHint("install git"));
      return Map.of();
    }
  }

  @Override
  public String render(Call call, Context context) {
    Resource page = context.page().orElseThrow();
    String format =
        call.markup().isEmpty()
            ? Loose.text(context.config().get("last-modified-at.date-format"), "%d-%b-%y")
            : call.markup();
    ZonedDateTime time =
        times
            .getOrDefault(page.path(), context.site().time())
            .atZoneSameInstant(context.site().zone());
    return Loose.orEmpty(
        context
            .site()
            .evaluate("time | date: format", page, Map.of("time", time, "format", format)));
  }
}
