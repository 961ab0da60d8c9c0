package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.inline.Content;

/**
 * Limits what a page gains that its text does not spell out: the addresses that references repeat,
 * and the empty cells that fill short rows. Either can make a small text a huge page.
 */
final class Growth {
  private static final int ALLOWANCE = 4_000_000;

  private long left;

  Growth(int sourceLength) {
    left = (long) ALLOWANCE + sourceLength;
  }

  void add(int characters, Content content, int index) {
    if (characters > 0) {
      left -= characters;
      if (left < 0) {
        throw new LimitException(
            content.lineAt(index),
            "link references and empty table cells add more than 4 million characters to this page",
            "shorten the addresses that are used most, fill the rows, or split the page");
      }
    }
  }
}
