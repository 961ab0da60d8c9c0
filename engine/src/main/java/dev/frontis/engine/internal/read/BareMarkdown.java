package dev.frontis.engine.internal.read;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.config.Features;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.read.SiteReader.Read;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes pages of the Markdown files of a Jekyll site that have no front matter, as
 * jekyll-optional-front-matter and jekyll-readme-index do.
 *
 * @param asPage reads a file as a page; null if it is broken
 */
record BareMarkdown(
    Settings settings,
    Extensions extensions,
    Selection selection,
    Function<SourceFile, @Nullable Read> asPage) {
  /** What a repository says of itself is not meant for its site. */
  private static final Set<String> NOTES =
      Set.of(
          "README",
          "LICENSE",
          "LICENCE",
          "COPYING",
          "CODE_OF_CONDUCT",
          "CONTRIBUTING",
          "ISSUE_TEMPLATE",
          "PULL_REQUEST_TEMPLATE");

  /** Returns the files that were read, with the pages that the site's plugins make of them. */
  List<Read> add(List<Read> reads) {
    List<Read> all =
        settings.features().contains(Features.BARE_MARKDOWN) ? withPages(reads) : reads;
    return settings.features().contains(Features.README_INDEX) ? withIndexes(all) : all;
  }

  private List<Read> withPages(List<Read> reads) {
    List<Read> all = new ArrayList<>();
    for (Read read : reads) {
      String path = read.found().file().path();
      boolean wanted =
          read.resource() == null
              && isLooseMarkdown(read)
              && (!NOTES.contains(Names.stem(path).toUpperCase(Locale.ROOT))
                  || selection.isIncluded(path, false));
      Read page = wanted ? asPage.apply(read.found().file()) : null;
      if (page != null) {
        all.add(page);
      }
      if (page == null
          || !settings.config().flag("optional_front_matter.remove_originals", false)) {
        all.add(read);
      }
    }
    return all;
  }

  private List<Read> withIndexes(List<Read> reads) {
    Set<String> indexed = new HashSet<>();
    for (Read read : reads) {
      if (read.found().place().folder().isEmpty() && read.objection().isEmpty()) {
        indexed.add(indexedBy(url(read)));
      }
    }
    List<Read> all = new ArrayList<>();
    for (Read read : reads) {
      boolean bare = read.resource() == null;
      boolean wanted =
          Names.stem(read.found().file().path()).equalsIgnoreCase("README")
              && isLooseMarkdown(read)
              && (bare || settings.config().flag("readme_index.with_frontmatter", false))
              && indexed.add(Urls.folder(url(read)));
      Read page = wanted ? asPage.apply(read.found().file()) : null;
      Resource resource = page == null ? null : page.resource();
      if (page != null && resource != null) {
        all.add(new Read(page.found(), resource.withUrl(Urls.folder(url(read))), page.objection()));
      }
      if (page == null
          || (bare && !settings.config().flag("readme_index.remove_originals", false))) {
        all.add(read);
      }
    }
    return all;
  }

  private boolean isLooseMarkdown(Read read) {
    return read.found().place().folder().isEmpty()
        && extensions.isMarkdown(read.found().file().path());
  }

  private static String url(Read read) {
    Resource resource = read.resource();
    return resource != null ? resource.url() : "/" + Escapes.urlPath(read.found().file().path());
  }

  /** Returns the folder whose index has this URL, or "". */
  private static String indexedBy(String url) {
    boolean named =
        Names.stem(url).equalsIgnoreCase("index")
            && (Names.isHtml(url) || Names.extension(url).equals("xml"));
    return named || url.endsWith("/") ? Urls.folder(url) : "";
  }
}
