package dev.frontis.plugins.publishing;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;

/**
 * All that can be searched for on one page. A long page is in several parts, so that an excerpt
 * never needs the whole of it.
 *
 * @param about the description and the tags
 * @param parts at least one, which may have no sections
 */
record SearchText(String url, String title, String about, List<List<Section>> parts) {
  /** The most characters of text in one part. */
  static final int PART = 6000;

  /** The text under a heading, or some of it. Before the first heading, both names are "". */
  record Section(String id, String heading, String text) {}

  static SearchText of(Resource page, Html html, SiteFacts site) {
    List<String> about = new ArrayList<>(Feed.terms(page, "tags"));
    about.add(0, Loose.orEmpty(page.data().get("description")));
    return new SearchText(
        site.relative(page.url()), Pages.title(page), String.join(" ", about).strip(), parts(html));
  }

  static List<List<Section>> parts(Html html) {
    List<Section> sections = new ArrayList<>();
    Heading above = new Heading(0, "", "", false, 0, 0);
    for (Heading heading : Heading.allIn(html)) {
      addSections(html, above, heading.start(), sections);
      above = heading;
    }
    addSections(html, above, html.toString().length(), sections);

    List<List<Section>> parts = new ArrayList<>();
    List<Section> part = new ArrayList<>();
    parts.add(part);
    int size = 0;
    for (Section section : sections) {
      int length = section.id.length() + section.heading.length() + section.text.length();
      if (size > 0 && size + length > PART) {
        part = new ArrayList<>();
        parts.add(part);
        size = 0;
      }
      part.add(section);
      size += length;
    }
    return parts;
  }

  private static void addSections(Html html, Heading heading, int end, List<Section> sections) {
    String text = html.words(heading.end(), Math.max(heading.end(), end));
    int at = 0;
    while (text.length() - at > PART) {
      int cut = cut(text, at + PART / 2, at + PART);
      sections.add(new Section(heading.id(), heading.text(), text.substring(at, cut)));
      at = cut;
    }
    if (!text.isEmpty() || !heading.id().isEmpty()) {
      sections.add(new Section(heading.id(), heading.text(), text.substring(at)));
    }
  }

  /** Returns the last place up to {@code most} that is outside any word, or else one near it. */
  private static int cut(String text, int least, int most) {
    for (int at = most; at > least; at--) {
      char before = text.charAt(at - 1);
      if (before == ' ' || Character.getType(before) == Character.OTHER_PUNCTUATION) {
        return at;
      }
    }
    return Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most;
  }

  /** Returns a part as JSON: {@code [url, title, about, [[id, heading, text], ...]]}. */
  String json(int part) {
    StringBuilder out = new StringBuilder(1024).append('[');
    append(url, title, about, out).append(",[");
    String comma = "";
    for (Section section : parts.get(part)) {
      append(section.id, section.heading, section.text, out.append(comma).append('[')).append(']');
      comma = ",";
    }
    return out.append("]]").toString();
  }

  private static StringBuilder append(
      String first, String second, String third, StringBuilder out) {
    out.append(Escapes.json(first)).append(',').append(Escapes.json(second));
    return out.append(',').append(Escapes.json(third));
  }
}
