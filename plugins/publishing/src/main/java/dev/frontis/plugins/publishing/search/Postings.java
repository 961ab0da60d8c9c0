package dev.frontis.plugins.publishing.search;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The pages that have one word, written as digits that need no escape in JSON.
 *
 * <p>A page goes by the number of its first part among all parts of the index. Its entry is a
 * number, its distance from the page before, and then one digit, the word's weight there. If the
 * word is best seen in a later part, {@link #BASE} is added to that digit, and the part's distance
 * from the first follows. A number is written from its lowest digit, with {@link #BASE} added to
 * each digit but the last.
 */
final class Postings {
  /** Twice as many digits are in use: the characters from "#" on, without the backslash. */
  static final int BASE = 45;

  private byte[] digits = new byte[8];
  private int length;
  private int lastPage;

  /** Adds a page, which comes after all that are here. The weight is less than {@link #BASE}. */
  void add(int page, int weight, int part) {
    number(page - lastPage);
    lastPage = page;
    digit(part == 0 ? weight : weight + BASE);
    if (part > 0) {
      number(part);
    }
  }

  /** Adds the pages of another list, whose numbers count from {@code first}. */
  void addAll(Postings other, int first) {
    int page = 0;
    int read = 0;
    boolean more = true;
    for (int scale = 1; more; scale *= BASE) {
      int digit = other.digits[read++];
      int value = digit - (digit > '\\' ? '$' : '#');
      page += value % BASE * scale;
      more = value >= BASE;
    }
    number(first + page - lastPage);
    lastPage = first + other.lastPage;
    int rest = other.length - read;
    makeRoom(rest);
    System.arraycopy(other.digits, read, digits, length, rest);
    length += rest;
  }

  private void number(int number) {
    int rest = number;
    while (rest >= BASE) {
      digit(rest % BASE + BASE);
      rest /= BASE;
    }
    digit(rest);
  }

  private void digit(int value) {
    makeRoom(1);
    int c = '#' + value;
    digits[length++] = (byte) (c < '\\' ? c : c + 1);
  }

  private void makeRoom(int more) {
    if (length + more > digits.length) {
      digits = Arrays.copyOf(digits, 2 * (length + more));
    }
  }

  @Override
  public String toString() {
    return new String(digits, 0, length, StandardCharsets.ISO_8859_1);
  }
}
