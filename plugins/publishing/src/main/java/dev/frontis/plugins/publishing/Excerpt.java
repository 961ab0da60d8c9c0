package dev.frontis.plugins.publishing;

/** The start of a text. */
final class Excerpt {
  private Excerpt() {}

  /** Returns at most {@code limit} characters, cut between words if that keeps half of them. */
  static String of(String words, int limit) {
    if (words.length() <= limit) {
      return words;
    }
    int space = words.lastIndexOf(' ', limit);
    boolean inPair = limit > 0 && Character.isHighSurrogate(words.charAt(limit - 1));
    return words.substring(0, space > limit / 2 ? space : inPair ? limit - 1 : limit).strip();
  }
}
