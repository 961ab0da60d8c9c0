package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.python.PythonRules;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the content of one block into a tree. It stands in for flexmark's inline parser, which runs
 * a regular expression for most constructs and takes quadratic time on some.
 *
 * <p>Each method that reads a construct takes the index of its sign and returns where to go on.
 */
public final class InlineReader {
  private final Scope scope;
  private final int depth;
  private final InlineSyntax syntax;
  private final @Nullable PythonRules python;
  private final Map<String, String> footnotes;
  private final Content content;
  private final char[] text;
  private final int end;
  private final Inline root;
  private final Delimiters delimiters = new Delimiters();
  private final Backticks backticks = new Backticks();
  private final Tags tags = new Tags();
  private final Brackets brackets;

  /** Where the text that is in no node yet starts. */
  private int pending;

  private boolean pendingNeedsEscape;

  private InlineReader(Content content, Scope scope, int depth) {
    this.scope = scope;
    this.depth = depth;
    this.syntax = scope.syntax();
    this.python = syntax.python;
    this.footnotes = scope.footnotes();
    this.content = content;
    this.text = content.text;
    this.end = content.end;
    this.pending = content.start;
    this.root = new Inline(Inline.Kind.ROOT, content.start, end);
    this.brackets = new Brackets(scope.definitions(), !footnotes.isEmpty());
  }

  /** Returns the root of the tree. */
  public static Inline read(Content content, Scope scope) {
    return new InlineReader(content, scope, 0).readAll();
  }

  /** Whether the content is text that needs no escaping, so that no tree is needed. */
  public static boolean isPlain(Content content, InlineSyntax syntax) {
    return skipText(content.text, content.start, content.end, syntax) == content.end;
  }

  private Inline readAll() {
    int at = skipText(text, pending, end, syntax);
    while (at < end) {
      at = skipText(text, construct(at), end, syntax);
    }
    flush(end);
    emphasize(content.start);
    return root;
  }

  private void emphasize(int from) {
    if (python != null && python.spacedEmphasis) {
      delimiters.resolveSpaced(from, text);
    } else {
      delimiters.resolve(from);
    }
  }

  private static int skipText(char[] text, int from, int end, InlineSyntax syntax) {
    boolean[] special = syntax.special;
    for (int at = from; at < end; at++) {
      char c = text[at];
      // A full stop matters only after "www".
      if (special[c & 127]
          && c < 128
          && (c != '.' || syntax.everyStop || (at > 0 && (text[at - 1] | 32) == 'w'))) {
        return at;
      }
    }
    return end;
  }

  private int construct(int at) {
    Calls calls = scope.calls();
    if (calls != null && calls.additions().mayOpenInline(text[at])) {
      int after = added(calls, at);
      if (after > 0 || !syntax.builtIn[text[at]]) {
        return after > 0 ? after : at + 1;
      }
    }
    return switch (text[at]) {
      case '\n' -> lineEnd(at);
      case '\\' -> backslash(at);
      case '`' -> code(at);
      case '*', '_', '~' -> run(at);
      case '[' -> openBracket(at);
      case ']' -> closeBracket(at);
      case '<' -> angle(at);
      case '&' -> ampersand(at);
      case '{' -> brace(at);
      case ':', '.', '@' -> address(at);
      default -> toEscape(at);
    };
  }

  /** Returns the index after a span of an added syntax, or -1 if none starts here. */
  private int added(Calls calls, int at) {
    CharBuffer whole = CharBuffer.wrap(text, content.start, end - content.start);
    Calls.Written written =
        calls.inline(whole, at - content.start, () -> scope.lines().at(content, at));
    if (written == null) {
      return -1;
    }
    if (depth >= Limits.MAX_DEPTH) {
      throw Limits.tooDeep(content.lineAt(at));
    }
    Inline node = new Inline(Inline.Kind.ADDED, at, content.start + written.end());
    node.pieces = new ArrayList<>();
    for (Part part : written.parts()) {
      Content inside = content.instead(part.kind() == Part.Kind.INLINE ? part.text() : "", at);
      node.pieces.add(
          new Inline.Piece(part, inside, new InlineReader(inside, scope, depth + 1).readAll()));
    }
    return add(node, at, node.end);
  }

  private int toEscape(int at) {
    pendingNeedsEscape = true;
    return at + 1;
  }

  private void flush(int upTo) {
    if (upTo > pending) {
      Inline.Kind kind = pendingNeedsEscape ? Inline.Kind.TEXT : Inline.Kind.PLAIN;
      root.appendChild(new Inline(kind, pending, upTo));
    }
    pending = upTo;
    pendingNeedsEscape = false;
  }

  /** Adds a node for the source from {@code start} to {@code after}. */
  private int add(Inline node, int start, int after) {
    flush(start);
    root.appendChild(node);
    pending = after;
    return after;
  }

  private int add(Inline.Kind kind, int start, int after, String value) {
    Inline node = new Inline(kind, start, after);
    node.value = value;
    return add(node, start, after);
  }

  private int lineEnd(int at) {
    int spaces = at;
    while (spaces > pending && text[spaces - 1] == ' ') {
      spaces--;
    }
    if (at - spaces >= 2 || syntax.hardWrap) {
      return add(Inline.Kind.BREAK, spaces, at + 1, "");
    }
    if (spaces < at) {
      flush(spaces);
      pending = at;
    }
    return at + 1;
  }

  private int backslash(int at) {
    if (at + 1 < end && text[at + 1] == '\n') {
      return add(Inline.Kind.BREAK, at, at + 2, "");
    }
    return Escapes.isEscape(text, at, end) && (python == null || escapes(python, at))
        ? add(Inline.Kind.LITERAL, at, at + 2, String.valueOf(text[at + 1]))
        : at + 1;
  }

  /**
   * Python-Markdown leaves the backslash before most signs, as in {@code C:\$Recycle.Bin}. Before
   * those that authors escape for GitHub it is still dropped, unless it is in a path.
   */
  private boolean escapes(PythonRules rules, int at) {
    char sign = text[at + 1];
    boolean inPath =
        at > content.start && (Chars.isLetterOrDigit(text[at - 1]) || text[at - 1] == ':');
    return rules.escapes(sign) || sign == '<' || (!inPath && (sign == '~' || sign == '$'));
  }

  private int code(int at) {
    int start = Chars.skipRun(text, at, end, '`');
    int close = backticks.closer(text, start, end, start - at);
    if (close < 0) {
      return start;
    }
    boolean padded =
        (text[start] == ' ' || text[start] == '\n')
            && (text[close - 1] == ' ' || text[close - 1] == '\n')
            && Chars.skipSpace(text, start, close) < close;
    int first = python == null ? close : Chars.skipSpace(text, start, close);
    if (first < close) {
      Inline trimmed = new Inline(Inline.Kind.CODE, first, Chars.trimEnd(text, first, close));
      return add(trimmed, at, close + start - at);
    }
    int pad = padded ? 1 : 0;
    return add(new Inline(Inline.Kind.CODE, start + pad, close - pad), at, close + start - at);
  }

  private int run(int at) {
    int after = Chars.skipRun(text, at, end, text[at]);
    int roles =
        python == null
            ? Delimiters.roles(content, at, after, syntax.gfm)
            : Delimiters.roles(content, at, after, python);
    if (roles == 0) {
      return after;
    }
    Inline node = new Inline(Inline.Kind.PLAIN, at, after);
    delimiters.add(node, text[at], roles);
    return add(node, at, after);
  }

  private int openBracket(int at) {
    int after = footnotes.isEmpty() ? -1 : Links.footnoteEnd(text, at, end, python != null);
    if (after > 0) {
      String label = footnotes.get(Links.normalize(text, at + 2, after - 1));
      if (label != null) {
        return add(Inline.Kind.FOOTNOTE, at, after, label);
      }
    }
    int start = at > pending && text[at - 1] == '!' ? at - 1 : at;
    Inline node = new Inline(Inline.Kind.PLAIN, start, at + 1);
    brackets.open(node);
    return add(node, start, at + 1);
  }

  private int closeBracket(int at) {
    Inline link = brackets.close(text, at, end);
    if (link == null) {
      return at + 1;
    }
    flush(at);
    link.replaceOpener();
    emphasize(link.start);
    pending = link.end;
    return link.end;
  }

  private int angle(int at) {
    if (python != null && python.angledQuotes && Chars.startsWith(text, at, end, "<<")) {
      return toEscape(at + 1);
    }
    Inline link = Autolinks.bracketed(text, at, end);
    if (link != null) {
      return add(link, at, link.end + 1);
    }
    int after = tags.end(text, at, end);
    after = after < 0 && python != null ? Tags.sloppyElementEnd(text, at, end) : after;
    return after > 0 ? add(Inline.Kind.HTML, at, after, "") : toEscape(at);
  }

  private int ampersand(int at) {
    int after = Escapes.referenceEnd(text, at, end);
    return after > 0
        ? add(Inline.Kind.LITERAL, at, after, Escapes.reference(text, at, after))
        : toEscape(at);
  }

  private int brace(int at) {
    if (python != null) {
      PythonAttributes list =
          at == pending && endsElement(at) ? PythonAttributes.at(text, at, end) : null;
      // Mere words in braces are text, unless they follow a link or an image.
      return list == null || (list.prose() && text[at - 1] != ')')
          ? at + 1
          : add(Inline.Kind.ATTRIBUTES, at, list.end(), "");
    }
    if (at != pending || at == content.start || "*_~`)]>".indexOf(text[at - 1]) < 0) {
      return at + 1;
    }
    int after = new Attributes().read(text, at, end);
    return after > 0 ? add(Inline.Kind.ATTRIBUTES, at, after, "") : at + 1;
  }

  private boolean endsElement(int at) {
    return root.getLastChild() instanceof Inline last
        && (last.kind == Inline.Kind.ADDED || "*_`)]>".indexOf(text[at - 1]) >= 0);
  }

  private int address(int at) {
    Inline link = Autolinks.bare(content, pending, at, brackets.isOpen(), python != null);
    return link == null ? at + 1 : add(link, link.start, link.end);
  }
}
