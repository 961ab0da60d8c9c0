package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Origin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one conversion has learnt so far, and how much of its limits it has used. */
final class Context {
  /** Higher than the limit for Markdown, since each unclosed {@code <li>} or {@code <p>} nests. */
  static final int MAX_HTML_DEPTH = 500;

  private static final long FREE_LOOKAHEAD = 4_000_000;
  private static final int LOOKAHEAD_PER_CHARACTER = 32;

  /** A link definition; the marker holds the attribute list that follows it. */
  record Target(String url, @Nullable String title, Element marker) {}

  final Map<String, Target> links = new HashMap<>();
  final Map<String, Element> footnotes = new LinkedHashMap<>();
  final Map<String, Element> abbreviations = new HashMap<>();
  final Map<String, AttributeList> namedAttributes = new HashMap<>();

  /** Changed by {@code {::options}}. */
  Settings settings;

  /** An attribute list that waits for the block after it. */
  @Nullable AttributeList waiting;

  /** The line for errors: where the current top-level block starts. */
  int line = 1;

  /** Runs the added syntaxes, if there are any. */
  final @Nullable Calls calls;

  /** The places in each text at which no added span starts. */
  final IdentityHashMap<String, BitSet> tried = new IdentityHashMap<>();

  /** That of the innermost added block's Markdown that is being read. */
  Origin origin = Origin.TOP;

  private long lookahead;
  private int depth;
  private int htmlDepth;

  Context(Settings settings, int length, @Nullable Calls calls) {
    this.calls = calls;
    this.settings = settings;
    lookahead = FREE_LOOKAHEAD + (long) LOOKAHEAD_PER_CHARACTER * length;
  }

  /**
   * Counts characters that were read in vain. kramdown's rules try a construct and go back if it
   * does not close, so this budget is what keeps time linear.
   */
  void waste(int characters) {
    lookahead -= characters;
    if (lookahead < 0) {
      throw new LimitException(
          line,
          "Markdown has too many brackets, tags, fences or emphasis marks that are never closed",
          "close them, escape them with a backslash, or put this text in a code block");
    }
  }

  /** As {@link String#indexOf(String, int)}, counting a search that fails. */
  int find(String text, String wanted, int from) {
    int found = text.indexOf(wanted, from);
    if (found < 0) {
      waste(Math.max(0, text.length() - from));
    }
    return found;
  }

  /** Whether hooks want elements of a kind. */
  boolean marks(char kind) {
    return calls != null && calls.marks(kind);
  }

  boolean mayOpenInline(char c) {
    return calls != null && calls.additions().mayOpenInline(c);
  }

  void enter() {
    if (++depth > Limits.MAX_DEPTH) {
      throw Limits.tooDeep(line);
    }
  }

  void leave() {
    depth--;
  }

  void enterHtml() {
    if (++htmlDepth > MAX_HTML_DEPTH) {
      throw new LimitException(
          line,
          "HTML in Markdown is nested more than " + MAX_HTML_DEPTH + " levels deep",
          "give each element its end tag, also where HTML lets you leave it out");
    }
  }

  void leaveHtml() {
    htmlDepth--;
  }
}
