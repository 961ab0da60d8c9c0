package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.Html;
import java.util.Set;

/** Writes a fenced block of code with the wrappers that Jekyll gives it. */
public final class Fences {
  private Fences() {}

  /** Code in an unknown language is only escaped, under a class by which a script can find it. */
  public static String of(String code, String language, boolean lineNumbers) {
    StringBuilder out = new StringBuilder(code.length() + 200);
    if (!Languages.isKnown(language)) {
      out.append("<pre><code class=\"language-");
      Html.attribute(out, language);
      out.append("\">");
      Html.text(out, code, 0, code.length());
      return out.append("</code></pre>").toString();
    }
    String spans = Spans.of(code, language, Set.of());
    out.ensureCapacity(spans.length() + 200);
    out.append("<div class=\"language-");
    Html.attribute(out, Languages.withoutOptions(language));
    return out.append(
            " highlighter-rouge\"><div class=\"highlight\"><pre class=\"highlight\"><code>")
        .append(lineNumbers ? Spans.lineTable(spans, 1, "rouge-gutter", "rouge-code") : spans)
        .append("</code></pre></div></div>")
        .toString();
  }
}
