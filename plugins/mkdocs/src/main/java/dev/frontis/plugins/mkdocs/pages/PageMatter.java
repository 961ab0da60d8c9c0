package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps all of each page's front matter for the plugins that read it, since the page itself has
 * only the keys that MkDocs gives a meaning. With the plugin {@code meta}, a page inherits from the
 * {@code .meta.yml} of each folder above it.
 */
public final class PageMatter implements ReadHook {
  /** The keys that a page takes as they are. */
  private static final List<String> SHOWN =
      List.of("title", "description", "tags", "author", "image", "hide");

  private record Written(FrontMatter own, String heading) {}

  private final String metaFile;
  private final Map<String, Written> pages = new ConcurrentHashMap<>();
  private final Map<String, FrontMatter> folders = new ConcurrentHashMap<>();

  public PageMatter(Context context) {
    Options meta = Options.of("meta", context);
    metaFile = meta == null ? "" : meta.text("meta_file", ".meta.yml");
  }

  @Override
  public String name() {
    return "mkdocs_meta";
  }

  /** Material takes a post's address from its heading before any template has filled that in. */
  @Override
  public int order() {
    return Phase.FIRST - 1;
  }

  @Override
  public String beforeRead(Resource source, Context context) {
    String text = source.content().stripLeading();
    String line = text.startsWith("# ") ? text.lines().findFirst().orElse("") : "";
    pages.put(source.path(), new Written(source.data(), line.replaceFirst("^[# ]+", "").strip()));
    return source.content();
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    FrontMatter inherited = inherited(Names.folder(page.path()), context);
    if (inherited.isEmpty() || !context.site().isMarkdown(page.path())) {
      return page;
    }
    FrontMatter all = of(page, context);
    FrontMatter data = page.data();
    for (String key : SHOWN) {
      if (inherited.get(key) != null
          && all.get(key) != null
          && !(all.get(key) instanceof Map<?, ?>)) {
        data = data.with(key, all.get(key));
      }
    }
    if (inherited.get("title") != null) {
      data = data.without("untitled");
    }
    if (Loose.texts(all.get("hide")).contains("toc")) {
      data = data.with("toc", false);
    }
    if (Loose.flag(all.get("search.exclude"), false)) {
      data = data.with("search", false);
    }
    return page.withData(data);
  }

  /** Returns the front matter of a page over what it inherits; none for a generated page. */
  public FrontMatter of(Resource page, Context context) {
    Written written = pages.get(page.path());
    return written == null
        ? FrontMatter.empty()
        : merge(inherited(Names.folder(page.path()), context), written.own());
  }

  /** Returns a page that is being read with all the front matter that it inherits. */
  public Resource withInherited(Resource source, Context context) {
    return source.withData(merge(inherited(Names.folder(source.path()), context), source.data()));
  }

  /** Returns the front matter of a page, checked as it is asked for. */
  public Options options(Resource page, Context context) {
    return new Options(
        of(page, context),
        (key, problem) -> {
          // A value that the page does not write itself is wrong in the nearest file that does.
          for (String folder = page.path(); !own(page).has(key) && !folder.isEmpty(); ) {
            folder = Names.folder(folder);
            YamlFile file = metaFile(folder, context);
            if (file.values().has(key)) {
              return file.at(key, problem);
            }
          }
          String shown = context.read(page.path()).map(SiteFile::shown).orElse(page.path());
          return new YamlFile(shown, own(page)).at(key, problem.at(1, 1));
        });
  }

  /** Returns the front matter that a page writes itself. */
  public FrontMatter own(Resource page) {
    Written written = pages.get(page.path());
    return written == null ? FrontMatter.empty() : written.own();
  }

  /** Returns the Markdown of the "#" heading that opens a page, or "". */
  public String heading(Resource page) {
    Written written = pages.get(page.path());
    return written == null ? "" : written.heading();
  }

  private FrontMatter inherited(String folder, Context context) {
    FrontMatter known = metaFile.isEmpty() ? FrontMatter.empty() : folders.get(folder);
    if (known == null) {
      FrontMatter outer =
          folder.isEmpty() ? FrontMatter.empty() : inherited(Names.folder(folder), context);
      known = merge(outer, metaFile(folder, context).values());
      folders.put(folder, known);
    }
    return known;
  }

  private YamlFile metaFile(String folder, Context context) {
    return metaFile.isEmpty()
        ? YamlFile.NONE
        : YamlFile.of(context.read(Names.join(folder, metaFile)), context);
  }

  /** Maps are merged at every depth, and a list is added to the one that it inherits. */
  private static FrontMatter merge(FrontMatter outer, FrontMatter inner) {
    if (outer.isEmpty()) {
      return inner;
    }
    Map<String, Object> merged = new LinkedHashMap<>();
    for (String key : inner.keySet()) {
      Object above = outer.get((Object) key);
      Object own = inner.get((Object) key);
      if (above instanceof FrontMatter map && own instanceof FrontMatter other) {
        merged.put(key, merge(map, other));
      } else if (above instanceof List<?> && own instanceof List<?>) {
        List<Object> both = new ArrayList<>(Loose.items(above));
        both.addAll(Loose.items(own));
        merged.put(key, both);
      }
    }
    return outer.deepMerge(inner).deepMerge(merged);
  }
}
