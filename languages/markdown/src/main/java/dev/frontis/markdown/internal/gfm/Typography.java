package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Tags;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Curly quotes, dashes and ellipses, for a text that comes in pieces. */
final class Typography {
  private static final String VERBATIM = " pre code kbd samp script style math textarea ";

  /** The last character that the reader sees, which tells an opening quote from a closing one. */
  private char previous = ' ';

  private int verbatimDepth;

  /** Null for every sign but angle quotes, each in its English form. */
  private final @Nullable Smarty options;

  Typography(@Nullable Smarty options) {
    this.options = options;
  }

  /** Converts the text between the tags of some HTML, and escapes nothing. */
  static String ofHtml(String html) {
    char[] text = html.toCharArray();
    Output out = new Output(text.length);
    Typography typography = new Typography(null);
    Tags tags = new Tags();
    int from = 0;
    for (int at = 0; at < text.length; at++) {
      int after = text[at] == '<' ? tags.end(text, at, text.length) : -1;
      if (after > 0) {
        typography.write(out, text, from, at, text.length, false);
        typography.passTag(text, at, after);
        out.raw(text, at, after);
        from = after;
        at = after - 1;
      }
    }
    typography.write(out, text, from, text.length, text.length, false);
    return out.toString();
  }

  /** Notes a character that was written some other way. */
  void pass(char c) {
    previous = c;
  }

  /** Notes raw HTML, which may open or close an element whose text must stay as typed. */
  void passTag(char[] text, int start, int end) {
    boolean closing = text[start + 1] == '/';
    int name = start + (closing ? 2 : 1);
    String element = new String(text, name, Tags.nameEnd(text, name, end) - name);
    if (VERBATIM.contains(" " + element.toLowerCase(Locale.ROOT) + " ") && text[end - 2] != '/') {
      verbatimDepth = Math.max(0, verbatimDepth + (closing ? -1 : 1));
    } else if (!closing && " p li td th div br ".contains(" " + element + " ")) {
      previous = ' ';
    }
  }

  /** Writes a range; the characters after it, up to {@code limit}, are context. */
  void write(Output out, char[] text, int start, int end, int limit, boolean escape) {
    for (int at = start; at < end; at++) {
      char c = text[at];
      if (verbatimDepth == 0) {
        if ((c == '"' || c == '\'') && (options == null || options.quotes())) {
          c = quote(text, at, limit);
        } else if (c == '-'
            && Chars.startsWith(text, at, end, "--")
            && (options == null || options.dashes())) {
          boolean three = Chars.startsWith(text, at, end, "---");
          c = three ? '—' : '–';
          at += three ? 2 : 1;
        } else if (c == '.'
            && Chars.startsWith(text, at, end, "...")
            && (options == null || options.ellipses())) {
          c = '…';
          at += 2;
        } else if ((c == '<' || c == '>')
            && at + 1 < end
            && text[at + 1] == c
            && options != null
            && options.angles()) {
          c = c == '<' ? '«' : '»';
          at++;
        }
      }
      String substitute = options == null || c == text[at] ? null : options.substitutes().get(c);
      if (substitute != null) {
        out.text(substitute);
      } else if (escape) {
        out.text(c);
      } else {
        out.raw(c);
      }
      previous = c;
    }
  }

  private char quote(char[] text, int at, int limit) {
    char next = at + 1 < limit ? text[at + 1] : ' ';
    boolean opens =
        !Chars.isWhitespace(next)
            && (Chars.isWhitespace(previous)
                || "([{“‘".indexOf(previous) >= 0
                || ("-–—/".indexOf(previous) >= 0 && Character.isLetterOrDigit(next)));
    if (text[at] == '"') {
      return opens ? '“' : '”';
    }
    boolean decade =
        at + 3 < limit && Chars.isDigit(next) && Chars.isDigit(text[at + 2]) && text[at + 3] == 's';
    return opens && !decade ? '‘' : '’';
  }
}
