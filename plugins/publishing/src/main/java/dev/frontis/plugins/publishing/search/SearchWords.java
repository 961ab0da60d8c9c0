package dev.frontis.plugins.publishing.search;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Cuts text into the words and names of the search index. The theme's {@code search/words.js} cuts
 * a query by the same rules, so the two must change together.
 */
final class SearchWords {
  /** A longer word is known by its start. */
  static final int LONGEST = 40;

  /** Takes each word in turn, in an array that is used again for the next. */
  interface Reader {
    void word(char[] letters, int length);

    /** Tells how the last word is written with its accents, which a stemmer needs. */
    default void spelt(String spelling) {}

    /** Takes a word that is only part of what was written, as the "c" of "C++" is. */
    default void part(char[] letters, int length) {}

    /** Takes the {@linkplain NameTable#name hash} of a name that is made of several words. */
    default void name(int hash) {}
  }

  /** A run of letters that are not all ASCII, in each of the forms that the index needs. */
  private record Forms(String spelling, String withoutAccents, String folded) {}

  private final char[] letters = new char[LONGEST];
  private final Map<String, Forms> forms = new HashMap<>();
  private final Reader reader;
  private char[] buffer = new char[256];

  SearchWords(Reader reader) {
    this.reader = reader;
  }

  /** Hands over each word of the text, {@linkplain Folding folded}, and each name. */
  void read(String text) {
    int end = text.length();
    // Spaces after the text let every loop look ahead without asking where the end is.
    if (buffer.length < end + 3) {
      buffer = new char[2 * end + 3];
    }
    char[] chars = buffer;
    text.getChars(0, end, chars, 0);
    chars[end] = chars[end + 1] = chars[end + 2] = ' ';
    int named = 0;
    for (int at = 0; at < end; at++) {
      int start = at;
      boolean ascii = true;
      boolean humps = false;
      for (char c = chars[at]; isSmall(c) || mayBeInWord(c); c = chars[++at]) {
        if (!isSmall(c)) {
          ascii &= c < 128;
          humps |= at > start && isCapital(c);
        }
      }
      if (at > start) {
        if (ascii && chars[at] == ' ') {
          emit(chars, start, at);
        } else {
          readWord(chars, start, at, ascii);
          if (at >= named && isJoint(chars, at)) {
            named = readNames(chars, at);
          }
        }
        if (humps) {
          readHumps(chars, start, at, ascii);
        }
      }
    }
  }

  /** "C++" and "C#" are words of their own. */
  private void readWord(char[] chars, int start, int end, boolean ascii) {
    int from = end;
    while (from > start && isAlphanumeric(chars[from - 1])) {
      from--;
    }
    int signs =
        chars[end] == '#' && end - from == 1
            ? 1
            : chars[end] == '+' && chars[end + 1] == '+' ? 2 : 0;
    boolean signed =
        signs > 0 && from < end && !isLetter(chars[end + signs]) && isLetter(chars[from]);
    int plainEnd = signed ? from : end;
    if (ascii) {
      emit(chars, start, plainEnd);
    } else {
      readForeign(new String(chars, start, plainEnd - start));
    }
    if (signed) {
      emit(chars, from, end + signs);
      reader.part(letters, Math.min(end - from, LONGEST));
    }
  }

  private static boolean isJoint(char[] chars, int at) {
    char c = chars[at];
    return (c == '_' || c == '.' || c == '-' || c == '#')
        && isAlphanumeric(chars[at - 1])
        && isAlphanumeric(chars[at + 1]);
  }

  /**
   * Finds {@code max_text} and {@code search.max_text} in the latter: each name with underscores,
   * and each two names with another joint between them. Returns the end of the last.
   */
  private int readNames(char[] chars, int joint) {
    int at = joint;
    while (at > 0 && isAlphanumeric(chars[at - 1])) {
      at--;
    }
    for (int before = -1; ; at++) {
      int start = at;
      boolean several = false;
      for (; isAlphanumeric(chars[at]) || (chars[at] == '_' && isJoint(chars, at)); at++) {
        several |= chars[at] == '_';
      }
      if (several) {
        reader.name(NameTable.name(chars, start, at));
      }
      if (before >= 0) {
        reader.name(NameTable.name(chars, before, at));
      }
      before = start;
      if (!isJoint(chars, at)) {
        return at;
      }
    }
  }

  /** Finds "loader" and "registry" in "LoaderRegistry", and "server" in "HTTPServer". */
  private void readHumps(char[] chars, int start, int end, boolean ascii) {
    int from = start;
    for (int at = start + 1; at <= end; at++) {
      boolean hump =
          at < end
              && isCapital(chars[at])
              && (isSmall(chars[at - 1])
                  || (chars[at - 1] < 128 && at + 1 < end && isSmall(chars[at + 1])));
      if (hump || (at == end && from > start)) {
        if (ascii) {
          emit(chars, from, at);
        } else {
          readForeign(new String(chars, from, at - from));
        }
        from = at;
      }
    }
  }

  /** Folding is slow, so each word is folded once. A longer run is a sentence without spaces. */
  private void readForeign(String run) {
    Forms known = forms.get(run);
    if (known == null) {
      String bare = Folding.withoutAccents(run);
      boolean isWord = run.length() <= LONGEST && !run.isEmpty() && !isUnspaced(run.charAt(0));
      String spelling =
          isWord ? Normalizer.normalize(run.toLowerCase(Locale.ROOT), Normalizer.Form.NFC) : "";
      String folded = Folding.plain(bare);
      known =
          new Forms(
              spelling.equals(folded) ? "" : spelling, bare.equals(folded) ? "" : bare, folded);
      if (isWord) {
        forms.put(run, known);
      }
    }
    if (readFolded(known.folded) && !known.spelling.isEmpty()) {
      reader.spelt(known.spelling);
    }
    // A site that kept its copy of an earlier script asks for "straße", and not for "strasse".
    if (!known.withoutAccents.isEmpty()) {
      readFolded(known.withoutAccents);
    }
  }

  /** Returns whether the text was one word. */
  private boolean readFolded(String text) {
    char[] chars = text.toCharArray();
    int start = 0;
    int unspacedBefore = -1;
    for (int at = 0; at < chars.length; ) {
      int point = Character.codePointAt(chars, at);
      int next = at + Character.charCount(point);
      boolean inWord = isInWord(point);
      boolean unspaced = inWord && isUnspaced(point);
      if (!inWord || unspaced) {
        emit(chars, start, at);
        start = next;
      }
      // Where no spaces show the words, each character and each pair stands for one.
      if (unspaced) {
        emit(chars, at, next);
        if (unspacedBefore >= 0) {
          emit(chars, unspacedBefore, next);
        }
      }
      unspacedBefore = unspaced ? at : -1;
      at = next;
    }
    emit(chars, start, chars.length);
    return start == 0 && chars.length > 0;
  }

  private void emit(char[] chars, int start, int end) {
    int length = Math.min(end - start, LONGEST);
    if (length == LONGEST && Character.isHighSurrogate(chars[start + length - 1])) {
      length--;
    }
    for (int i = 0; i < length; i++) {
      letters[i] = small(chars[start + i]);
    }
    if (length > 0) {
      reader.word(letters, length);
    }
  }

  /** Thai, Lao, Burmese, Khmer, kana and Chinese characters. */
  private static boolean isUnspaced(int c) {
    return (c >= 0xe00 && c <= 0xeff)
        || (c >= 0x1000 && c <= 0x109f)
        || (c >= 0x1780 && c <= 0x17ff)
        || (c >= 0x3005 && c <= 0x9fff)
        || (c >= 0x20000 && c <= 0x3ffff);
  }

  private static boolean mayBeInWord(char c) {
    return c < 128 ? isAlphanumeric(c) : c == 0xad || Character.isSurrogate(c) || isInWord(c);
  }

  /** Letters, marks and numbers. */
  static boolean isInWord(int point) {
    int type = Character.getType(point);
    return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_NUMBER;
  }

  static boolean isAlphanumeric(char c) {
    return isLetter(c) || (c >= '0' && c <= '9');
  }

  static char small(char c) {
    return isCapital(c) ? (char) (c + ('a' - 'A')) : c;
  }

  private static boolean isLetter(char c) {
    return isSmall(c) || isCapital(c);
  }

  private static boolean isCapital(char c) {
    return c >= 'A' && c <= 'Z';
  }

  private static boolean isSmall(char c) {
    return c >= 'a' && c <= 'z';
  }
}
