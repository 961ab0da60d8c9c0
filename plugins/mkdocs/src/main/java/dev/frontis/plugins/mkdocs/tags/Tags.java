package dev.frontis.plugins.mkdocs.tags;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows each page's tags, fills in the listings, and exports the tags as JSON. */
public final class Tags implements PageGenerator, HtmlHook, AssetGenerator {
  /** A fenced block or a span of code, in which a comment is only text, or else a comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(?ms)^ *+(```++|~~~++).*?(?:^ *+\\1|\\z)|`[^`\\n]*+`|<!--(.*?)(?:-->|\\z)");

  private final Options options;
  private final PageMatter matter;
  private final boolean exports;
  private final boolean shows;
  private final Map<String, List<Tagged>> byLocale = new LinkedHashMap<>();

  private Tags(Options options, PageMatter matter, boolean exports) {
    this.options = options;
    this.matter = matter;
    this.exports = exports;
    shows = !options.flag("export_only", false);
  }

  /** Returns an extension for each time that a project lists the plugin. */
  public static List<SiteExtension> extensions(PageMatter matter, Context context) {
    List<SiteExtension> all = new ArrayList<>();
    Set<String> files = new HashSet<>();
    for (Options options : Options.ofEach("tags", context)) {
      all.add(
          new Tags(
              options, matter, options.flag("export", true) && files.add(exportFile(options))));
    }
    return all;
  }

  private static String exportFile(Options options) {
    return Names.normalize(options.text("export_file", "tags.json"));
  }

  @Override
  public String name() {
    return "mkdocs_tags";
  }

  /** Pages have their addresses by then, and the titles that the navigation gives them. */
  @Override
  public int order() {
    return Phase.NAVIGATION - 10;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> changed = new ArrayList<>();
    for (LocalPages local : LocalPages.of(resources, context)) {
      List<Tagged> all = new ArrayList<>();
      List<Listing> listings = new ArrayList<>();
      for (Resource written : local.byName().values()) {
        if (isChosen(written)) {
          Resource page = withDirective(written);
          addListings(page, listings, context);
          List<Tag> tags = tagsOf(page, context);
          if (!tags.isEmpty()) {
            all.add(new Tagged(page, tags));
          } else if (!page.equals(written)) {
            changed.add(page);
          }
        }
      }
      byLocale.put(local.locale(), all);
      all.forEach(tagged -> changed.add(withTags(tagged, listings, context)));
    }
    return changed;
  }

  private boolean isChosen(Resource page) {
    Predicate<String> matches = glob -> Glob.matches(glob, page.path());
    List<String> included = options.texts("filters.include");
    return (included.isEmpty() || included.stream().anyMatch(matches))
        && options.texts("filters.exclude").stream().noneMatch(matches);
  }

  /** Older projects name their listings in the config, and mark the place with "[TAGS]". */
  private Resource withDirective(Resource page) {
    String name = LocalPages.name(page);
    Object only = Loose.map(options.values().get("tags_extra_files")).get(name);
    if (only == null && !name.equals(options.text("tags_file", ""))) {
      return page;
    }
    String directive = options.text("listings_directive", "material/tags");
    String comment =
        "<!-- " + directive + (only == null ? "" : " " + Json.of(Map.of("include", only))) + " -->";
    String text = page.content().replace("[TAGS]", comment);
    return page.withContent(text.contains(directive) ? text : text + "\n\n" + comment + "\n");
  }

  private void addListings(Resource page, List<Listing> listings, Context context) {
    Matcher found = COMMENT.matcher(page.content().contains("<!--") ? page.content() : "");
    while (found.find()) {
      Listing listing =
          found.group(2) == null ? null : Listing.of(found.group(2), page, options, context);
      if (listing != null && options.flag("listings", true)) {
        listings.add(listing);
      }
    }
  }

  private List<Tag> tagsOf(Resource page, Context context) {
    Options keys = matter.options(page, context);
    String key = options.text("tags_name_property", "tags");
    List<String> names = new ArrayList<>(new LinkedHashSet<>(keys.texts(key)));
    List<String> allowed = options.texts("tags_allowed");
    for (String name : names) {
      if (!allowed.isEmpty() && !allowed.contains(name)) {
        throw keys.error(
            key,
            "the tag \"" + name + "\" is not in tags_allowed",
            Spelling.hint(name, allowed, "add it there, or remove it here"));
      }
    }
    boolean old = options.has("tags_compare") || options.has("tags_compare_reverse");
    names.sort(
        Tag.order(
            options,
            old ? "tags_compare" : "tags_sort_by",
            old ? "tags_compare_reverse" : "tags_sort_reverse"));
    return names.stream().map(name -> Tag.of(name, options)).toList();
  }

  /** A tag leads to the nearest listing that has the page under it. */
  private Resource withTags(Tagged tagged, List<Listing> listings, Context context) {
    Resource page = tagged.page();
    if (!shows
        || !options.flag("tags", true)
        || page.variables().containsKey("page_tags")
        || Loose.texts(matter.of(page, context).get("hide")).contains("tags")) {
      return page;
    }
    List<Listing> nearest = new ArrayList<>(listings);
    nearest.sort(Comparator.comparing(it -> -shared(it.page().url(), page.url())));
    Map<Tag, String> urls = new HashMap<>();
    for (Listing listing : nearest) {
      for (Tag tag : listing.tagsOf(tagged)) {
        urls.putIfAbsent(
            tag,
            listing.page().url()
                + "#"
                + Escapes.percentEncode(Tag.id(tag.name(), options), "-._~:/"));
      }
    }
    List<Map<String, String>> terms = new ArrayList<>();
    for (Tag tag : tagged.tags()) {
      String url = urls.get(tag);
      terms.add(
          url == null ? Map.of("label", tag.name()) : Map.of("label", tag.name(), "url", url));
    }
    return page.withVariable("page_tags", terms);
  }

  /** Returns the length of the folders that two URLs share. */
  private static int shared(String one, String other) {
    int differ = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return one.lastIndexOf('/', differ < 0 ? one.length() : differ - 1);
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (!shows
        || !html.toString().contains("<!--")
        || !options.flag("listings", true)
        || !isChosen(page)) {
      return;
    }
    for (HtmlNode comment : html.comments()) {
      String text = html.toString().substring(comment.start(), comment.end());
      Listing listing = Listing.of(text.replaceAll("^<!--|-->$", ""), page, options, context);
      if (listing != null) {
        int above = 1;
        for (HtmlElement heading : html.elements("h1", "h2", "h3", "h4", "h5")) {
          above = heading.start() < comment.start() ? heading.tag().charAt(1) - '0' : above;
        }
        comment.replace(
            listing.html(
                byLocale.getOrDefault(page.locale(), List.of()), above + 1, context.basePath()));
      }
    }
  }

  @Override
  public List<Asset> assets(Context context) {
    String url = "/" + Escapes.urlPath(exportFile(options));
    if (!exports || context.site().files().stream().anyMatch(file -> file.url().equals(url))) {
      return List.of();
    }
    List<Object> mappings = new ArrayList<>();
    for (List<Tagged> all : byLocale.values()) {
      for (Tagged tagged : all) {
        Map<String, String> item =
            new TreeMap<>(
                Map.of(
                    "url",
                    tagged.page().url().substring(1),
                    "title",
                    LocalPages.title(tagged.page())));
        mappings.add(
            new TreeMap<>(
                Map.of(
                    "item",
                    item,
                    "tags",
                    tagged.tags().stream().map(Tag::name).sorted().toList())));
      }
    }
    return List.of(Asset.of(url, unused -> Json.of(Map.of("mappings", mappings)).getBytes(UTF_8)));
  }
}
