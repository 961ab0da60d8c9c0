package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Abbreviations, defined as {@code *[HTML]: Hypertext Markup Language}. A definition holds for the
 * whole page, so it leaves an inert element behind, and the words are marked afterwards.
 */
final class Abbreviations extends Syntax implements BlockSyntax, HtmlHook {
  private static final String LEFT = "<template data-abbr=\"";

  /** A long meaning and a short term would let a small text make a huge page. */
  private static final int MOST_ADDED = 10_000_000;

  /** The meanings that hold on every page, by their terms. */
  private final Map<String, Object> shared;

  Abbreviations() {
    this(Map.of());
  }

  Abbreviations(Map<String, Object> shared) {
    super("abbreviations", "\\*\\[\\s*+([^\\]]{1,100}+)] ?:\\s*+(.*+)", "*[");
    this.shared = shared;
  }

  @Override
  public Extent extent(Span opening) {
    boolean waits = opening.group(2).isEmpty();
    return line ->
        waits && !line.isBlank() && !line.startsWith("*[")
            ? Extent.Line.CLOSING
            : Extent.Line.OUTSIDE;
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    // The meaning may stand in the next line.
    String meaning = block.lines().size() > 1 ? block.lines().get(1).strip() : block.group(2);
    out.html(LEFT)
        .text(block.group(1).strip())
        .html("\" title=\"")
        .text(meaning)
        .html("\"></template>");
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    String source = html.toString();
    if (shared.isEmpty() && !source.contains(LEFT)) {
      return;
    }
    Glossary glossary = new Glossary();
    shared.forEach((term, meaning) -> define(glossary, term, Loose.orEmpty(meaning)));
    BitSet skipped = new BitSet();
    for (HtmlElement element : html.elements()) {
      String term = element.attribute("data-abbr");
      if (term != null && element.tag().equals("template")) {
        String meaning = Objects.requireNonNullElse(element.attribute("title"), "");
        define(glossary, term, meaning);
        int end = element.end();
        html.replace(element.start(), source.startsWith("\n", end) ? end + 1 : end, "");
      } else if (!skipped.get(element.start()) && holdsNoProse(element)) {
        skipped.set(element.start(), element.end());
      }
    }
    long added = 0;
    for (HtmlNode text : html.texts()) {
      added += skipped.get(text.start()) ? 0 : mark(text, glossary, html, MOST_ADDED - added);
    }
  }

  /** Empty quotes take a meaning back. */
  private static void define(Glossary glossary, String term, String meaning) {
    boolean none = List.of("", "''", "\"\"").contains(meaning);
    glossary.define(Escapes.html(term), none ? null : Escapes.html(meaning));
  }

  private static boolean holdsNoProse(HtmlElement element) {
    return List.of("code", "pre", "svg", "abbr").contains(element.tag())
        || "math".equals(element.attribute("data-docs"));
  }

  /** Marks the terms in a run of text, and returns how many characters their meanings add. */
  private static long mark(HtmlNode node, Glossary glossary, Html html, long most) {
    String text = node.toString();
    long added = 0;
    for (int at = 0; at < text.length(); ) {
      boolean inEntity = at > 0 && text.charAt(at - 1) == '&';
      Glossary.Found term = inEntity ? null : glossary.at(text, at);
      if (term == null) {
        at++;
        continue;
      }
      added += term.meaning().length();
      if (added > most) {
        throw new DiagnosticException(
            Diagnostic.error("abbreviations add more than 10 million characters to this page")
                .withHint("shorten the meanings that are used most, or split the page"));
      }
      String marked =
          "<abbr title=\"" + term.meaning() + "\">" + text.substring(at, term.end()) + "</abbr>";
      html.replace(node.start() + at, node.start() + term.end(), marked);
      at = term.end();
    }
    return added;
  }
}
