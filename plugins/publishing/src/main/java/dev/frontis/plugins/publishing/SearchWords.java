package dev.frontis.plugins.publishing;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Cuts text into the words of the search index. The theme's {@code search.js} cuts a query by the
 * same rules, so the two must change together.
 */
final class SearchWords {
  /** A longer word is known by its start. */
  static final int LONGEST = 40;

  /** Takes each word in turn, in an array that is used again for the next. */
  interface Reader {
    void word(char[] letters, int length);
  }

  private final char[] letters = new char[LONGEST];
  private final Reader reader;

  SearchWords(Reader reader) {
    this.reader = reader;
  }

  /** Hands over each word of the text, in lower case and without accents. */
  void read(String text) {
    char[] chars = text.toCharArray();
    int at = 0;
    while (at < chars.length) {
      int start = at;
      boolean ascii = true;
      boolean humps = false;
      while (at < chars.length && mayBeInWord(chars[at])) {
        ascii &= chars[at] < 128;
        humps |= at > start && isCapital(chars[at]);
        at++;
      }
      if (!ascii) {
        readFolded(fold(text.substring(start, at)));
      } else if (at > start) {
        emit(chars, start, at);
      }
      if (humps) {
        readHumps(chars, start, at, ascii);
      }
      at++;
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
          readFolded(fold(new String(chars, from, at - from)));
        }
        from = at;
      }
    }
  }

  /** Nearly all text takes the short way above, so this one may be slow. */
  private void readFolded(String text) {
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
  }

  private void emit(char[] chars, int start, int end) {
    int length = Math.min(end - start, LONGEST);
    for (int i = 0; i < length; i++) {
      char c = chars[start + i];
      letters[i] = isCapital(c) ? (char) (c + ('a' - 'A')) : c;
    }
    if (length > 0) {
      reader.word(letters, length);
    }
  }

  private static String fold(String text) {
    String apart = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder kept = new StringBuilder(apart.length());
    for (int i = 0; i < apart.length(); i++) {
      char c = apart.charAt(i);
      if (!isIgnored(c)) {
        kept.append(c == 'ς' ? 'σ' : c);
      }
    }
    return Normalizer.normalize(kept, Normalizer.Form.NFC);
  }

  /** Accents, the vowel signs of Hebrew and Arabic, the soft hyphen and variation selectors. */
  private static boolean isIgnored(char c) {
    return (c >= 0x300 && c <= 0x36f)
        || (c >= 0x591 && c <= 0x5bd)
        || (c >= 0x5c1 && c <= 0x5c2)
        || (c >= 0x64b && c <= 0x65f)
        || c == 0xad
        || (c >= 0xfe00 && c <= 0xfe0f);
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
    return c < 128
        ? isSmall(c) || isCapital(c) || (c >= '0' && c <= '9')
        : c == 0xad || Character.isSurrogate(c) || isInWord(c);
  }

  /** Letters, marks and numbers. */
  private static boolean isInWord(int point) {
    int type = Character.getType(point);
    return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_NUMBER;
  }

  private static boolean isCapital(char c) {
    return c >= 'A' && c <= 'Z';
  }

  private static boolean isSmall(char c) {
    return c >= 'a' && c <= 'z';
  }
}
