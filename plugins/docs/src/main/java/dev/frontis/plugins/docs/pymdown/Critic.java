package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CriticMarkup's additions, deletions, highlights, comments and substitutions. */
final class Critic {
  /** The search for the closer ends at the next opener of the same kind. */
  private static final String CHANGE =
      "(?s)\\{(\\+\\+|--|==|~~)((?:(?!\\1}|\\{\\1).)*+)\\1}|\\{>>((?:(?!<<}|\\{>>).)*+)<<}";

  private static final Pattern CHANGES = Pattern.compile(CHANGE);

  private Critic() {}

  static List<SiteExtension> extensions(Options options) {
    String mode = options.text("mode", "view");
    return mode.equals("view")
        ? List.of(new InText(), new AroundBlocks(), new AcrossParagraphs())
        : List.of(new Decided(mode.equals("accept")));
  }

  private static String tag(String signs) {
    return signs.equals("++") ? "ins" : signs.equals("--") ? "del" : "mark";
  }

  private static final class InText extends Syntax implements InlineSyntax {
    InText() {
      super("critic", CHANGE, "{++", "{--", "{==", "{~~", "{>>");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      if (span.group(1).isEmpty()) {
        out.html("<span class=\"critic comment\" data-docs>").text(span.group(3)).html("</span>");
      } else if (span.group(1).equals("~~")) {
        String[] sides = span.group(2).split("~>", 2);
        if (sides.length < 2) {
          return false;
        }
        write("del", sides[0], out);
        write("ins", sides[1], out);
      } else {
        write(tag(span.group(1)), span.group(2), out);
      }
      return true;
    }

    private static void write(String tag, String markdown, Markup out) {
      out.html("<" + tag + " class=\"critic\" data-docs>").inline(markdown).html("</" + tag + ">");
    }
  }

  /** An opener on a line of its own takes blocks, up to the line that ends in its closer. */
  private static final class AroundBlocks extends Syntax implements BlockSyntax {
    AroundBlocks() {
      super("critic", "\\{(\\+\\+|--|==)", "{++", "{--", "{==");
    }

    @Override
    public Extent extent(Span opening) {
      String closer = opening.group(1) + "}";
      return line -> line.strip().endsWith(closer) ? Extent.Line.CLOSING : Extent.Line.INSIDE;
    }

    @Override
    public void write(Block block, Markup out, Context context) {
      String inside = Lines.join(block.lines().subList(1, block.lines().size())).stripTrailing();
      if (!isClosed(block, extent(block))) {
        warnUnclosed(block, block.line(), block.group(0), block.group(1) + "}", context);
        out.html("<p>").text(block.group(0)).html("</p>\n").blocks(inside);
        return;
      }
      String tag = tag(block.group(1));
      out.html("<" + tag + " class=\"critic block\" data-docs>\n");
      out.blocks(inside.substring(0, inside.length() - 3)).html("</" + tag + ">");
    }
  }

  /**
   * Closes a change at each blank line in it and opens it again, as a span lies in one paragraph.
   */
  private record AcrossParagraphs() implements RenderHook {
    private static final Pattern GAP = Pattern.compile("\\n\\s*\\n *+");

    @Override
    public String name() {
      return "critic";
    }

    @Override
    public String beforeConvert(String text, Resource page, Context context) {
      return replaceChanges(text, page, context, AcrossParagraphs::split);
    }

    private static String split(MatchResult change) {
      String inside = change.group(change.group(1) == null ? 3 : 2);
      if (!GAP.matcher(inside).find() || inside.contains("```") || inside.contains("~~~")) {
        return change.group();
      }
      if (change.group(1) == null) {
        return "{>>" + GAP.matcher(inside).replaceAll(" ") + "<<}";
      }
      String[] sides = inside.split("~>", 2);
      if (change.group(1).equals("~~")) {
        return sides.length < 2 ? change.group() : parts("--", sides[0]) + parts("++", sides[1]);
      }
      return inside.startsWith("\n") && !inside.isBlank()
          ? change.group()
          : parts(change.group(1), inside);
    }

    private static String parts(String signs, String inside) {
      String empty = "{" + signs + signs + "}";
      return ("{" + signs + GAP.matcher(inside).replaceAll(signs + "}$0{" + signs) + signs + "}")
          .replace(empty, "");
    }
  }

  private static String replaceChanges(
      String text, Resource page, Context context, Function<MatchResult, String> replacement) {
    return text.indexOf('{') >= 0 && context.site().isMarkdown(page.path())
        ? CHANGES
            .matcher(text)
            .replaceAll(change -> Matcher.quoteReplacement(replacement.apply(change)))
        : text;
  }

  /** Accepts or rejects every change before the text is read, in code too. */
  private record Decided(boolean accepted) implements RenderHook {
    @Override
    public String name() {
      return "critic";
    }

    @Override
    public String beforeConvert(String text, Resource page, Context context) {
      return replaceChanges(text, page, context, this::kept);
    }

    private String kept(MatchResult change) {
      if (change.group(1) == null) {
        return "";
      }
      String[] sides = change.group(2).split("~>", 2);
      return switch (change.group(1)) {
        case "++" -> accepted ? change.group(2) : "";
        case "--" -> accepted ? "" : change.group(2);
        case "==" -> change.group(2);
        default -> sides.length < 2 ? change.group() : sides[accepted ? 1 : 0];
      };
    }
  }
}
