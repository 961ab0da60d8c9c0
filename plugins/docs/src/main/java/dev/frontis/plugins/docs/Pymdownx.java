package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The syntaxes that only MkDocs projects expect. Elsewhere they would change ordinary text. */
final class Pymdownx {
  private Pymdownx() {}

  static List<SiteExtension> extensions(Icons.Sets icons) {
    return List.of(
        new MarkdownInHtml(),
        new RawBlocks(),
        new SlashBlocks(),
        new Abbreviations(),
        new Icons(icons),
        new Keys(),
        new DefinitionLists(false),
        new PythonMarkdown.TightHeadings(),
        new PythonMarkdown.InlineTags(),
        new PythonMarkdown.SpacedReferences(),
        new PythonMarkdown.SpacedLinks(),
        new MarkedCode(),
        new Critic(),
        new Wrapped(
            "mark", "mark", between("(?<![=\\w])==(?![\\s=])", "(?<![\\s=])==(?![=\\w])"), "=="),
        new Wrapped("caret", "ins", between("\\^\\^(?![\\s^])", "(?<![\\s^])\\^\\^"), "^^"),
        new Wrapped("caret", "sup", "(?<![\\[^])\\^((?:\\\\ |[^\\s^`\\]]){1,100}+)\\^(?!\\^)", "^"),
        new Wrapped("tilde", "sub", "(?<!~)~((?:\\\\ |[^\\s~`]){1,100}+)~(?!~)", "~"));
  }

  /**
   * Returns the pattern of a text between two marks, with no code in it. The search for the closer
   * ends at the next opener, so no part of a text is searched twice.
   */
  private static String between(String opener, String closer) {
    return opener + "((?:(?!" + closer + "|" + opener + ")[^`])++)" + closer;
  }

  /** Markdown between two marks, which become an element. */
  private static final class Wrapped extends Syntax implements InlineSyntax {
    private final String tag;

    Wrapped(String name, String tag, String pattern, String marker) {
      super(name, pattern, marker);
      this.tag = tag;
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      out.html("<" + tag + ">").inline(span.group(1).replace("\\ ", " ")).html("</" + tag + ">");
      return true;
    }
  }

  /** CriticMarkup's additions, deletions, highlights, comments and substitutions. */
  private static final class Critic extends Syntax implements InlineSyntax {
    Critic() {
      super(
          "critic",
          // The search for the closer ends at the next opener of the same kind.
          "(?s)\\{(\\+\\+|--|==|~~)((?:(?!\\1}|\\{\\1).)++)\\1}|\\{>>((?:(?!<<}|\\{>>).)++)<<}",
          "{++",
          "{--",
          "{==",
          "{~~",
          "{>>");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      String[] sides = span.group(2).split("~>", 2);
      switch (span.group(1)) {
        case "++" -> out.html("<ins>").inline(span.group(2)).html("</ins>");
        case "--" -> out.html("<del>").inline(span.group(2)).html("</del>");
        case "==" -> out.html("<mark>").inline(span.group(2)).html("</mark>");
        case "~~" ->
            out.html("<del>")
                .inline(sides[0])
                .html("</del><ins>")
                .inline(sides.length > 1 ? sides[1] : "")
                .html("</ins>");
        default ->
            out.html("<small class=\"critic comment\">").inline(span.group(3)).html("</small>");
      }
      return true;
    }
  }

  /** Keys, such as {@code ++ctrl+alt+del++}. */
  private static final class Keys extends Syntax implements InlineSyntax {
    private static final String KEY = "[\\w-]++|\"[^\"]++\"";

    private static final class Patterns {
      static final Pattern KEY = Pattern.compile(Keys.KEY);
    }

    Keys() {
      super("keys", "(?<![\\w+])\\+\\+((?:" + KEY + ")(?:\\+(?:" + KEY + ")){0,9})\\+\\+", "++");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      out.html("<span class=\"keys\">");
      for (Matcher key = Patterns.KEY.matcher(span.group(1)); key.find(); ) {
        out.html(key.start() > 0 ? "+<kbd>" : "<kbd>").text(label(key.group())).html("</kbd>");
      }
      out.html("</span>");
      return true;
    }

    private static String label(String key) {
      return key.startsWith("\"")
          ? key.substring(1, key.length() - 1)
          : Arrays.stream(key.replace("arrow-", "").split("-", -1))
              .filter(word -> !word.isEmpty())
              .map(Box::titleOf)
              .collect(Collectors.joining(" "));
    }
  }

  /** A code span that names its language, as in {@code `#!python range()`}. */
  private static final class MarkedCode extends Syntax implements InlineSyntax {
    MarkedCode() {
      super("code_options", "`(?:#!|:::)([\\w#+.-]++) ([^`]++)`(?!`)", "`#!", "`:::");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      out.html("<code class=\"language-")
          .text(span.group(1))
          .html("\">")
          .text(span.group(2).strip())
          .html("</code>");
      return true;
    }
  }
}
