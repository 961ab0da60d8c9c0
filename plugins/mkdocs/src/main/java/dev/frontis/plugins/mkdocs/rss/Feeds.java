package dev.frontis.plugins.mkdocs.rss;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.history.FileHistory;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Adds the feeds of the newest and of the last updated pages, and names them in each page's head.
 */
public record Feeds(Options options, PageMatter matter) implements AssetGenerator, HtmlHook {
  @Override
  public String name() {
    return "mkdocs_rss";
  }

  @Override
  public List<Asset> assets(Context context) {
    if (!context.hasUrl()) {
      context.report(
          options.warning(
              "",
              "the feeds need whole addresses, but \"site_url\" is not set",
              "put the site's address in site_url"));
    }
    List<Asset> assets = new ArrayList<>();
    for (LocalPages local : LocalPages.of(context.site().resources(), context)) {
      Lazy<List<Entry>> entries = new Lazy<>(() -> entries(local, context));
      add("created", Entry::created, entries, local, assets);
      add("updated", Entry::updated, entries, local, assets);
    }
    return assets;
  }

  private void add(
      String order,
      Function<Entry, OffsetDateTime> date,
      Lazy<List<Entry>> entries,
      LocalPages local,
      List<Asset> assets) {
    int length = options.number("length", 0, 20);
    Comparator<Entry> newest =
        Comparator.comparing(date, OffsetDateTime.timeLineOrder()).reversed();
    Supplier<Channel> channel =
        () ->
            new Channel(
                options, local, entries.get().stream().sorted(newest).limit(length).toList(), date);
    if (options.flag("rss_feed_enabled", true)) {
      String url = local.prefix() + path("rss", order);
      assets.add(Asset.of(url, context -> channel.get().rss(url, context).getBytes(UTF_8)));
    }
    if (options.flag("json_feed_enabled", true)) {
      String url = local.prefix() + path("json", order);
      assets.add(Asset.of(url, context -> channel.get().json(url, context).getBytes(UTF_8)));
    }
  }

  private String path(String format, String order) {
    String usual = "feed_" + format + "_" + order + (format.equals("rss") ? ".xml" : ".json");
    return "/"
        + Escapes.urlPath(
            Names.normalize(options.text("feeds_filenames." + format + "_" + order, usual)));
  }

  /** The lists that a blog makes have no file, and so no date by which they could be news. */
  private List<Entry> entries(LocalPages local, Context context) {
    Pattern chosen = options.pattern("match_path", options.text("match_path", ".*"));
    Set<String> sources = new HashSet<>(context.site().sources());
    List<Resource> pages =
        local.byName().values().stream()
            .filter(
                page -> sources.contains(page.path()) && chosen.matcher(page.path()).lookingAt())
            .filter(page -> !Loose.flag(matter.of(page, context).get("draft"), false))
            .toList();
    Map<String, FileHistory> histories =
        options.flag("use_git", true)
            ? FileHistory.of(pages.stream().map(Resource::path).toList(), context)
            : Map.of();
    EntryDates dates = new EntryDates(options.within("date_from_meta"));
    Instant now = context.site().time().toInstant().truncatedTo(ChronoUnit.SECONDS);
    List<Entry> entries = new ArrayList<>();
    for (Resource page : pages) {
      FrontMatter keys = matter.of(page, context);
      FileHistory history = histories.get(page.path());
      OffsetDateTime created = dates.written("as_creation", keys);
      OffsetDateTime updated = dates.written("as_update", keys);
      if (created == null) {
        Instant named =
            history == null ? now : Objects.requireNonNullElse(history.named(), history.changed());
        created =
            history == null && page.date() != null
                ? page.date()
                : named.atZone(dates.zone()).toOffsetDateTime();
      }
      if (updated == null) {
        updated =
            history == null ? created : history.changed().atZone(dates.zone()).toOffsetDateTime();
      }
      entries.add(new Entry(page, keys, created, updated, options));
    }
    return entries;
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (options.flag("rss_feed_enabled", true) && html.toString().contains("</head>")) {
      LocalPages local = new LocalPages(page.locale(), Map.of(), context);
      String title = options.text("feed_title", local.setting("title"));
      for (String order : List.of("created", "updated")) {
        String href = context.basePath() + local.prefix() + path("rss", order);
        String shown =
            order.equals("created") ? title : title + " (" + local.word("updated", order) + ")";
        html.addToHead(
            "<link rel=\"alternate\" type=\"application/rss+xml\" title=\""
                + Escapes.html(shown)
                + "\" href=\""
                + Escapes.html(href)
                + "\">\n");
      }
    }
  }
}
