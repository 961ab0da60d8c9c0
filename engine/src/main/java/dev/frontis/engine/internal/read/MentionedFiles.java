package dev.frontis.engine.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the addresses that the source of a page or a style sheet links to or loads. A file name in
 * prose, in a comment or in a code sample is none.
 */
final class MentionedFiles {
  private static final Pattern TAG = Pattern.compile("<[a-zA-Z][^<>]*+>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?i)\\s(href|xlink:href|[a-z]*src|[a-z]*srcset|poster|data|data-[\\w-]++|action|cite"
              + "|content|background|manifest|[a-z-]*url)"
              + "\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++))");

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
    String prose = withoutComments(withoutCode(text));
    List<String> found = inHtml(prose);
    int first = found.size();
    collect(MARKDOWN, prose, found);
    found.subList(first, found.size()).replaceAll(it -> it.replaceAll("\\\\(\\p{Punct})", "$1"));
    return found;
  }

  /** Reads templates and style sheets too. */
  static List<String> inHtml(String text) {
    String shown = withoutComments(text);
    List<String> found = new ArrayList<>();
    collect(CALL, shown, found);
    for (Matcher tag = TAG.matcher(shown); tag.find(); ) {
      for (Matcher attribute = ATTRIBUTE.matcher(tag.group()); attribute.find(); ) {
        String value = firstGroup(attribute, 2).replaceAll("\\{\\{[^{}]*+\\}\\}", "");
        if (attribute.group(1).endsWith("srcset")) {
          for (String candidate : value.split(",", -1)) {
            found.add(candidate.strip().split("\\s", 2)[0]);
          }
        } else {
          found.add(value.strip());
        }
      }
    }
    return found;
  }

  private static void collect(Pattern pattern, String text, List<String> found) {
    for (Matcher match = pattern.matcher(text); match.find(); ) {
      found.add(firstGroup(match, 1));
    }
  }

  private static String firstGroup(Matcher match, int from) {
    int group = from;
    while (match.group(group) == null) {
      group++;
    }
    return match.group(group);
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

  private static String withoutComments(String html) {
    StringBuilder shown = new StringBuilder();
    int done = 0;
    while (true) {
      int open = html.indexOf("<!--", done);
      int close = open < 0 ? -1 : html.indexOf("-->", open);
      if (close < 0) {
        return shown.append(html, done, html.length()).toString();
      }
      shown.append(html, done, open);
      done = close + 3;
    }
  }
}
