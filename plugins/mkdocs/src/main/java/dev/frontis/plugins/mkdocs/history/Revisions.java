package dev.frontis.plugins.mkdocs.history;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Glob;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives pages what git-revision-date-localized and git-authors add to the date of the last change,
 * which every page has: the date of the first, the authors, and these facts in the text.
 *
 * @param dates the options of either plugin for dates, or null
 * @param authors those of git-authors, or null
 */
public record Revisions(@Nullable Options dates, @Nullable Options authors)
    implements PageGenerator {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?i)\\{\\{\\s*+(?:page\\.meta\\.)?git_(revision_date(?:_localized)?|creation_date_localized|page_authors|site_authors)\\s*+}}");

  public static Revisions of(Context context) {
    Options localized = Options.of("git-revision-date-localized", context);
    return new Revisions(
        localized != null ? localized : Options.of("git-revision-date", context),
        Options.of("git-authors", context));
  }

  @Override
  public String name() {
    return "mkdocs_revisions";
  }

  /** A blog copies the text of its pages later. */
  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    boolean forAll =
        authors != null || (dates != null && dates.flag("enable_creation_date", false));
    Predicate<Resource> wanted =
        page ->
            forAll || (page.content().contains("{{") && VARIABLE.matcher(page.content()).find());
    List<String> paths =
        resources.stream()
            .filter(page -> context.site().isMarkdown(page.path()) && wanted.test(page))
            .map(Resource::path)
            .toList();
    if (paths.isEmpty() || (dates == null && authors == null)) {
      return List.of();
    }
    Map<String, FileHistory> histories = FileHistory.of(paths, context);
    Map<String, Integer> everyone = new TreeMap<>();
    histories
        .values()
        .forEach(
            it -> it.authors().forEach((name, count) -> everyone.merge(name, count, Integer::sum)));
    FileHistory uncommitted =
        new FileHistory(null, null, context.site().time().toInstant(), Map.of());
    List<Resource> changed = new ArrayList<>();
    for (LocalPages local : LocalPages.of(resources, context)) {
      for (Resource page : local.byName().values()) {
        if (wanted.test(page)) {
          changed.add(
              completed(page, histories.getOrDefault(page.path(), uncommitted), everyone, local));
        }
      }
    }
    return changed;
  }

  private Resource completed(
      Resource page, FileHistory history, Map<String, Integer> everyone, LocalPages local) {
    FrontMatter data = page.data();
    Instant created = history.created();
    Map<String, String> values = new HashMap<>();
    if (dates != null && covers(dates, page)) {
      values.put("revision_date", history.changed().atZone(zone(dates)).toLocalDate().toString());
      values.put("revision_date_localized", written(history.changed(), dates, local));
      values.put(
          "creation_date_localized",
          written(created == null ? history.changed() : created, dates, local));
      if (created != null && dates.flag("enable_creation_date", false)) {
        data = data.with("git_created", created.atZone(zone(dates)).toOffsetDateTime());
      }
    }
    if (authors != null && covers(authors, page)) {
      List<String> names = names(history.authors(), authors);
      data = data.with("git_authors", names);
      values.put("page_authors", asText(names));
      values.put("site_authors", asText(names(everyone, authors)));
    }
    String text =
        VARIABLE
            .matcher(page.content())
            .replaceAll(
                it ->
                    Matcher.quoteReplacement(
                        values.getOrDefault(it.group(1).toLowerCase(Locale.ROOT), it.group())));
    return page.withData(data).withContent(text);
  }

  private static boolean covers(Options plugin, Resource page) {
    return plugin.texts("exclude").stream().noneMatch(glob -> Glob.matches(glob, page.path()));
  }

  private static List<String> names(Map<String, Integer> commits, Options plugin) {
    List<String> names = new ArrayList<>(commits.keySet());
    if (plugin.text("sort_authors_by", "name").equals("contribution")) {
      names.sort(Comparator.comparing(name -> -commits.getOrDefault(name, 0)));
    }
    return names;
  }

  /** Anyone whose commit is merged chooses a name, so no sign in it may be read as markup. */
  private static String asText(List<String> names) {
    return Pattern.compile("[^\\p{L}\\p{M}\\p{N} ,]")
        .matcher(String.join(", ", names))
        .replaceAll(sign -> "&#" + sign.group().codePointAt(0) + ";");
  }

  private static ZoneId zone(Options plugin) {
    String name = plugin.text("timezone", "UTC");
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw plugin.error(
          "timezone", "there is no time zone \"" + name + "\"", "write one such as Europe/Berlin");
    }
  }

  /** A built page cannot say how long ago something was, so "timeago" gives the date. */
  private static String written(Instant time, Options plugin, LocalPages local) {
    String type = plugin.text("type", "date");
    Locale language =
        plugin.has("locale")
            ? Locale.forLanguageTag(plugin.text("locale", "").replace('_', '-'))
            : local.language();
    DateTimeFormatter day =
        type.startsWith("iso_")
            ? DateTimeFormatter.ISO_LOCAL_DATE
            : DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
    OffsetDateTime there = time.atZone(zone(plugin)).toOffsetDateTime();
    return day.withLocale(language).format(there)
        + (type.endsWith("datetime") ? DateTimeFormatter.ofPattern(" HH:mm:ss").format(there) : "");
  }
}
