package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Highlighter;
import dev.frontis.api.site.Resource;
import dev.frontis.markdown.internal.highlight.Languages;
import dev.frontis.markdown.internal.highlight.Spans;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Asks a site's highlighters, on behalf of one place in a page. */
public record Highlighting(
    Extensions extensions, UnaryOperator<Diagnostic> place, @Nullable Supplier<Resource> page) {
  /** The lexers of the Markdown module, which colour a block as it is converted. */
  public static final class Lexers implements Highlighter {
    @Override
    public String name() {
      return "rouge";
    }

    @Override
    public Optional<String> highlight(String code, String language, Context context) {
      return Optional.ofNullable(Languages.hasLexer(language) ? Spans.of(code, language) : null);
    }
  }

  /** Returns the code as HTML; only escaped, if no highlighter answers. */
  public String spans(String code, String language) {
    String spans = unlessLexed(code, language);
    return spans != null ? spans : Spans.of(code, language);
  }

  /** Returns null where the answer is that of the lexers, which the caller may already have. */
  public @Nullable String unlessLexed(String code, String language) {
    String name = Languages.name(language);
    List<Highlighter> all = name.isEmpty() ? List.of() : extensions.all(Highlighter.class);
    for (Highlighter it : all) {
      if (it instanceof Lexers
          && (it.equals(all.get(all.size() - 1)) || Languages.hasLexer(name))) {
        return null;
      }
      Optional<String> spans =
          extensions.require(it, place, page, c -> it.highlight(code, name, c));
      if (spans.isPresent()) {
        return Spans.closedAtLineEnds(spans.get());
      }
    }
    // If there is a lexer, a plugin has taken the place of the lexers and left this code plain.
    return Languages.hasLexer(name) ? Spans.of(code, "") : null;
  }
}
