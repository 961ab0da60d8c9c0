package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Joins each {@link CaptionBlock} with the block above it, and numbers the figures of a page. */
final class Figures implements RenderHook {
  static final String TYPE = "data-caption";
  static final String NUMBER = "data-caption-number";
  static final String SIDE = "data-caption-side";

  private final Options options;
  private final Map<String, String> prefixes;

  /** Takes the text before the captions of each type, in which "{}" stands for the number. */
  Figures(Options options, Map<String, String> prefixes) {
    this.options = options;
    this.prefixes = prefixes;
  }

  @Override
  public String name() {
    return "blocks-captions";
  }

  @Override
  public String afterConvert(String content, Resource page, Context context) {
    return content.contains(SIDE) ? numbered(Html.of(joined(content))) : content;
  }

  private static boolean isCaptioned(HtmlElement element) {
    return element.tag().equals("figure") && element.attribute(SIDE) != null;
  }

  private static String joined(String content) {
    Html html = Html.of(content);
    List<HtmlElement> elements = html.elements();
    return new Joining(content, elements).children(0, content.length(), 0);
  }

  /** Walks the elements once, in their order, and writes them anew. */
  private static final class Joining {
    private static final int MOST_LEVELS = 200;

    /** Each caption in a row copies all before it, so a long row starts afresh. */
    private static final int MOST_WRAPPINGS = 20;

    private final String source;
    private final List<HtmlElement> elements;
    private int next;

    Joining(String source, List<HtmlElement> elements) {
      this.source = source;
      this.elements = elements;
    }

    /** Returns all between two places, with each caption around what precedes it. */
    String children(int from, int to, int depth) {
      StringBuilder out = new StringBuilder();
      int done = from;
      int previous = -1;
      int wrappings = 0;
      HtmlElement before = null;
      while (next < elements.size() && elements.get(next).start() < to) {
        HtmlElement element = elements.get(next++);
        if (element.start() < done || depth == MOST_LEVELS) {
          continue;
        }
        out.append(source, done, element.start());
        int contentEnd = element.contentStart() + element.content().length();
        String open = source.substring(element.start(), element.contentStart());
        String inside = children(element.contentStart(), contentEnd, depth + 1);
        if (isCaptioned(element) && before != null && wrappings++ < MOST_WRAPPINGS) {
          String block = out.substring(previous);
          out.setLength(previous);
          if (before.tag().equals("figure") && !block.contains("<figcaption")) {
            open = merged(open, before);
            block = Html.of(block).elements().get(0).content();
          }
          inside =
              "above".equals(element.attribute(SIDE))
                  ? inside + "\n" + block
                  : "\n" + block + inside;
        } else {
          previous = out.length();
          wrappings = 0;
        }
        out.append(open).append(inside).append(source, contentEnd, element.end());
        done = element.end();
        before = element;
      }
      return out.append(source, done, to).toString();
    }

    /** A figure that has no caption takes this one, and keeps its attributes. */
    private static String merged(String open, HtmlElement figure) {
      Tag tag = new Tag("figure");
      figure.attributes().forEach(tag::with);
      Html.of(open).elements().get(0).attributes().forEach(tag::with);
      return tag.open();
    }
  }

  private String numbered(Html html) {
    Map<String, List<Integer>> counters = new HashMap<>();
    Map<Integer, Integer> depths = new HashMap<>();
    Map<Integer, String> labels = new HashMap<>();
    for (HtmlElement element : html.elements("figure", "figcaption")) {
      HtmlElement parent = element.parent();
      if (isCaptioned(element)) {
        String type = String.valueOf(element.attribute(TYPE));
        String prefix = prefixes.getOrDefault(type, "");
        String number =
            prefix.isEmpty()
                ? ""
                : number(element, counters.computeIfAbsent(type, it -> new ArrayList<>()), depths);
        if (!number.isEmpty()) {
          labels.put(element.start(), prefix.replace("{}", number));
          if (element.attribute("id") == null) {
            element.setAttribute("id", "__" + type + "_" + number.replace('.', '_'));
          }
        }
        List.of(TYPE, NUMBER, SIDE).forEach(name -> element.setAttribute(name, null));
      } else if (parent != null
          && element.tag().equals("figcaption")
          && labels.containsKey(parent.start())) {
        label(html, element, labels.get(parent.start()));
      }
    }
    return html.edited().toString();
  }

  /** Returns the number of a figure, such as "2.1", or "" if it has none. */
  private String number(HtmlElement figure, List<Integer> counter, Map<Integer, Integer> depths) {
    String written = String.valueOf(figure.attribute(NUMBER));
    int deeper = written.matches("\\^\\d\\d?") ? Integer.parseInt(written.substring(1)) : 0;
    List<Integer> given =
        written.matches("\\d{1,6}(?:\\.\\d{1,6}){0,20}")
            ? Arrays.stream(written.split("\\.", -1)).map(Integer::valueOf).toList()
            : List.of();
    if (!options.flag("auto", true)) {
      return deeper > 0 ? "1" + ".1".repeat(deeper) : given.isEmpty() ? "" : written;
    }
    HtmlElement outer = figure.parent();
    while (outer != null
        && !(isCaptioned(outer) && Objects.equals(outer.attribute(TYPE), figure.attribute(TYPE)))) {
      outer = outer.parent();
    }
    int depth =
        !given.isEmpty()
            ? given.size()
            : deeper + 1 + (outer == null ? 0 : depths.getOrDefault(outer.start(), 0));
    depths.put(figure.start(), depth);
    int most = options.number("auto_level", 0);
    if (most > 0 && depth > most && (given.isEmpty() || outer != null)) {
      return "";
    }
    advance(counter, depth, given);
    return String.join(".", counter.stream().map(String::valueOf).toList());
  }

  /** Counts on at a depth, and then jumps to a number that the author gave, if that is higher. */
  private static void advance(List<Integer> counter, int depth, List<Integer> given) {
    if (counter.size() >= depth) {
      counter.subList(depth, counter.size()).clear();
      counter.set(depth - 1, counter.get(depth - 1) + 1);
    } else {
      counter.addAll(Collections.nCopies(depth - counter.size(), 1));
    }
    if (Arrays.compare(given.toArray(new Integer[0]), counter.toArray(new Integer[0])) > 0) {
      counter.clear();
      counter.addAll(given);
    }
  }

  /** The prefix is HTML from the site's config. */
  private static void label(Html html, HtmlElement caption, String prefix) {
    String span = "<span class=\"caption-prefix\">" + prefix + "</span>";
    List<HtmlElement> inside = Html.of(caption.content()).elements();
    boolean paragraph = !inside.isEmpty() && inside.get(0).tag().equals("p");
    int place = caption.contentStart() + (paragraph ? inside.get(0).contentStart() : 0);
    html.replace(place, place, paragraph ? span + " " : "<p>" + span + "</p>");
  }
}
