package dev.frontis.plugins.docs;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Links by a page's name: {@code [[Page]]}, {@code [[Page#Heading|words]]}. */
final class WikiLinks extends Syntax implements InlineSyntax {
  /** The pages by each of their names, and how many resources the site had then. */
  private record Index(int size, Map<String, List<Resource>> pages) {}

  private volatile @Nullable Index index;

  WikiLinks() {
    super(
        "wiki_links",
        "\\[\\[([^\\[\\]|\\n]{1,300}+)(?:\\|([^\\[\\]\\n]{1,300}+))?]](?![(\\[])",
        "[[");
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String first = span.group(1).strip();
    String second = span.group(2).strip();
    // Obsidian puts the page first, and GitHub's wikis put it second.
    return link(first, second, span, out, context)
        || (!second.isEmpty() && link(second, first, span, out, context));
  }

  private boolean link(String target, String words, Span span, Markup out, Context context) {
    int hash = target.indexOf('#');
    String name = hash < 0 ? target : target.substring(0, hash).strip();
    String heading = hash < 0 ? "" : target.substring(hash + 1).strip();
    Optional<String> url =
        name.isEmpty()
            ? Optional.of("")
            : find(name, span.page(), context.site())
                .flatMap(page -> context.site().url(page.path()));
    if (url.isEmpty() || (name.isEmpty() && heading.isEmpty())) {
      return false;
    }
    String label =
        !words.isEmpty()
            ? words
            : (name.isEmpty() ? heading : target).replaceAll("[*_`<\\\\]", "\\\\$0");
    String address = url.get() + (heading.isEmpty() ? "" : "#" + id(heading, context.site()));
    // As Markdown, so that hooks see it as they see any link.
    out.inline("[" + label + "](" + Escapes.percentEncode(address, "/%#:-_.~") + ")");
    return true;
  }

  /** The site's Markdown decides a heading's id, so it is asked. */
  private static String id(String heading, Site site) {
    List<HtmlElement> made = Html.of(site.markdown("# " + heading)).elements("h1");
    String id = made.isEmpty() ? null : made.get(0).attribute("id");
    return id != null ? id : site.slug(heading);
  }

  /** Of several pages with one name, that in the same folder wins, and then the least deep. */
  private Optional<Resource> find(String name, Resource from, Site site) {
    String folder = Names.folder(from.path());
    String bare = site.isMarkdown(name) ? Names.withoutSuffix(name) : name;
    Map<String, List<Resource>> pages = pages(site);
    List<Resource> named = pages.get("/" + key(Names.normalize(Names.join(folder, bare))));
    named = named != null ? named : pages.get("/" + key(Names.normalize(bare)));
    named = named != null ? named : pages.getOrDefault(key(bare), List.of());
    return named.stream()
        .min(
            Comparator.comparing((Resource page) -> !Names.folder(page.path()).equals(folder))
                .thenComparing(page -> page.path().split("/", -1).length)
                .thenComparing(Resource::path));
  }

  private Map<String, List<Resource>> pages(Site site) {
    List<Resource> resources = site.resources();
    Index known = index;
    if (known == null || known.size != resources.size()) {
      Map<String, List<Resource>> pages = new HashMap<>();
      for (Resource page : resources) {
        if (page.hasOutput() && site.isMarkdown(page.path())) {
          String title = Loose.text(page.data().get("title"), "");
          for (String name :
              List.of("/" + Names.withoutSuffix(page.path()), Names.stem(page.path()), title)) {
            pages.computeIfAbsent(key(name), unused -> new ArrayList<>()).add(page);
          }
        }
      }
      known = new Index(resources.size(), pages);
      index = known;
    }
    return known.pages;
  }

  /** GitHub's wikis store a page's spaces as hyphens. */
  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('-', ' ');
  }
}
