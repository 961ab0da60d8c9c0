package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.pages.Excerpt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The start of a post as a list shows it: one level lower, under a title that leads to the post.
 *
 * @param ids those that the excerpts above it have taken
 */
record ListedPost(Map<String, Object> post, Set<String> ids) {
  String html(String content, String separator, Context context) {
    String excerpt = Excerpt.before(separator, content);
    List<HtmlElement> own = Html.of(excerpt).elements("h1");
    if (!excerpt.stripLeading().startsWith("<h1")
        && (own.isEmpty() || !own.get(0).text().equals(post.get("title")))) {
      excerpt = heading(context) + excerpt;
    }
    String href = Loose.orEmpty(post.get("href"));
    Html html = Html.of(excerpt);
    Excerpt.anchor(html, "", href);
    html = html.edited();
    keepIdsApart(html);
    html = html.edited();
    boolean titled = false;
    for (HtmlElement heading : html.elements("h1", "h2", "h3", "h4", "h5")) {
      String lower = "h" + (heading.tag().charAt(1) - '0' + 1);
      boolean title = !titled && lower.equals("h2");
      titled |= title;
      int endTag = heading.contentStart() + heading.content().length();
      html.replace(heading.start() + 1, heading.start() + 3, lower);
      if (title) {
        // A link cannot hold another.
        String words =
            heading.content().contains("<a ")
                ? Escapes.html(Loose.orEmpty(post.get("title")))
                : heading.content();
        html.replace(
            heading.contentStart(),
            endTag,
            "<a href=\"" + Escapes.html(href) + "\">" + words + "</a>");
      }
      html.replace(endTag, heading.end(), "</" + lower + ">");
    }
    return html.edited().toString();
  }

  /** Returns the title as a heading, with the id that the site's Markdown would give it. */
  private String heading(Context context) {
    String title = Loose.orEmpty(post.get("title"));
    List<HtmlElement> made =
        Html.of(context.site().markdown("# " + title.replace('\n', ' '))).elements("h1");
    String id = made.isEmpty() ? "" : Loose.orEmpty(made.get(0).attribute("id"));
    return (id.isEmpty() ? "<h1>" : "<h1 id=\"" + Escapes.html(id) + "\">")
        + Escapes.html(title)
        + "</h1>\n";
  }

  /** Two posts may have the same heading, and their tabs have the same names. */
  private void keepIdsApart(Html html) {
    Map<String, String> renamed = new HashMap<>();
    Map<String, String> groups = new HashMap<>();
    for (HtmlElement element : html.elementsWith("id")) {
      String id = Loose.orEmpty(element.attribute("id"));
      String free = free("", id);
      renamed.putIfAbsent(id, free);
      element.setAttribute("id", free);
    }
    for (HtmlElement element : html.elements()) {
      for (String attribute :
          List.of("for", "aria-controls", "aria-labelledby", "aria-describedby")) {
        String id = renamed.get(Loose.orEmpty(element.attribute(attribute)));
        if (id != null) {
          element.setAttribute(attribute, id);
        }
      }
      String group = element.attribute("name");
      if (group != null
          && ("radio".equals(element.attribute("type")) || element.tag().equals("details"))) {
        element.setAttribute("name", groups.computeIfAbsent(group, name -> free(" ", name)));
      }
    }
  }

  private String free(String kind, String wanted) {
    String name = wanted;
    for (int number = 1; !ids.add(kind + name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
