package dev.frontis.gemfile.internal;

/** A piece of Ruby. The text of a string, a symbol or a key is without its quotes and colon. */
record Token(Kind kind, String text) {
  static final Token BREAK = new Token(Kind.MARK, "\n");

  enum Kind {
    /** A name, a keyword or a number. */
    WORD,
    /** The name of an option, written {@code key:} or {@code :key =>}. */
    KEY,
    /** A string that is written out in full. */
    STRING,
    /** A symbol without quotes. */
    SYMBOL,
    /** A string with code in it, a regular expression or a here document. */
    COMPUTED,
    /** One character of punctuation, or the end of a statement. */
    MARK
  }

  /** Returns whether this is that word or mark. */
  boolean is(String written) {
    return (kind == Kind.WORD || kind == Kind.MARK) && text.equals(written);
  }

  /** Returns whether this is one of those marks. */
  boolean isMarkOf(String marks) {
    return kind == Kind.MARK && marks.contains(text);
  }

  boolean isLiteral() {
    return kind == Kind.STRING || kind == Kind.SYMBOL;
  }
}
