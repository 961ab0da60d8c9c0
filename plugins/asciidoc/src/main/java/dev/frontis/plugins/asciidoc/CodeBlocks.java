package dev.frontis.plugins.asciidoc;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Colours source blocks with the site's own highlighter, and keeps their callouts on their lines.
 */
final class CodeBlocks {
  private static final Pattern OPENING =
      Pattern.compile(
          "<code data-lang=\"([^\"]*+)\"(?: data-start=\"(\\d{1,9})\")?(?: data-marked=\"([\\d,]*+)\")?>");
  private static final String CLOSING = "</code></pre>";
  private static final String CALLOUT = "<i class=\"conum\"";
  private static final Pattern CALLOUTS =
      Pattern.compile("(?:<i class=\"conum\"[^<>]*+></i><b>[^<>]*+</b> ?)++");
  private static final Pattern OTHER_ENTITY = Pattern.compile("&(?!(?:lt|gt|amp);)");
  private static final Set<String> PLAIN = Set.of("plaintext", "text", "txt", "none", "");

  private CodeBlocks() {}

  static String highlight(String html, Site site) {
    StringBuilder out = new StringBuilder();
    Matcher block = OPENING.matcher(html);
    int done = 0;
    while (block.find(done)) {
      int end = html.indexOf(CLOSING, block.end());
      if (end < 0) {
        break;
      }
      List<String> lines = coloured(html.substring(block.end(), end), block.group(1), site);
      out.append(html, done, block.end()).append(decorated(lines, block.group(2), block.group(3)));
      done = end;
    }
    return out.append(html, done, html.length()).toString();
  }

  private static List<String> coloured(String html, String language, Site site) {
    List<String> lines = List.of(html.split("\n", -1));
    List<String> code = new ArrayList<>();
    List<String> callouts = new ArrayList<>();
    for (String line : lines) {
      int at = line.indexOf(CALLOUT);
      int cut = at >= 0 && CALLOUTS.matcher(line.substring(at)).matches() ? at : line.length();
      code.add(line.substring(0, cut));
      callouts.add(line.substring(cut));
    }
    String escaped = String.join("\n", code);
    // With subs=+quotes or +macros the author has marked up the code, and that is kept instead.
    if (escaped.indexOf('<') >= 0 || OTHER_ENTITY.matcher(escaped).find()) {
      return lines;
    }
    String text = escaped.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    List<String> coloured = List.of(spans(text + "\n", language, site).split("\n", -1));
    List<String> joined = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      joined.add((i < coloured.size() ? coloured.get(i) : "") + callouts.get(i));
    }
    return joined;
  }

  /** A plugin that is older than the highlighters adds its language by a hook of Markdown. */
  private static String spans(String code, String language, Site site) {
    String own = site.highlight(code, language);
    if (own.contains("<span") || PLAIN.contains(language) || code.contains("```")) {
      return own;
    }
    String fence = site.markdown("```" + language + "\n" + code + "```\n");
    for (HtmlElement hooked : Html.of(fence).elements("code")) {
      // A hook may also have changed the code.
      if (hooked.content().contains("<span") && Html.of(hooked.content()).text().equals(code)) {
        return hooked.content();
      }
    }
    return own;
  }

  private static String decorated(
      List<String> lines, @Nullable String start, @Nullable String marked) {
    List<String> marks = List.of(Objects.requireNonNullElse(marked, "").split(",", -1));
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String number =
          start == null
              ? ""
              : "<span class=\"linenum\" data-value=\""
                  + (Long.parseLong(start) + i)
                  + "\"></span>";
      String line = number + lines.get(i) + (i + 1 < lines.size() ? "\n" : "");
      boolean isMarked = marks.contains(String.valueOf(i + 1));
      out.append(isMarked ? "<span class=\"hll\">" + line + "</span>" : line);
    }
    return out.toString();
  }
}
