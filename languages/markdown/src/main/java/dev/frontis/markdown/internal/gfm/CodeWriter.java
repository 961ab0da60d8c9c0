package dev.frontis.markdown.internal.gfm;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.util.ast.Block;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Html;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.block.Lines;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.highlight.Fences;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Escapes;

/** Writes blocks of code. */
public record CodeWriter(Options options) {
  void fenced(Output out, char[] source, FencedCodeBlock block, int line) {
    int start = block.getInfo().getStartOffset();
    int end = block.getInfo().getEndOffset();
    int list = options.grammar() == Grammar.GFM ? Attributes.trailing(source, start, end) : -1;
    int tag = out.length();
    write(out, source, block, Escapes.resolve(source, start, end), line);
    if (list >= 0) {
      Attributes attributes = new Attributes();
      attributes.read(source, list, end);
      out.addAttributes(tag, attributes);
    }
  }

  /** Returns the first word of an info string. */
  public static String language(String info) {
    int end = 0;
    while (end < info.length() && !Chars.isWhitespace(info.charAt(end))) {
      end++;
    }
    return info.substring(0, end);
  }

  /** With a {@code line} above 0, the block is marked for hooks. */
  void write(Output out, char[] source, Block block, String info, int line) {
    write(out, Lines.literal(source, block.getContentLines()), info, line);
  }

  /** With {@code codehilite}, a first line such as {@code :::java} or {@code #!sh} is the info. */
  void indented(Output out, char[] source, Block block, int line) {
    String code = Lines.literal(source, block.getContentLines());
    boolean colons = code.startsWith("::");
    if (!options.listed().containsKey("codehilite") || !(colons || code.startsWith("#!"))) {
      write(out, code, "", line);
      return;
    }
    int next = code.indexOf('\n') + 1;
    int start = colons ? Chars.skipRun(code.toCharArray(), 0, next, ':') : 2;
    String info = code.substring(start, next).strip();
    int slash = language(info).lastIndexOf('/');
    if (slash >= 0) {
      // A line with a path is part of the script.
      write(out, code, info.substring(Math.max(slash, info.lastIndexOf(' ')) + 1), line);
    } else {
      write(out, code.substring(next), colons ? info : info + " linenums=\"1\"", line);
    }
  }

  private void write(Output out, String code, String info, int line) {
    String language = language(info);
    out.raw(line > 0 ? Marks.OPEN : "").raw(html(code, language));
    out.raw(line > 0 ? Marks.closeCode(line, info, language, code) : "").raw('\n');
  }

  /** Returns a block of code, with no line end after it. */
  public String html(String code, String language) {
    if (language.isEmpty()) {
      return "<pre><code>" + Html.escape(code) + "</code></pre>";
    }
    return options.highlighting()
        ? Fences.of(code, language, options.lineNumbers())
        : "<pre><code class=\"language-"
            + Html.escape(language)
            + "\">"
            + Html.escape(code)
            + "</code></pre>";
  }
}
