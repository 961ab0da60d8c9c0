package dev.frontis.plugins.publishing.search;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * All that can be searched for on one page. A long page is in several parts, so that an excerpt
 * never needs the whole of it.
 *
 * @param url with the base path
 * @param about the description and the tags
 * @param place the sections of the site that hold the page, or ""
 * @param parts at least one, which may have no sections
 */
public record SearchText(
    String url, String title, String about, String place, List<List<Section>> parts) {
  /** The most characters of text in one part. */
  static final int PART = 6000;

  /**
   * The text under a heading, or some of it. Before the first heading, both names are "".
   *
   * @param defined the {@linkplain NameTable#whole hashes} of the names that it explains
   */
  public record Section(String id, String heading, String text, List<Integer> defined) {}

  /** Returns a body in parts, cut at the headings that can be linked to. */
  public static List<List<Section>> parts(Html html) {
    List<Section> sections = new ArrayList<>();
    Deque<HtmlElement> defined = definitions(html);
    Section above = new Section("", "", "", List.of());
    int from = 0;
    for (HtmlElement heading : html.outline()) {
      String id = heading.attribute("id");
      if (id != null && !id.isBlank()) {
        addSections(
            above,
            html.words(from, Math.max(from, heading.start())),
            before(heading.start(), defined),
            sections);
        above = new Section(id.strip(), html.words(heading.start(), heading.end()), "", List.of());
        from = heading.end();
      }
    }
    int end = html.toString().length();
    addSections(above, html.words(from, end), before(end, defined), sections);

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

  /** Returns the code in the first cell of a row, in a term, or at the start of a list's item. */
  private static Deque<HtmlElement> definitions(Html html) {
    Deque<HtmlElement> found = new ArrayDeque<>(0);
    int inBlock = -1;
    for (HtmlElement it : html.elements("code", "pre")) {
      if (it.tag().equals("pre")) {
        inBlock = it.contentStart();
      } else if (it.start() != inBlock && isDefined(it, html.toString())) {
        found.add(it);
      }
    }
    return found;
  }

  private static boolean isDefined(HtmlElement code, String html) {
    HtmlElement holder = code.parent();
    return holder != null
        && switch (holder.tag()) {
          case "dt" -> true;
          case "li" -> comesFirst(code, html);
          case "td" -> comesFirst(holder, html);
          default -> false;
        };
  }

  private static boolean comesFirst(HtmlElement element, String html) {
    HtmlElement parent = element.parent();
    int at = element.start();
    while (at > 0 && html.charAt(at - 1) <= ' ') {
      at--;
    }
    return parent != null && at == parent.contentStart();
  }

  private static List<String> before(int end, Deque<HtmlElement> defined) {
    List<String> names = new ArrayList<>(0);
    while (!defined.isEmpty() && defined.getFirst().start() < end) {
      names.add(defined.removeFirst().text());
    }
    return names;
  }

  private static void addSections(
      Section above, String text, List<String> defined, List<Section> sections) {
    if (text.isEmpty() && above.id.isEmpty()) {
      return;
    }
    int at = 0;
    int name = 0;
    int seen = 0;
    do {
      int cut = text.length() - at > PART ? cut(text, at + PART / 2, at + PART) : text.length();
      // The names are in the order of the text, so one pass gives each to the piece that has it.
      List<Integer> hashes = new ArrayList<>(0);
      for (; name < defined.size(); name++) {
        int found = cut == text.length() ? seen : text.indexOf(defined.get(name), seen);
        if (cut < text.length() && (found >= cut || found < 0)) {
          break;
        }
        seen = found;
        hashes.add(NameTable.whole(defined.get(name)));
      }
      sections.add(new Section(above.id, above.heading, text.substring(at, cut), hashes));
      at = cut;
    } while (at < text.length());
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

  /**
   * Writes a part as JSON: {@code [url, title, about, [[id, heading, text, defined], ...], place]}.
   * The last item of either list is left out if it is empty.
   */
  void write(int part, Pieces out) {
    out.open().text(url).raw(",").text(title).raw(",").text(about).raw(",[");
    String start = "[";
    for (Section section : parts.get(part)) {
      out.raw(start).text(section.id).raw(",").text(section.heading).raw(",").text(section.text);
      if (!section.defined.isEmpty()) {
        out.raw(",").raw(section.defined.toString());
      }
      out.raw("]");
      start = ",[";
    }
    out.raw("]");
    if (!place.isEmpty()) {
      out.raw(",").text(place);
    }
    out.close();
  }
}
