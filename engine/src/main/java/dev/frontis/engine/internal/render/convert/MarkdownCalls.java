package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.extensions.Delegation;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Allowance;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.extend.OpenBlock;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.extend.Rule;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Calls a site's Markdown syntaxes and hooks for the conversion of one text. */
final class MarkdownCalls extends Calls {
  private record Found(Resource page, int line, MatchResult match, @Nullable OpenBlock block)
      implements Block {
    @Override
    public String group(int number) {
      return Objects.requireNonNullElse(match.group(number), "");
    }

    @Override
    public List<String> lines() {
      return block == null ? List.of(group(0)) : block.lines();
    }

    @Override
    public String body() {
      return block == null ? "" : block.body();
    }

    @Override
    public String paragraph() {
      return block == null ? "" : block.paragraph();
    }
  }

  private final MarkdownExtensions extensions;
  private final Delegation calls;
  private final Resource page;
  private final String source;
  private @Nullable Allowance allowance;
  private boolean called;

  MarkdownCalls(MarkdownExtensions extensions, Delegation calls, Resource page, String source) {
    super(extensions.additions);
    this.source = source;
    this.extensions = extensions;
    this.calls = calls;
    this.page = page;
  }

  /** Returns whether no syntax has run, so that the result depends on the text alone. */
  boolean isPure() {
    return !called;
  }

  @Override
  protected @Nullable MatchResult match(
      Rule rule, CharSequence text, int at, boolean whole, IntSupplier line) {
    try {
      Matcher matcher = rule.pattern().matcher(text).region(at, text.length());
      matcher.useTransparentBounds(true).useAnchoringBounds(false);
      return (whole ? matcher.matches() : matcher.lookingAt()) ? matcher : null;
    } catch (PatternSyntaxException | StackOverflowError e) {
      SiteExtension owner = (whole ? extensions.blocks : extensions.inlines).get(rule.number());
      throw calls.failure(owner, line.getAsInt(), e);
    }
  }

  @Override
  protected Function<String, OpenBlock.Line> extent(Rule rule, MatchResult first, int line) {
    called = true;
    BlockSyntax syntax = extensions.blocks.get(rule.number());
    Extent extent =
        calls.require(syntax, line, c -> syntax.extent(new Found(page, line, first, null)));
    return text ->
        OpenBlock.Line.valueOf(calls.require(syntax, line, c -> extent.next(text)).name());
  }

  @Override
  public List<Part> write(OpenBlock block) {
    BlockSyntax syntax = extensions.blocks.get(block.rule().number());
    MarkupParts out = new MarkupParts(block.line() + 1);
    Found found = new Found(page, block.line(), block.first(), block);
    calls.run(syntax, block.line(), c -> syntax.write(found, out, c));
    return allowance().count(out.parts(), block.line());
  }

  @Override
  protected @Nullable List<Part> write(Rule rule, MatchResult span, int line) {
    called = true;
    InlineSyntax syntax = extensions.inlines.get(rule.number());
    MarkupParts out = new MarkupParts(MarkupParts.NO_BLOCKS);
    Found found = new Found(page, line, span, null);
    return calls.require(syntax, line, c -> syntax.write(found, out, c))
        ? allowance().count(out.parts(), line)
        : null;
  }

  private Allowance allowance() {
    if (allowance == null) {
      allowance = new Allowance(source);
    }
    return allowance;
  }

  /** Returns marked HTML as the hooks leave it. */
  String hooked(String html, Options options) {
    return additions().marksAny() ? Marks.resolve(html, marked -> hooked(marked, options)) : html;
  }

  private String hooked(Marks.Marked marked, Options options) {
    // flexmark marks what only looks like a link, and writes it as text.
    if (marked.kind() != Marks.CODE && !HookedElement.isElement(marked)) {
      return marked.html();
    }
    HookedElement element =
        marked.kind() == Marks.CODE
            ? new HookedCode(marked, page, options, calls)
            : new HookedElement(marked, page);
    for (MarkdownHook hook : extensions.hooks(marked.kind())) {
      if (!element.isReplaced()) {
        calls.run(hook, marked.line(), c -> show(hook, marked.kind(), element, c));
      }
    }
    if (element instanceof CodeBlock code && code.text().length() > marked.code().length()) {
      allowance().include(code.text(), marked.line());
    }
    return element.html();
  }

  private static void show(MarkdownHook hook, char kind, Element element, Context context) {
    switch (kind) {
      case Marks.LINK -> hook.link(element, context);
      case Marks.IMAGE -> hook.image(element, context);
      case Marks.HEADING -> hook.heading(element, context);
      default -> hook.code((CodeBlock) element, context);
    }
  }
}
