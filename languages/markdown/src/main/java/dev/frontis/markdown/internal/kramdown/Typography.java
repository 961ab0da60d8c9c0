package dev.frontis.markdown.internal.kramdown;

/** Reads quotes, dashes, ellipses, guillemets and entities. */
final class Typography {
  static final int NO_BREAK_SPACE = 0xA0;

  private static final String PUNCTUATION = "!\"#$%'()*+,-./:;<=>?@[\\]^_`{|}~";

  private Typography() {}

  static boolean read(SpanReader in) {
    char c = in.at(in.position);
    boolean smart = in.context.settings.typography;
    if (smart && (Chars.isQuote(c) || (c != '\\' && Chars.isQuote(in.at(in.position + 1))))) {
      readQuote(in);
      return true;
    }
    return c == '&' ? readEntity(in) : smart && !in.context.settings.plainSymbols && readSymbol(in);
  }

  /** Reads from a quote, or from the character before one if that is plain text. */
  private static void readQuote(SpanReader in) {
    int start = in.position;
    char first = in.at(start);
    boolean startsWithQuote = Chars.isQuote(first);
    if (startsWithQuote && isBeforeEmphasis(in, start + 1)) {
      addQuote(in, true);
      return;
    }
    if (startsWithQuote && isBeforeClosingPunctuation(in, start + 1)) {
      addQuote(in, false);
      return;
    }
    boolean afterSpace = Chars.isSpace(first);
    if (!startsWithQuote) {
      in.takeText(1);
    }
    int at = in.position;
    char quote = in.at(at);
    char next = in.at(at + 1);
    boolean free = startsWithQuote || afterSpace;
    if (free && Chars.isQuote(next) && next != quote && Chars.isAsciiWord(in.at(at + 2))) {
      addQuote(in, true);
      addQuote(in, true);
    } else if (free && quote == '\'' && isDecade(in, at + 1)) {
      addQuote(in, false);
    } else if (!startsWithQuote) {
      boolean opener = " \t\r\n[{(-".indexOf(first) >= 0;
      addQuote(in, opener);
    } else if (Chars.isQuote(next)) {
      in.takeText(1);
      addQuote(in, false);
    } else {
      boolean possessive = next == 's' && !Chars.isWord(in.at(at + 2));
      addQuote(in, !(next == Chars.NONE || Chars.isSpace(next) || possessive));
    }
  }

  private static boolean isBeforeEmphasis(SpanReader in, int index) {
    char after = in.at(index + 1);
    return (in.at(index) == '*' || in.at(index) == '_')
        && after != Chars.NONE
        && !Chars.isSpace(after);
  }

  private static boolean isBeforeClosingPunctuation(SpanReader in, int index) {
    return PUNCTUATION.indexOf(in.at(index)) >= 0
        && !in.text.startsWith("..", index + 1)
        && Chars.isWord(in.at(index)) == Chars.isWord(in.at(index + 1));
  }

  private static boolean isDecade(SpanReader in, int index) {
    return Chars.isDigit(in.at(index))
        && Chars.isDigit(in.at(index + 1))
        && in.at(index + 2) == 's';
  }

  private static void addQuote(SpanReader in, boolean opening) {
    int which = (in.at(in.position) == '"' ? 2 : 0) + (opening ? 0 : 1);
    in.add(entity(in.context.settings.quote(which)), in.position + 1);
  }

  private static boolean readSymbol(SpanReader in) {
    return switch (in.at(in.position)) {
      case '-' -> symbol(in, "---", "mdash", "\u2014") || symbol(in, "--", "ndash", "\u2013");
      case '.' -> symbol(in, "...", "hellip", "\u2026");
      case '<' ->
          symbol(in, "<< ", "laquo_space", "\u00AB\u00A0") || symbol(in, "<<", "laquo", "\u00AB");
      case ' ' -> symbol(in, " >>", "raquo_space", "\u00A0\u00BB");
      case '>' -> symbol(in, ">>", "raquo", "\u00BB");
      case '\\' -> symbol(in, "\\<<", "", "<<") || symbol(in, "\\>>", "", ">>");
      default -> false;
    };
  }

  private static boolean symbol(SpanReader in, String source, String name, String characters) {
    if (!in.text.startsWith(source, in.position)) {
      return false;
    }
    int end = in.position + source.length();
    String own = in.context.settings.symbol(name);
    if (own != null) {
      // The text counts for a heading's id as the symbol would.
      Element span = Element.withText(Kind.VERBATIM, Escaper.all(own));
      span.name = characters;
      in.add(span, end);
      return true;
    }
    for (int i = 0; i < characters.length(); i++) {
      in.add(entity(characters.charAt(i)), end);
    }
    return true;
  }

  private static boolean readEntity(SpanReader in) {
    int start = in.position;
    int end = Entities.referenceEnd(in.text, start);
    if (end < 0) {
      return false;
    }
    int codePoint = Entities.codePoint(in.text.substring(start + 1, end - 1));
    if (codePoint < 0) {
      in.add(entity('&'), start + 1);
      in.takeText(end - start - 1);
    } else {
      Element entity = entity(codePoint);
      entity.setText(in.text.substring(start, end));
      in.add(entity, end);
    }
    return true;
  }

  static Element entity(int codePoint) {
    Element entity = new Element(Kind.ENTITY);
    entity.number = codePoint;
    return entity;
  }
}
