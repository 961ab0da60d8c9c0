package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem in the user's input: where it is, what is wrong and how to fix it. Immutable.
 *
 * <pre>{@code
 * Diagnostic.error("the date is not valid").in("about.md").at(3, 7).withHint("write 2024-03-05");
 * }</pre>
 */
public final class Diagnostic {
  /** An error fails the work in hand; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  private final Severity severity;
  private final String file;
  private final int line;
  private final int column;
  private final String message;
  private final String hint;
  private final String excerpt;
  private final List<String> trace;
  private final @Nullable Throwable cause;

  private Diagnostic(
      Severity severity,
      String file,
      int line,
      int column,
      String message,
      String hint,
      String excerpt,
      List<String> trace,
      @Nullable Throwable cause) {
    this.severity = Objects.requireNonNull(severity);
    this.file = Objects.requireNonNull(file);
    this.line = line;
    this.column = column;
    this.message = Objects.requireNonNull(message);
    this.hint = Objects.requireNonNull(hint);
    this.excerpt = excerpt;
    this.trace = List.copyOf(trace);
    this.cause = cause;
  }

  /** Returns an error that has no place yet. */
  public static Diagnostic error(String message) {
    return new Diagnostic(Severity.ERROR, "", 0, 0, message, "", "", List.of(), null);
  }

  /** Returns a warning that has no place yet. */
  public static Diagnostic warning(String message) {
    return new Diagnostic(Severity.WARNING, "", 0, 0, message, "", "", List.of(), null);
  }

  public Severity severity() {
    return severity;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns the file as it is shown to the user, or "" if the problem is in no one file. */
  public String file() {
    return file;
  }

  /** Returns the line, from 1 at the top of the file, or 0 if the whole file is meant. */
  public int line() {
    return line;
  }

  /** Returns the column, from 1, or 0 if the whole line is meant. */
  public int column() {
    return column;
  }

  public String message() {
    return message;
  }

  /** Returns the fix, or "". */
  public String hint() {
    return hint;
  }

  /** Returns the text of the line, or "" if it is not known. */
  public String excerpt() {
    return excerpt;
  }

  /** Returns what led here, innermost first, such as "included from about.md:12". */
  public List<String> trace() {
    return trace;
  }

  /** Returns what a plugin threw, if that is the problem, for its stack trace. */
  public Optional<Throwable> cause() {
    return Optional.ofNullable(cause);
  }

  /** Returns this problem with the exception behind it, whose stack trace {@code -v} prints. */
  public Diagnostic withCause(Throwable cause) {
    return new Diagnostic(severity, file, line, column, message, hint, excerpt, trace, cause);
  }

  /** Returns this problem placed in {@code file}. */
  public Diagnostic in(String file) {
    return new Diagnostic(severity, file, line, column, message, hint, excerpt, trace, cause);
  }

  /** Returns this problem placed at a line and a column, both from 1. */
  public Diagnostic at(int line, int column) {
    return new Diagnostic(severity, file, line, column, message, hint, excerpt, trace, cause);
  }

  /** Returns this at the place of a dotted key in front matter, or as it is if the key has none. */
  public Diagnostic at(FrontMatter values, String key) {
    Slot slot = values.slot(key);
    return slot == null || slot.line == 0 ? this : slot.place(this);
  }

  public Diagnostic withHint(String hint) {
    return new Diagnostic(severity, file, line, column, message, hint, excerpt, trace, cause);
  }

  public Diagnostic withSeverity(Severity severity) {
    return new Diagnostic(severity, file, line, column, message, hint, excerpt, trace, cause);
  }

  /** Returns this problem with its line taken from {@code fileText}, whose lines end in LF. */
  public Diagnostic withExcerptFrom(String fileText) {
    int start = 0;
    for (int n = 1; n < line && start >= 0; n++) {
      int end = fileText.indexOf('\n', start);
      start = end < 0 ? -1 : end + 1;
    }
    if (line < 1 || start < 0) {
      return this;
    }
    int end = fileText.indexOf('\n', start);
    String text = fileText.substring(start, end < 0 ? fileText.length() : end);
    return new Diagnostic(severity, file, line, column, message, hint, text, trace, cause);
  }

  /** Returns this problem with one more step, the outermost so far, in its trace. */
  public Diagnostic via(String step) {
    List<String> longer = new ArrayList<>(trace);
    longer.add(step);
    return new Diagnostic(severity, file, line, column, message, hint, excerpt, longer, cause);
  }

  /** Two diagnostics are equal if they say the same at the same place, whatever led to them. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && line == that.line
        && column == that.column
        && file.equals(that.file)
        && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, file, line, column, message);
  }

  /** Returns {@code path:line:column: error: message}, less the parts that are not known. */
  @Override
  public String toString() {
    String place = line < 1 ? file : file + ":" + line + ":" + Math.max(column, 1);
    String text = severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    return place.isEmpty() ? text : place + ": " + text;
  }
}
