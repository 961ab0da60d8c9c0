package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives tabs the ids that they have in MkDocs, so that links to them hold. It works on the whole
 * page, where the sets of several excerpts may meet.
 */
record TabIds(Options options) implements HtmlHook {
  private static final String SET = "tabbed-set";

  @Override
  public String name() {
    return "tabs";
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (!html.toString().contains(SET)) {
      return;
    }
    Set<String> used = new HashSet<>();
    for (HtmlElement element : html.elementsWith("id")) {
      used.add(element.attribute("id"));
    }
    Map<Integer, int[]> places = new HashMap<>();
    Map<Integer, String> headings = new HashMap<>();
    HtmlElement input = null;
    for (HtmlElement element :
        html.elements("input", "label", "h1", "h2", "h3", "h4", "h5", "h6")) {
      HtmlElement parent = element.parent();
      if (element.tag().startsWith("h")) {
        headings.put(
            parent == null ? -1 : parent.start(),
            Objects.requireNonNullElse(element.attribute("id"), ""));
      } else if (parent == null || !parent.hasClass(SET) || parent.attribute("data-docs") == null) {
        input = null;
      } else if (element.tag().equals("input")) {
        input = element;
      } else if (input != null) {
        int[] place =
            places.computeIfAbsent(parent.start(), it -> new int[] {places.size() + 1, 0});
        place[1]++;
        String id =
            options.values().get("slugify") == null
                ? "__tabbed_" + place[0] + "_" + place[1]
                : slug(element.text(), headingAbove(parent, headings));
        id = unique(id, used);
        input.setAttribute("id", id);
        element.setAttribute("for", id);
      }
    }
  }

  private String headingAbove(HtmlElement set, Map<Integer, String> headings) {
    if (!options.flag("combine_header_slug", false)) {
      return "";
    }
    HtmlElement around = set.parent();
    while (around != null && !headings.containsKey(around.start())) {
      around = around.parent();
    }
    return headings.getOrDefault(around == null ? -1 : around.start(), "");
  }

  /**
   * A call of pymdownx's slugify keeps the case unless it is told not to. Most other functions do
   * not.
   */
  private String slug(String label, String heading) {
    String separator = options.text("separator", "-");
    String function = options.text("slugify", "");
    boolean cased =
        function.isEmpty()
            ? options.map("slugify").map("kwds").text("case", "none").equals("none")
            : function.contains("cased");
    String words =
        (cased ? label : label.toLowerCase(Locale.ROOT))
            .strip()
            .replaceAll("[^\\p{L}\\p{N}_ -]", "");
    return (heading.isEmpty() ? "" : heading + separator) + words.replace(" ", separator);
  }

  private static String unique(String wanted, Set<String> used) {
    String id = wanted;
    // A page of thousands of like tabs would search too long for the first free number.
    for (int number = 1;
        id.isEmpty() || !used.add(id);
        number = number < 100 ? number + 1 : number + used.size()) {
      id = wanted + "_" + number;
    }
    return id;
  }
}
