package dev.frontis.plugins.samples.page;

import dev.frontis.api.Diagnostic;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file in which listings may be written. Its lines count from 0. */
final class Written {
  private static final Pattern UNSEEN = Pattern.compile("^[\\s>]++|\\s++");
  private static final Pattern FENCE = Pattern.compile("```|~~~|^(?:----|\\.\\.\\.\\.)");
  private static final Pattern MARKS = Pattern.compile("```|~~~|^\\[|^\\{:|class=");
  private static final Pattern NOTE = Pattern.compile("(?://)?(?:<[\\d.]++>|\\[!code[^]]*+])++");

  private final String shown;
  private final String text;
  private final List<String> lines;
  private final List<String> bare;
  private final @Nullable Written includer;
  private final int includedAt;

  /** {@code includer} names this file at its line {@code includedAt}. */
  Written(String shown, String text, @Nullable Written includer, int includedAt) {
    this.shown = shown;
    this.text = text;
    this.includer = includer;
    this.includedAt = includedAt;
    lines = text.lines().toList();
    bare = lines.stream().map(Written::bare).toList();
  }

  /** Returns a line without what lists, quotes and tabs put into it. */
  static String bare(String line) {
    return UNSEEN.matcher(line).replaceAll("");
  }

  String shown() {
    return shown;
  }

  List<String> lines() {
    return lines;
  }

  int size() {
    return lines.size();
  }

  @Nullable Written includer() {
    return includer;
  }

  int includedAt() {
    return includedAt;
  }

  private String bareAt(int line) {
    return line >= 0 && line < bare.size() ? bare.get(line) : "";
  }

  /** Returns whether a line is this code, perhaps with a callout or a mark after it. */
  boolean holds(int line, String code) {
    String written = bareAt(line);
    return written.startsWith(code)
        && (written.length() == code.length()
            || NOTE.matcher(written.substring(code.length())).matches());
  }

  boolean isFence(int line) {
    return FENCE.matcher(bareAt(line)).find();
  }

  /** Returns whether a line marks a block as a listing of the same kind. */
  boolean marks(int line, Listing listing) {
    String written = bareAt(line);
    boolean kind =
        listing.has(Listing.CHECK)
            ? written.contains(Listing.CHECK)
            : written.contains(Listing.OUTPUT) || written.contains(Listing.INPUT);
    return kind && MARKS.matcher(written).find();
  }

  /** Returns whether a line has the marks of a listing that matter, and no others. */
  boolean hasOnly(int line, Listing listing) {
    return Script.MARKS.stream()
        .allMatch(mark -> bareAt(line).contains(mark) == (listing.value(mark) != null));
  }

  /** Places a problem at a line, where {@code column} counts in {@code code}, which is on it. */
  Diagnostic place(Diagnostic problem, int line, String code, int column) {
    int at = Math.max(0, Math.min(line, lines.size() - 1));
    String written = lines.isEmpty() ? "" : lines.get(at);
    int start = code.isBlank() ? -1 : written.indexOf(code.strip());
    int offset = written.length() - written.stripLeading().length();
    if (start >= 0) {
      offset = start + Math.max(0, column - 1 - (code.length() - code.stripLeading().length()));
    }
    int characters = written.codePointCount(0, Math.min(offset, written.length()));
    Diagnostic placed = problem.in(shown).at(at + 1, characters + 1).withExcerptFrom(text);
    for (Written file = this; file.includer != null; file = file.includer) {
      placed = placed.via("included at " + file.includer.shown + ":" + (file.includedAt + 1));
    }
    return placed;
  }
}
