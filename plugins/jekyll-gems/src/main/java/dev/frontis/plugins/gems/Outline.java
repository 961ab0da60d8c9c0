package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The headings of some HTML, as jekyll-toc lists and marks them. */
final class Outline {
  private record Entry(HtmlElement heading, int level, String id) {}

  private final FrontMatter settings;
  private final Html html;
  private final List<Entry> entries = new ArrayList<>();

  Outline(Html html, FrontMatter settings) {
    this.settings = settings;
    this.html = html;
    int least = Loose.count(settings.get("min_level"), "toc.min_level", 1);
    int most = Loose.count(settings.get("max_level"), "toc.max_level", 6);
    List<String> unlisted =
        Loose.texts(settings.getOrDefault("no_toc_section_class", "no_toc_section"));
    Map<String, Integer> uses = new HashMap<>();
    for (HtmlElement heading : html.elements("h1", "h2", "h3", "h4", "h5", "h6")) {
      int level = heading.tag().charAt(1) - '0';
      if (level >= least
          && level <= most
          && !heading.hasClass("no_toc")
          && !isWithin(heading, unlisted)) {
        // The gem numbers the ids that it makes up, and not those that are written.
        String written = heading.attribute("id");
        String id = written != null ? written : idOf(heading.text());
        int earlier = written != null ? 0 : uses.merge(id, 1, Integer::sum) - 1;
        entries.add(
            new Entry(heading, level, Escapes.html(earlier == 0 ? id : id + "-" + earlier)));
      }
    }
  }

  private static boolean isWithin(HtmlElement element, List<String> classes) {
    HtmlElement parent = element.parent();
    return parent != null
        && (classes.stream().anyMatch(parent::hasClass) || isWithin(parent, classes));
  }

  private static String idOf(String text) {
    return Escapes.percentEncode(
        text.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-'), "-_");
  }

  String list() {
    StringBuilder out =
        new StringBuilder(
            "<%s id=\"%s\" class=\"%s\">\n"
                .formatted(tag(), setting("list_id", "toc"), setting("list_class", "section-nav")));
    items(entries, out);
    return out + "</" + tag() + ">";
  }

  /**
   * Each of the shallowest headings holds the deeper ones after it. Deeper ones that come first
   * stand beside them.
   */
  private void items(List<Entry> run, StringBuilder out) {
    int top = run.stream().mapToInt(Entry::level).min().orElse(0);
    int at = 0;
    while (at < run.size()) {
      int end = at + 1;
      while (end < run.size() && run.get(end).level > top) {
        end++;
      }
      if (run.get(at).level > top) {
        items(run.subList(at, end), out);
      } else {
        item(run.get(at), run.subList(at + 1, end), out);
      }
      at = end;
    }
  }

  private void item(Entry entry, List<Entry> below, StringBuilder out) {
    out.append(
        "<li class=\"%s %s%s\"><a href=\"#%s\">%s</a>"
            .formatted(
                setting("item_class", "toc-entry"),
                setting("item_prefix", "toc-"),
                entry.heading.tag(),
                entry.id,
                Escapes.html(entry.heading.text())));
    if (!below.isEmpty()) {
      String style = setting("sublist_class", "");
      out.append("\n<")
          .append(tag())
          .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
          .append(">\n");
      items(below, out);
      out.append("</").append(tag()).append(">\n");
    }
    out.append("</li>\n");
  }

  /** Returns the HTML with a link to itself at the start of each heading. */
  String withAnchors() {
    for (Entry entry : entries) {
      int start = entry.heading.contentStart();
      html.replace(
          start,
          start,
          "\n<a class=\"anchor\" href=\"#"
              + entry.id
              + "\" aria-hidden=\"true\"><span class=\"octicon octicon-link\"></span></a>");
    }
    return html.edited().toString();
  }

  private String tag() {
    return Loose.flag(settings.get("ordered_list"), false) ? "ol" : "ul";
  }

  private String setting(String key, String usual) {
    return Escapes.html(Loose.text(settings.get(key), usual));
  }
}
