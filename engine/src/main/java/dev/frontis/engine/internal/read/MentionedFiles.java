package dev.frontis.engine.internal.read;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the addresses that the source of a page or a style sheet links to or loads. A file name in
 * prose, in a comment or in a code sample is none.
 */
final class MentionedFiles {
  /** Wider than the standard's list, since scripts read addresses from attributes of their own. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "href|xlink:href|[a-z]*src|[a-z]*srcset|poster|data|data-[\\w-]++|action|cite"
              + "|content|background|manifest|[a-z-]*url");

  /** The first group that matches is the address. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?:\\burl\\(|\\burl:|\\bfetch\\(|@import)\\s*+(?:\"([^\"\\n]*+)\"|'([^'\\n]*+)')"
              + "|\\burl\\(\\s*+([^\\s)]++)"
              + "|\\{%-?\\s*+(?:link|asset_path)\\s++[\"']?([^\\s%\"']++)"
              + "|[\"']([^\"'\\n]++)[\"']\\s*+\\|\\s*+(?:relative_url|absolute_url|prepend)");

  private static final Pattern MARKDOWN =
      Pattern.compile(
          "(?m)(?:\\]\\(|^[ >]*+\\[[^\\]\\n^][^\\]\\n]*+\\]:)\\s*+(?:\\{\\{[^{}]*+\\}\\})*+"
              + "(?:<([^<>\\n]*+)>|((?:[^\\s()]++|\\([^\\s()]*+\\)){1,20}+))");

  private static final Pattern FENCE = Pattern.compile("^[\\s>]*+(`{3,}+(?!.*`)|~{3,}+)");
  private static final Pattern CODE_SPAN = Pattern.compile("(?<!`)(`++).*?(?<!`)\\1(?!`)");

  private MentionedFiles() {}

  static List<String> inMarkdown(String text) {
    Html prose = withoutComments(withoutCode(text));
    List<String> found = in(prose);
    int first = found.size();
    collect(MARKDOWN, prose.toString(), found);
    found.subList(first, found.size()).replaceAll(it -> it.replaceAll("\\\\(\\p{Punct})", "$1"));
    return found;
  }

  /** Reads templates and style sheets too. */
  static List<String> inHtml(String text) {
    return in(withoutComments(text));
  }

  private static List<String> in(Html html) {
    List<String> found = new ArrayList<>();
    collect(CALL, html.toString(), found);
    collect(html, found);
    // A script may write tags, and in Markdown a mere mention of such an element never ends.
    for (HtmlElement element : html.elements("script", "style", "textarea", "title", "iframe")) {
      collect(Html.of(element.content()), found);
    }
    return found;
  }

  private static void collect(Html html, List<String> found) {
    for (HtmlElement element : html.elements()) {
      for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
        if (ATTRIBUTE.matcher(attribute.getKey()).matches()) {
          String value = attribute.getValue().replaceAll("\\{\\{[^{}]*+\\}\\}", "");
          if (attribute.getKey().endsWith("srcset")) {
            for (String candidate : value.split(",", -1)) {
              found.add(candidate.strip().split("\\s", 2)[0]);
            }
          } else {
            found.add(value.strip());
          }
        }
      }
    }
  }

  private static void collect(Pattern pattern, String text, List<String> found) {
    for (Matcher match = pattern.matcher(text); match.find(); ) {
      int group = 1;
      while (match.group(group) == null) {
        group++;
      }
      found.add(match.group(group));
    }
  }

  private static String withoutCode(String markdown) {
    StringBuilder prose = new StringBuilder();
    String open = "";
    for (String line : markdown.split("\n", -1)) {
      Matcher fence = FENCE.matcher(line);
      String mark = fence.find() ? fence.group(1) : "";
      if (open.isEmpty() && mark.isEmpty()) {
        prose.append(line.indexOf('`') < 0 ? line : CODE_SPAN.matcher(line).replaceAll("code"));
        prose.append('\n');
      } else if (open.isEmpty()) {
        open = mark;
      } else if (mark.startsWith(open) && line.stripTrailing().endsWith(mark)) {
        open = "";
      }
    }
    return prose.toString();
  }

  /** In Markdown, what opens a comment that never ends is text. */
  private static Html withoutComments(String text) {
    Html html = Html.of(text);
    for (HtmlNode comment : html.comments()) {
      comment.replace(comment.toString().endsWith("-->") ? "" : comment.toString().substring(1));
    }
    return html.edited();
  }
}
