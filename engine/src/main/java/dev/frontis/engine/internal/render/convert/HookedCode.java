package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.extensions.Delegation;
import dev.frontis.markdown.internal.Html;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.highlight.Languages;
import dev.frontis.markdown.internal.highlight.Spans;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block of code as hooks see it. One whose inside they change is written afresh. */
final class HookedCode extends HookedElement implements CodeBlock {
  private static final String NUMBERS = "<pre class=\"lineno\">";

  private final Options options;
  private final Delegation calls;
  private String language;
  private String code;
  private @Nullable String spans;
  private boolean asked;
  private boolean coloured;
  private @Nullable Integer firstLine;
  private boolean changed;

  HookedCode(Marks.Marked marked, Resource page, Options options, Delegation calls) {
    super(marked, page);
    this.options = options;
    this.calls = calls;
    language = marked.language();
    code = marked.code();
  }

  @Override
  public String info() {
    return marked.info();
  }

  @Override
  public String language() {
    return language;
  }

  @Override
  public void setLanguage(String name) {
    language = Objects.requireNonNull(name, "the language is null");
    setText(code);
  }

  @Override
  public String text() {
    return code;
  }

  @Override
  public void setText(String text) {
    code = Objects.requireNonNull(text, "the code is null");
    spans = null;
    asked = false;
    coloured = false;
    changed = true;
  }

  @Override
  public String content() {
    askHighlighters();
    if (spans == null) {
      spans = Spans.of(code, options.highlighting() ? language : "");
    }
    return spans;
  }

  /** The block already has the colours of the built-in lexers, so only others change it. */
  private void askHighlighters() {
    boolean wanted = !asked && spans == null && options.highlighting();
    asked = true;
    String answer = wanted ? calls.highlight(code, language, line()) : null;
    if (answer != null) {
      setContent(answer);
      // kramdown has settings of its own for line numbers, which only its HTML shows.
      String html = marked.html();
      int column = html.indexOf(NUMBERS);
      if (column >= 0 && firstLine == null) {
        firstLine =
            Loose.whole(html.substring(column + NUMBERS.length(), html.indexOf('\n', column)));
      }
    }
  }

  @Override
  public void setContent(String html) {
    spans = Objects.requireNonNull(html, "the content is null");
    coloured = true;
    changed = true;
  }

  @Override
  public void numberLines(int first) {
    firstLine = first;
    changed = true;
  }

  @Override
  String element() {
    askHighlighters();
    if (!changed) {
      return super.element();
    }
    String name = Html.escape(Languages.withoutOptions(language));
    Map<String, String> attributes = new LinkedHashMap<>(start().attributes());
    List<String> classes =
        new ArrayList<>(List.of(attributes.getOrDefault("class", "").split(" ", -1)));
    classes.removeIf(
        c -> c.isEmpty() || c.startsWith("language-") || c.equals("highlighter-rouge"));
    boolean rouge =
        coloured || firstLine != null || (options.highlighting() && Languages.isKnown(language));
    if (rouge) {
      classes.addAll(
          0, List.of("language-" + (name.isEmpty() ? "plaintext" : name), "highlighter-rouge"));
    }
    attributes.remove("class");
    if (!classes.isEmpty()) {
      attributes.put("class", String.join(" ", classes));
    }
    String open = new FirstTag(rouge ? "div" : "pre", attributes, 0).open();
    if (!rouge) {
      String type = name.isEmpty() ? "" : " class=\"language-" + name + "\"";
      return open + "><code" + type + ">" + content() + "</code></pre>";
    }
    String inside =
        firstLine != null || options.lineNumbers()
            ? Spans.lineTable(
                content(), firstLine == null ? 1 : firstLine, "rouge-gutter", "rouge-code")
            : content();
    return open
        + "><div class=\"highlight\"><pre class=\"highlight\"><code>"
        + inside
        + "</code></pre></div></div>";
  }
}
