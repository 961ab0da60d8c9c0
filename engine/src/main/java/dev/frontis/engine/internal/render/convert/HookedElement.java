package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.html.Html;
import dev.frontis.api.markdown.Element;
import dev.frontis.api.site.Resource;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.extend.Marks;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An element as hooks see it. Its HTML is parsed only if one asks, and kept if none changes it. */
sealed class HookedElement implements Element permits HookedCode {
  final Marks.Marked marked;
  private final Resource page;
  private @Nullable FirstTag start;
  private @Nullable String content;
  private @Nullable String replacement;
  private boolean attributesChanged;
  private String before = "";
  private String after = "";

  HookedElement(Marks.Marked marked, Resource page) {
    this.marked = marked;
    this.page = page;
  }

  static boolean isElement(Marks.Marked marked) {
    return marked
        .html()
        .startsWith(
            marked.kind() == Marks.LINK ? "<a " : marked.kind() == Marks.IMAGE ? "<img" : "<h");
  }

  @Override
  public final Resource page() {
    return page;
  }

  @Override
  public final int line() {
    return marked.line();
  }

  final FirstTag start() {
    if (start == null) {
      start =
          Objects.requireNonNullElse(
              FirstTag.of(marked.html()), new FirstTag("", new LinkedHashMap<>(), 0));
    }
    return start;
  }

  @Override
  public final String tag() {
    return start().name();
  }

  @Override
  public final @Nullable String attribute(String name) {
    String value = start().attributes().get(name);
    return value == null || value.indexOf('&') < 0
        ? value
        : Html.of(start().open() + ">").elements().get(0).attribute(name);
  }

  @Override
  public final void setAttribute(String name, @Nullable String value) {
    if (name.isEmpty() || name.chars().anyMatch(c -> c <= ' ' || "\"'<>/=&".indexOf(c) >= 0)) {
      throw new IllegalArgumentException("no attribute can be called \"" + name + "\"");
    }
    attributesChanged = true;
    if (value == null) {
      start().attributes().remove(name);
    } else {
      start().attributes().put(name, dev.frontis.markdown.internal.Html.escape(value));
    }
  }

  @Override
  public String text() {
    if (marked.kind() == Marks.IMAGE) {
      return Objects.requireNonNullElse(attribute("alt"), "");
    }
    String html = content();
    return html.indexOf('<') < 0 && html.indexOf('&') < 0 ? html : Html.of(html).text();
  }

  @Override
  public String content() {
    if (content != null) {
      return content;
    }
    int from = contentStart();
    return marked.html().substring(from, Math.max(from, marked.html().lastIndexOf('<')));
  }

  private int contentStart() {
    return marked.html().indexOf('>', start().end()) + 1;
  }

  @Override
  public void setContent(String html) {
    Objects.requireNonNull(html, "the content is null");
    content = marked.kind() == Marks.IMAGE ? null : html;
  }

  @Override
  public final void wrap(String first, String last) {
    before = first.concat(before);
    after = after.concat(last);
  }

  @Override
  public final void replace(String html) {
    replacement = Objects.requireNonNull(html, "the replacement is null");
  }

  final boolean isReplaced() {
    return replacement != null;
  }

  /** Returns all that stands for the element now. */
  final String html() {
    String own = replacement != null ? replacement : element();
    return before.isEmpty() && after.isEmpty() ? own : before + own + after;
  }

  String element() {
    String html = marked.html();
    if (content != null) {
      return start().open() + ">" + content + "</" + tag() + ">";
    }
    return attributesChanged && !tag().isEmpty()
        ? start().open() + html.substring(start().end())
        : html;
  }
}
