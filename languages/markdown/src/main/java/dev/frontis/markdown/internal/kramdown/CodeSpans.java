package dev.frontis.markdown.internal.kramdown;

/** Finds and reads spans of code between backticks. */
final class CodeSpans {
  private CodeSpans() {}

  /** The index after the code span whose backticks start here, or -1. */
  static int end(Context context, String text, int start) {
    int open = Chars.skipRun(text, start, '`');
    if (open == start + 1
        && (start == 0 || Chars.isSpace(text.charAt(start - 1)))
        && Chars.isSpace(Chars.at(text, open))) {
      return -1;
    }
    int close = context.find(text, text.substring(start, open), open);
    return close < 0 ? -1 : close + open - start;
  }

  static void read(SpanReader in) {
    String text = in.text;
    int start = in.position;
    int ticks = Chars.skipRun(text, start, '`') - start;
    int end = end(in.context, text, start);
    if (end < 0) {
      in.takeText(ticks);
      return;
    }
    int from = start + ticks;
    int to = end - ticks;
    if (ticks > 1) {
      from += text.charAt(from) == ' ' ? 1 : 0;
      to -= from < to && text.charAt(to - 1) == ' ' ? 1 : 0;
    }
    in.add(Element.withText(Kind.CODE, text.substring(from, to)), end);
  }
}
