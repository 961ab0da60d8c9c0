package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the list of links in a {@code SUMMARY.md}. Its targets are as they are written there. */
final class Summary {
  private static final String MARKER = "<!--nav-->";

  private final Resource page;
  private final Context context;
  private final Map<Integer, List<HtmlElement>> children = new HashMap<>();

  private Summary(Resource page, Context context) {
    this.page = page;
    this.context = context;
  }

  /** Returns the first list below {@code <!--nav-->}, or else the last; null if there is none. */
  static @Nullable List<NavItem> read(Resource page, Context context) {
    // The stars of two globs would otherwise be taken for emphasis.
    String text =
        page.content().replaceAll("(?m)^(\\s*+[-*+] ++[^\\[\\n*]*+)(?<!\\\\)\\*", "$1\\\\*");
    Html html = Html.of(context.site().markdown(text));
    Summary summary = new Summary(page, context);
    for (HtmlElement element : html.elements()) {
      HtmlElement parent = element.parent();
      summary
          .children
          .computeIfAbsent(parent == null ? -1 : parent.start(), at -> new ArrayList<>())
          .add(element);
    }
    int marker = -1;
    for (HtmlNode comment : html.comments()) {
      marker = comment.toString().equals(MARKER) ? comment.start() : marker;
    }
    HtmlElement chosen = null;
    for (HtmlElement element : summary.children.getOrDefault(-1, List.of())) {
      if (isList(element) && element.start() > marker && (marker < 0 || chosen == null)) {
        chosen = element;
      }
    }
    return chosen == null ? null : summary.items(chosen, html);
  }

  private static boolean isList(HtmlElement element) {
    return element.tag().equals("ul") || element.tag().equals("ol");
  }

  private List<HtmlElement> within(HtmlElement element) {
    return children.getOrDefault(element.start(), List.of());
  }

  private List<NavItem> items(HtmlElement list, Html html) {
    List<NavItem> items = new ArrayList<>();
    for (HtmlElement item : within(list)) {
      HtmlElement inner = within(item).stream().filter(Summary::isList).findFirst().orElse(null);
      String title =
          html.words(item.contentStart(), inner == null ? item.end() : inner.start()).strip();
      String target = target(item);
      if (inner != null) {
        List<NavItem> below = new ArrayList<>(items(inner, html));
        if (!target.isEmpty()) {
          below.add(0, NavItem.link("", target));
        }
        items.add(NavItem.section(title, below));
      } else if (!target.isEmpty() || title.contains("*")) {
        items.add(target.isEmpty() ? NavItem.link("", title) : NavItem.link(title, target));
      } else {
        context.report(
            LocalPages.at(
                page,
                title,
                Diagnostic.warning("the entry \"" + title + "\" has no link and no list below it")
                    .withHint("write it as \"* [Title](page.md)\""),
                context));
      }
    }
    return items;
  }

  private String target(HtmlElement item) {
    for (HtmlElement child : within(item)) {
      if (child.tag().equals("p")) {
        return target(child);
      } else if (child.tag().equals("a")) {
        String href = Loose.orEmpty(child.attribute("href"));
        return Urls.isAbsolute(href) ? href : Urls.decode(href);
      }
    }
    return "";
  }
}
