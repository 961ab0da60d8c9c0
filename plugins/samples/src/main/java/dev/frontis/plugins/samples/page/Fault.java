package dev.frontis.plugins.samples.page;

/**
 * What is wrong in one of a page's listings.
 *
 * @param line from 0 at the listing's first line of code, or -1 for the line that opens it
 * @param column from 1, or 0 if the whole line is meant
 */
public record Fault(int listing, int line, int column, String message, String hint) {
  /** Returns a fault of a listing as a whole. */
  public static Fault atStart(int listing, String message) {
    return new Fault(listing, -1, 0, message, "");
  }

  public Fault withHint(String text) {
    return new Fault(listing, line, column, message, text);
  }
}
