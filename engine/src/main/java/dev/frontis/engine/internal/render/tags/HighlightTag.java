package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Highlighting;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import dev.frontis.markdown.internal.highlight.Fences;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code highlight LANGUAGE [linenos] [mark_lines="1 2"]}. */
record HighlightTag(TagSite site) implements Tag {
  @Override
  public Node parse(TagSource source) {
    String markup = source.markup();
    String language = markup.substring(0, Interpolated.end(markup));
    if (language.isEmpty() || language.contains("{")) {
      throw new LiquidException(
          "\"highlight\" needs the name of a language",
          "write {% highlight java %}, or \"text\" for none");
    }
    String options = markup.substring(language.length());
    boolean numbered = options.contains("linenos");
    Set<Integer> marked = marked(options);
    boolean plain = List.of("none", "false").contains(site.settings().config().text("highlighter"));
    Node body = source.body();
    return (context, out) -> {
      StringBuilder code = new StringBuilder();
      body.render(context, code);
      Resource page = context.attachment(Resource.class);
      Highlighting colours = new Highlighting(site.extensions(), problem -> problem, () -> page);
      String figure =
          plain
              ? Fences.figure(
                  code.toString(), language, false, Set.of(), text -> Escapes.html(text.strip()))
              : Fences.figure(
                  code.toString(),
                  language,
                  numbered,
                  marked,
                  text -> colours.spans(text, language));
      String path = page.path();
      boolean markdown = site.markdown().extensions().contains(Names.extension(path));
      out.append(markdown ? "\n" + site.markdown().shield(figure) + "\n" : figure);
    };
  }

  private static Set<Integer> marked(String options) {
    Set<Integer> lines = new HashSet<>();
    int at = options.indexOf("mark_lines=");
    if (at >= 0) {
      for (String word :
          options.substring(at + "mark_lines=".length()).strip().split("[\" ]", -1)) {
        Integer line = Loose.whole(word);
        if (line != null) {
          lines.add(line);
        }
      }
    }
    return lines;
  }
}
