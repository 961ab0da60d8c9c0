package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Highlighter;
import dev.frontis.engine.internal.extensions.Delegation;
import dev.frontis.engine.internal.extensions.Highlighting;
import dev.frontis.markdown.internal.extend.Additions;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.extend.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The Markdown syntaxes and hooks of one build, and what the readers must know of them. */
final class MarkdownExtensions {
  /** The methods of a hook, in the order of {@link #KINDS}. */
  private static final List<String> METHODS = List.of("link", "image", "heading", "code");

  private static final char[] KINDS = {Marks.LINK, Marks.IMAGE, Marks.HEADING, Marks.CODE};

  final List<BlockSyntax> blocks;
  final List<InlineSyntax> inlines;
  final Additions additions;
  private final Map<Character, List<MarkdownHook>> hooks = new HashMap<>();

  MarkdownExtensions(Delegation calls) {
    blocks = calls.all(BlockSyntax.class);
    inlines = calls.all(InlineSyntax.class);
    List<Rule> blockRules = new ArrayList<>();
    for (BlockSyntax syntax : blocks) {
      blockRules.add(
          calls.require(
              syntax,
              0,
              c ->
                  rule(
                      blockRules.size(),
                      syntax.markers(),
                      syntax.pattern(),
                      syntax.takesParagraph())));
    }
    List<Rule> inlineRules = new ArrayList<>();
    for (InlineSyntax syntax : inlines) {
      inlineRules.add(
          calls.require(
              syntax, 0, c -> rule(inlineRules.size(), syntax.markers(), syntax.pattern(), false)));
    }
    // Other highlighters than the lexers work on the converted text, so they never make it stale.
    boolean highlighters = false;
    for (Highlighter highlighter : calls.all(Highlighter.class)) {
      highlighters |= !(highlighter instanceof Highlighting.Lexers);
    }
    StringBuilder marked = new StringBuilder();
    for (int i = 0; i < KINDS.length; i++) {
      List<MarkdownHook> wanting = new ArrayList<>();
      for (MarkdownHook hook : calls.all(MarkdownHook.class)) {
        if (overrides(
            hook, METHODS.get(i), KINDS[i] == Marks.CODE ? CodeBlock.class : Element.class)) {
          wanting.add(hook);
        }
      }
      if (!wanting.isEmpty() || (KINDS[i] == Marks.CODE && highlighters)) {
        hooks.put(KINDS[i], wanting);
        marked.append(KINDS[i]);
      }
    }
    if (!hooks(Marks.CODE).isEmpty()) {
      marked.append(Marks.INFO);
    }
    additions = new Additions(blockRules, inlineRules, marked.toString());
  }

  private static Rule rule(
      int number, List<String> markers, String pattern, boolean takesParagraph) {
    for (String marker : markers) {
      char first = marker.isEmpty() ? ' ' : marker.charAt(0);
      if (first <= ' ' || first > '~' || Character.isLetterOrDigit(first)) {
        throw new IllegalArgumentException(
            "the marker \"" + marker + "\" does not open with an ASCII punctuation mark");
      }
    }
    return new Rule(
        number, markers, Objects.requireNonNull(pattern, "the pattern is null"), takesParagraph);
  }

  private static boolean overrides(MarkdownHook hook, String method, Class<?> element) {
    try {
      return hook.getClass().getMethod(method, element, Context.class).getDeclaringClass()
          != MarkdownHook.class;
    } catch (NoSuchMethodException | LinkageError e) {
      return true; // Calling it will say what is wrong.
    }
  }

  boolean isEmpty() {
    return blocks.isEmpty() && inlines.isEmpty() && hooks.isEmpty();
  }

  List<MarkdownHook> hooks(char kind) {
    return hooks.getOrDefault(kind, List.of());
  }
}
