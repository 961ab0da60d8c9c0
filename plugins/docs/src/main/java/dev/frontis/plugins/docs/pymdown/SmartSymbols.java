package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;
import java.util.regex.Matcher;

/** Symbols for what a keyboard lacks: (tm), (c), (r), c/o, +/-, =/=, arrows, 1/4 and 1st. */
final class SmartSymbols {
  /** Each is an option, what is written, and the symbol. */
  private static final String[][] SIGNS = {
    {"trademark", "(tm)", "™"},
    {"copyright", "(c)", "©"},
    {"registered", "(r)", "®"},
    {"plusminus", "+/-", "±"},
    {"notequal", "=/=", "≠"},
    {"arrows", "<-->", "↔"},
    {"arrows", "-->", "→"},
    {"arrows", "<--", "←"}
  };

  private static final String FRACTIONS =
      "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8";
  private static final String FRACTION_SIGNS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

  private SmartSymbols() {}

  static List<SiteExtension> extensions(Options options) {
    return List.of(new Signs(options), new Numbers(options));
  }

  private static final class Signs extends Syntax implements InlineSyntax {
    private final Options options;

    Signs(Options options) {
      super(
          "smartsymbols",
          "\\((?:tm|c|r)\\)|\\+/-|=/=|<-->|(?<!-)-->|<--(?!-)",
          "(tm)",
          "(c)",
          "(r)",
          "+/-",
          "=/=",
          "-->",
          "<--");
      this.options = options;
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      for (String[] sign : SIGNS) {
        if (sign[1].equals(span.group(0)) && options.flag(sign[0], true)) {
          out.text(sign[2]);
          return true;
        }
      }
      return false;
    }
  }

  private static final class Numbers extends ProseHook {
    private static final String WORD = "[\\p{L}\\p{N}_]";

    private final Options options;

    /** The pattern first looks for a digit or a "c", which most characters are not. */
    Numbers(Options options) {
      super(
          "smartsymbols",
          "(?=[\\dc])(?:(?<![\\d/])("
              + FRACTIONS.replace(' ', '|')
              + ")(?!/?\\d)|(?<!"
              + WORD
              + ")(?:c/o|(0(?!\\d)|[1-9]\\d*+)((?<=1[123]|[04-9])th|(?<=1)st|(?<=2)nd|(?<=3)rd))(?!"
              + WORD
              + "))",
          true);
      this.options = options;
    }

    /**
     * Each match has "c/", or a digit before a slash or the first letter of an ordinal's ending.
     */
    @Override
    boolean mayMatch(String html, int start, int end) {
      char before = 0;
      for (int at = start; at < end; at++) {
        char c = html.charAt(at);
        boolean afterDigit = before >= '0' && before <= '9';
        if ((afterDigit && "/tsnr".indexOf(c) >= 0) || (c == '/' && before == 'c')) {
          return true;
        }
        before = c;
      }
      return false;
    }

    @Override
    String replacement(Matcher match) {
      if (match.group(1) != null && options.flag("fractions", true)) {
        return String.valueOf(FRACTION_SIGNS.charAt(FRACTIONS.indexOf(match.group(1)) / 4));
      }
      if (match.group(2) != null && options.flag("ordinal_numbers", true)) {
        return match.group(2) + "<sup>" + match.group(3) + "</sup>";
      }
      return match.group().equals("c/o") && options.flag("care_of", true) ? "℅" : match.group();
    }
  }
}
