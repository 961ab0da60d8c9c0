package dev.frontis.plugins.publishing.search;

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

  /** All but the number of the first page, so that moving the whole list changes no digit. */
  private byte[] digits = new byte[8];

  private int length;
  private int firstPage = -1;
  private int lastPage;

  /** Adds a page, which comes after all that are here. The weight is less than {@link #BASE}. */
  void add(int page, int weight, int part) {
    stepTo(page);
    digit(part == 0 ? weight : weight + BASE);
    if (part > 0) {
      number(part);
    }
  }

  /** Adds the pages of another list, whose numbers count from {@code first}. */
  void addAll(Postings other, int first) {
    stepTo(first + other.firstPage);
    lastPage = first + other.lastPage;
    makeRoom(other.length);
    System.arraycopy(other.digits, 0, digits, length, other.length);
    length += other.length;
  }

  /** Adds to the number of every page. */
  void shift(int pages) {
    firstPage += pages;
    lastPage += pages;
  }

  private void stepTo(int page) {
    if (firstPage < 0) {
      firstPage = page;
    } else {
      number(page - lastPage);
    }
    lastPage = page;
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

  /** Writes the digits as a string of JSON. */
  void write(Pieces out) {
    int end = length;
    number(firstPage);
    out.raw("\"").raw(digits, end, length).raw(digits, 0, end).raw("\"");
    length = end;
  }
}
