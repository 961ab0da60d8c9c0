package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says how the list inside it is numbered, as in {@code /// fancylists | start=9 type=a}. */
final class ListBlock implements SlashBlocks.Writer, RenderHook {
  private static final String MARK = "data-fancylists";
  private static final Pattern ARGUMENT =
      Pattern.compile("(?:\\s*+(?:type=([1aAiI])|start=(\\d{1,9}+))(?!\\S))++");
  private static final Pattern MARKER =
      Pattern.compile("(?m)^(?:\\d++|[a-zA-Z#]|[ivxlcdmIVXLCDM]{2,20}+)[.)] ++");

  @Override
  public String name() {
    return "fancylists";
  }

  @Override
  public boolean write(BlockParts parts, Markup out) {
    Matcher argument = ARGUMENT.matcher(Objects.requireNonNullElse(parts.argument(), ""));
    if (!argument.matches()) {
      return false;
    }
    String type = Objects.requireNonNullElse(argument.group(1), "1");
    // A lone "i." is the ninth letter here, and a lone "v." may be five.
    char first = Character.toLowerCase((parts.body().strip() + " ").charAt(0));
    boolean lone = parts.body().strip().matches("(?s)[a-zA-Z][.)].*");
    int counted =
        type.equalsIgnoreCase("a")
            ? first - 'a' + 1
            : new int[] {1, 1, 5, 10, 50, 100, 500, 1000}["ivxlcdm".indexOf(first) + 1];
    String start =
        argument.group(2) != null ? argument.group(2) : lone ? String.valueOf(counted) : "";
    out.html(new Tag("div").with(MARK, type).with("data-start", start).open());
    out.blocks(start.isEmpty() ? parts.body() : renumbered(parts.body()), parts.line())
        .html("</div>");
    return true;
  }

  /** The items become those of a plain list, whatever their markers would mean by themselves. */
  private static String renumbered(String body) {
    Fences fences = new Fences();
    return Lines.join(
        body.lines()
            .map(line -> fences.isCode(line) ? line : MARKER.matcher(line).replaceFirst("1.  "))
            .toList());
  }

  @Override
  public String afterConvert(String content, Resource page, Context context) {
    if (!content.contains(MARK)) {
      return content;
    }
    Html html = Html.of(content);
    for (HtmlElement list : html.elements("ol")) {
      HtmlElement block = list.parent();
      if (block != null
          && block.attribute(MARK) != null
          && content.substring(block.contentStart(), list.start()).isBlank()) {
        String start = String.valueOf(block.attribute("data-start"));
        list.setAttribute("type", block.attribute(MARK));
        restyle(list, String.valueOf(block.attribute(MARK)));
        if (!start.isEmpty()) {
          list.setAttribute("start", start.equals("1") ? null : start);
        }
      }
    }
    for (HtmlElement block : html.elementsWith(MARK)) {
      html.replace(block.start(), block.contentStart(), "");
      html.replace(block.contentStart() + block.content().length(), block.end(), "");
    }
    return html.edited().toString();
  }

  /** The options "inject_class" and "inject_style" repeat the type in words. */
  private static void restyle(HtmlElement list, String type) {
    String style =
        (type.equals(type.toUpperCase(Locale.ROOT)) ? "upper-" : "lower-")
            + (type.equalsIgnoreCase("a") ? "alpha" : "roman");
    for (String name : List.of("class", "style")) {
      String value = list.attribute(name);
      if (value != null && !type.equals("1")) {
        list.setAttribute(name, value.replace("decimal", style));
      }
    }
  }
}
