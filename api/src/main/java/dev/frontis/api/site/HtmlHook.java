package dev.frontis.api.site;

import dev.frontis.api.html.Html;
import java.util.Set;

/**
 * Reads or changes the HTML of each page: its elements, addresses, text and head.
 *
 * <pre>{@code
 * HtmlHook lazy = (html, page, context) ->
 *     html.elements("img").forEach(image -> image.setAttribute("loading", "lazy"));
 * }</pre>
 *
 * <p>It sees only {@linkplain Site#isHtml HTML}, so no feed, style sheet or search index, and no
 * file that is copied as it is. All hooks share one scan of a page's content and one of the
 * finished page, and a part is not scanned if none asks anything of it but its {@code toString()}.
 *
 * <p>Hooks are called in one {@link #order()} with the {@link RenderHook}s, and each sees the
 * changes of those before it. Pages render on many threads and in no fixed order, and a page may be
 * rendered more than once, so the same input must give the same result.
 */
@FunctionalInterface
public interface HtmlHook extends SiteExtension {
  /** What a hook can see of a page. */
  enum Part {
    /**
     * The body or its excerpt, after its {@link Converter} and before the layouts. Feeds, lists and
     * the search index show this too. It has no head.
     */
    CONTENT,
    /** The whole page, after its layouts. */
    PAGE
  }

  /** Reads or changes a part of a page. The changes are made when this returns. */
  void visit(Html html, Resource page, Context context);

  /** Returns the parts for which this is called; by default the finished page. It is asked once. */
  default Set<Part> parts() {
    return Set.of(Part.PAGE);
  }

  /** Returns "html", unless a hook needs a name of its own for its settings and messages. */
  @Override
  default String name() {
    return "html";
  }
}
