package dev.frontis.plugins.mkdocs.tags;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A list of pages by their tags, which a comment in a page asks for.
 *
 * @param own the options that the comment has or names
 * @param plugin those of the plugin
 */
record Listing(Resource page, Options own, Options plugin) {
  /** The pages of one tag, and the tags below it. */
  private record Branch(List<Resource> pages, Map<String, Branch> below) {
    Branch() {
      this(new ArrayList<>(), new LinkedHashMap<>());
    }
  }

  /**
   * Returns the listing that the text of a comment asks for, or null if it is any other comment.
   */
  static @Nullable Listing of(String comment, Resource page, Options plugin, Context context) {
    String directive = plugin.text("listings_directive", "material/tags");
    String text = comment.strip();
    if (!text.regionMatches(true, 0, directive, 0, directive.length())) {
      return null;
    }
    BiFunction<String, Diagnostic, Diagnostic> place =
        (key, problem) -> LocalPages.at(page, comment, problem, context);
    Options none = new Options(FrontMatter.empty(), place);
    Object written;
    try {
      written =
          context
              .loaders()
              .readData("listing.yml", text.substring(directive.length()).strip())
              .value();
    } catch (DiagnosticException e) {
      throw none.error(
          "",
          "the options of this listing cannot be read: " + e.diagnostic().message(),
          "write them as { include: [one, two] }");
    }
    Map<String, Object> named = Loose.map(plugin.values().get("listings_map"));
    if (written != null && !(written instanceof Map<?, ?>)) {
      String name = written.toString();
      if (!named.containsKey(name)) {
        throw none.error(
            "",
            "listings_map has no listing \"" + name + "\"",
            Spelling.hint(name, named.keySet(), "add it there"));
      }
      written = named.get(name);
    }
    return new Listing(page, new Options(FrontMatter.of(Loose.map(written)), place), plugin);
  }

  /** Returns the tags under which this lists a page. */
  List<Tag> tagsOf(Tagged tagged) {
    List<String> included = own.texts("include");
    List<String> excluded = own.texts("exclude");
    boolean shadows = own.flag("shadow", plugin.flag("shadow", false));
    boolean inScope =
        !own.flag("scope", false)
            || Names.isWithin(LocalPages.name(tagged.page()), Names.folder(LocalPages.name(page)));
    if (!inScope
        || tagged.page().url().equals(page.url())
        || tagged.tags().stream().anyMatch(tag -> tag.isUnder(excluded))) {
      return List.of();
    }
    return tagged.tags().stream()
        .filter(tag -> (shadows || !tag.shadow()) && (included.isEmpty() || tag.isUnder(included)))
        .toList();
  }

  /** Returns the HTML, whose top headings are of the given level. */
  String html(List<Tagged> all, int level, String basePath) {
    Branch root = new Branch();
    for (Tagged tagged : all) {
      for (Tag tag : tagsOf(tagged)) {
        Branch branch = root;
        for (String name : tag.names()) {
          branch = branch.below().computeIfAbsent(name, it -> new Branch());
        }
        branch.pages().add(tagged.page());
      }
    }
    StringBuilder html = new StringBuilder();
    write(root, level, basePath, html);
    return html.toString();
  }

  private void write(Branch outer, int level, String basePath, StringBuilder html) {
    String heading = "h" + Math.min(level, 6);
    String unlisted = own.flag("toc", plugin.flag("listings_toc", true)) ? "" : " class=\"no_toc\"";
    List<Map.Entry<String, Branch>> tags = new ArrayList<>(outer.below().entrySet());
    tags.sort(
        Map.Entry.comparingByKey(
            Tag.order(plugin, "listings_tags_sort_by", "listings_tags_sort_reverse")));
    for (Map.Entry<String, Branch> tag : tags) {
      String id = Escapes.html(Tag.id(tag.getKey(), plugin));
      html.append(
          "<"
              + heading
              + " id=\""
              + id
              + "\""
              + unlisted
              + ">"
              + Escapes.html(tag.getKey())
              + "</"
              + heading
              + ">\n");
      List<Resource> pages = tag.getValue().pages();
      pages.sort(pageOrder());
      for (int i = 0; i < pages.size(); i++) {
        html.append(i == 0 ? "<ul>\n" : "")
            .append("<li><a href=\"" + Escapes.html(basePath + pages.get(i).url()) + "\">")
            .append(Escapes.html(LocalPages.title(pages.get(i))))
            .append(i == pages.size() - 1 ? "</a></li>\n</ul>\n" : "</a></li>\n");
      }
      write(tag.getValue(), level + 1, basePath, html);
    }
  }

  private Comparator<Resource> pageOrder() {
    boolean byUrl =
        plugin.text("listings_sort_by", plugin.text("tags_pages_compare", "")).endsWith("_url");
    Comparator<Resource> order = Comparator.comparing(byUrl ? Resource::url : LocalPages::title);
    return plugin.flag("listings_sort_reverse", plugin.flag("tags_pages_compare_reverse", false))
        ? order.reversed()
        : order;
  }
}
