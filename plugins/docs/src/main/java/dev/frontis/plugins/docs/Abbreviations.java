package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Abbreviations, defined as {@code *[HTML]: Hypertext Markup Language}. A definition holds for the
 * whole page, so it leaves an inert element behind, and the words are marked afterwards.
 */
final class Abbreviations extends Syntax implements BlockSyntax, RenderHook {
  private static final String LEFT = "<template data-abbr=\"";

  Abbreviations() {
    super("abbreviations", "\\*\\[\\s*+([^\\]]++)] ?:\\s*(.*)", "*[");
  }

  @Override
  public Extent extent(Span opening) {
    return Extent.oneLine();
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    out.html(LEFT)
        .text(block.group(1).strip())
        .html("\" title=\"")
        .text(block.group(2))
        .html("\"></template>");
  }

  @Override
  public String afterConvert(String content, Resource resource, Context context) {
    if (!content.contains(LEFT)) {
      return content;
    }
    Map<String, String> titles = new HashMap<>();
    String html =
        Pattern.compile(LEFT + "([^\"]*)\" title=\"([^\"]*)\"></template>\n?")
            .matcher(content)
            .replaceAll(
                definition -> {
                  titles.put(definition.group(1), definition.group(2));
                  return "";
                });
    String words =
        titles.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    String skipped =
        "<(code|pre|script|style|svg|abbr)\\b.*?</\\1>|data-docs=\"math\">[^<]*|<[^>]*?(?=data-docs=\"math\">)|<[^>]*>|&\\w+;";
    return Pattern.compile("(?s)" + skipped + "|(?U)(?<!\\w)(" + words + ")(?!\\w)")
        .matcher(html)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(2) == null || titles.isEmpty()
                        ? found.group()
                        : "<abbr title=\""
                            + titles.get(found.group(2))
                            + "\">"
                            + found.group(2)
                            + "</abbr>"));
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    return output;
  }
}
