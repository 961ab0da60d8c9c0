package dev.frontis.plugins.samples.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Hashes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the listings of each page as it renders, and takes the hidden ones out of its content
 * before anything else sees that.
 *
 * <p>A hook of Markdown cannot tell in what order nested texts end up, so it only puts comments
 * around a listing. They are read from the page's content, along with the blocks that other
 * converters mark by a class.
 */
public final class Harvest {
  private static final String OPENING = "<!--frontis-sample ";
  private static final String CLOSING = "<!--/frontis-sample-->";
  private static final String LANGUAGE = "language-";
  private static final Pattern FENCE = Pattern.compile("```java check.*+\n(.*+)");
  private static final Pattern SPAN = Pattern.compile("^java check.*+\n(.*+)");

  /** One source may give several pages. */
  public record Page(String path, String url) {}

  private final Map<String, Listing> marked = new ConcurrentHashMap<>();
  private final Map<Page, List<Listing>> pages =
      new ConcurrentSkipListMap<>(Comparator.comparing(Page::path).thenComparing(Page::url));

  public List<SiteExtension> hooks() {
    return List.of(new Marker(), new Reader(), new Sweeper());
  }

  /** Returns the pages that have listings, in the order of their paths. */
  public Map<Page, List<Listing>> pages() {
    return pages;
  }

  private static List<String> classes(@Nullable String attribute) {
    return Listing.words(Objects.requireNonNullElse(attribute, ""));
  }

  /** Returns the listings between comments by their places, and takes the comments out. */
  private Map<Integer, Listing> unmark(Html html) {
    Map<Integer, Listing> found = new TreeMap<>();
    if (!html.toString().contains(OPENING)) {
      return found;
    }
    HtmlNode hidden = null;
    for (HtmlNode comment : html.comments()) {
      Listing listing = marked.get(comment.toString());
      if (listing != null) {
        found.put(comment.start(), listing);
      }
      if (listing != null && listing.has(Listing.HIDDEN)) {
        hidden = comment;
      } else if (listing != null || comment.toString().equals(CLOSING)) {
        // A caption that another hook put around a hidden block goes with it.
        html.replace((hidden == null ? comment : hidden).start(), comment.end(), "");
        hidden = null;
      }
    }
    return found;
  }

  private final class Marker implements MarkdownHook {
    @Override
    public String name() {
      return "samples-code";
    }

    /** By then, snippets are in place and the language is settled. */
    @Override
    public int order() {
      return Phase.LAST;
    }

    @Override
    public void code(CodeBlock code, Context context) {
      List<String> words = Listing.words(code.info());
      if (!words.isEmpty()) {
        words.remove(0);
      }
      words.addAll(classes(code.attribute("class")));
      if (!Listing.isMarked(words) && !Listing.missesCheck(code.language(), words)) {
        return;
      }
      words.removeIf(word -> word.startsWith(LANGUAGE) || word.startsWith("highlight"));
      Listing listing =
          new Listing(code.language(), words.stream().distinct().toList(), code.text());
      String comment = OPENING + Hashes.hex(listing.toString().getBytes(UTF_8)) + "-->";
      marked.put(comment, listing);
      code.wrap(comment, CLOSING);
      if (listing.has(Listing.HIDDEN)) {
        code.replace("");
      }
    }
  }

  private final class Reader implements HtmlHook {
    @Override
    public String name() {
      return "samples-content";
    }

    @Override
    public int order() {
      return Phase.FIRST;
    }

    @Override
    public Set<Part> parts() {
      return Set.of(Part.CONTENT);
    }

    @Override
    public void visit(Html html, Resource page, Context context) {
      Map<Integer, Listing> found = unmark(html);
      if (!context.site().isMarkdown(page.path())) {
        // In a page with no sample, a class such as "output" means something else.
        if (html.elementsWith("class").stream().anyMatch(it -> it.hasClass(Listing.CHECK))) {
          html.elements("pre").forEach(pre -> addByClass(pre, found));
        }
      } else if (html.toString().contains("java check")) {
        warnOfText(html, page, context);
      }
      if (!found.isEmpty()) {
        // A page's excerpt is rendered too, and is the shorter.
        pages.merge(
            new Page(page.path(), page.url()),
            List.copyOf(found.values()),
            (a, b) -> a.toString().length() < b.toString().length() ? b : a);
      }
    }

    /** Looks at the elements that hold nothing but this block, and perhaps its title. */
    private void addByClass(HtmlElement pre, Map<Integer, Listing> found) {
      List<String> words = new ArrayList<>();
      HtmlElement block = pre;
      for (int depth = 0; block != null && depth < 4; depth++, block = block.parent()) {
        words.addAll(classes(block.attribute("class")));
        if (Listing.isMarked(words) && Html.of(block.toString()).elements("pre").size() == 1) {
          Html code = Html.of(pre.content());
          code.elements("code").forEach(it -> words.addAll(classes(it.attribute("class"))));
          // The number of a callout is no part of the code.
          code.elements("b")
              .forEach(it -> it.replace(it.text().matches(".*\\(\\d+\\)") ? "" : it.toString()));
          String language =
              words.stream().filter(it -> it.startsWith(LANGUAGE)).findFirst().orElse(LANGUAGE);
          found.put(
              block.start(),
              new Listing(language.substring(LANGUAGE.length()), words, code.edited().text()));
          if (words.contains(Listing.HIDDEN)) {
            block.replace("");
          }
          return;
        }
      }
    }

    /** Where Markdown allows no fence, it reads one as text or as a span, which nothing checks. */
    private void warnOfText(Html html, Resource page, Context context) {
      for (HtmlNode node : html.texts()) {
        Matcher lost = (node.isWithin("code") ? SPAN : FENCE).matcher(node.toString());
        if (!node.isWithin("pre") && lost.find()) {
          List<String> lines = page.content().lines().map(Written::bare).toList();
          int first = lines.indexOf(Written.bare(lost.group(1)));
          context.report(
              Diagnostic.warning("this sample is not read as a block of code, so it is not checked")
                  .in(page.path())
                  .at(page.contentLine() + Math.max(first - 1, 0), 1)
                  .withHint("close the fence; to nest one in MkDocs, list pymdownx.superfences"));
        }
      }
    }
  }

  /** A layout may convert Markdown too. That is not checked, but must leave no comment. */
  private final class Sweeper implements HtmlHook {
    @Override
    public String name() {
      return "samples-page";
    }

    @Override
    public int order() {
      return Phase.FIRST;
    }

    @Override
    public void visit(Html html, Resource page, Context context) {
      unmark(html);
    }
  }
}
