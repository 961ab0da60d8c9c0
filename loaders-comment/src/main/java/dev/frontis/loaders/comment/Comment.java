package dev.frontis.loaders.comment;

import dev.frontis.api.CommentSyntax;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Limits;
import dev.frontis.api.Source;
import dev.frontis.api.internal.Lines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comment at the top of a file, with its markers and its margin cut from each line. */
final class Comment {
  private final Source file;
  private final String text;
  private final CommentSyntax syntax;
  private final StringBuilder inner = new StringBuilder();
  private final List<Integer> cut = new ArrayList<>();

  /** How far the first line that holds anything is indented; -1 until it is found. */
  private int margin = -1;

  /** Where the comment's text ends in the file. */
  private int end;

  private Comment(Source file, CommentSyntax syntax) {
    this.file = file;
    this.text = file.text();
    this.syntax = syntax;
  }

  /** Unwraps about {@code most} characters, or returns null if no such comment opens the file. */
  static @Nullable Comment unwrap(Source file, CommentSyntax syntax, int most) {
    int first = file.start();
    int start = Lines.skipBlanks(file.text(), first);
    String opener = opener(syntax);
    if (first > Limits.BLOCK_CHARS || !file.text().startsWith(opener, start)) {
      return null;
    }
    Comment comment = new Comment(file, syntax);
    for (int at = 0; at < first; at = Lines.next(comment.text, at)) {
      comment.add(at, at, at);
    }
    int limit = Math.min(comment.text.length(), start + opener.length() + most);
    if (syntax instanceof CommentSyntax.Delimited delimited) {
      comment.delimited(delimited, first, start + opener.length(), limit);
    } else if (syntax instanceof CommentSyntax.Indented) {
      comment.indented(first, start + opener.length(), limit);
    } else {
      comment.prefixed(opener, first, limit);
    }
    return comment;
  }

  private static String opener(CommentSyntax syntax) {
    if (syntax instanceof CommentSyntax.Delimited delimited) {
      return delimited.start();
    }
    return syntax instanceof CommentSyntax.Indented indented
        ? indented.start()
        : ((CommentSyntax.LinePrefix) syntax).prefix();
  }

  String inner() {
    return inner.toString();
  }

  int[] cut() {
    return cut.stream().mapToInt(Integer::intValue).toArray();
  }

  private void prefixed(String prefix, int first, int limit) {
    for (int at = first; at < limit; at = Lines.next(text, at)) {
      int marker = Lines.skipBlanks(text, at);
      if (!text.startsWith(prefix, marker)) {
        break;
      }
      addWithinMargin(at, marker + prefix.length(), Lines.end(text, at));
    }
  }

  private void indented(int first, int from, int limit) {
    add(first, Lines.skipBlanks(text, from), Lines.end(text, first));
    for (int at = Lines.next(text, first); at < limit; at = Lines.next(text, at)) {
      if (Lines.skipBlanks(text, at) == at && !Lines.isBlankFrom(text, at)) {
        break;
      }
      addWithinMargin(at, at, Lines.end(text, at));
    }
  }

  private void delimited(CommentSyntax.Delimited markers, int first, int from, int limit) {
    int close = text.substring(from, limit).indexOf(markers.end());
    end = close < 0 ? limit : from + close;
    add(first, Math.min(end, Lines.skipBlanks(text, from)), Math.min(end, Lines.end(text, from)));
    int second = Lines.next(text, from);
    boolean starred =
        markers.end().startsWith("*") && text.startsWith("*", Lines.skipBlanks(text, second));
    for (int at = second; at < end; at = Lines.next(text, at)) {
      int star = Lines.skipBlanks(text, at);
      boolean hasStar = starred && star < end && text.charAt(star) == '*';
      addWithinMargin(at, hasStar ? star + 1 : at, Math.min(end, Lines.end(text, at)));
    }
  }

  private void addWithinMargin(int line, int from, int to) {
    int indent = Math.min(to, Lines.skipBlanks(text, from)) - from;
    if (margin < 0 && from + indent < to) {
      margin = indent;
    }
    add(line, from + (margin < 0 ? indent : Math.min(margin, indent)), to);
  }

  private void add(int line, int from, int to) {
    inner.append(text, from, to).append('\n');
    cut.add(from - line);
  }

  /** Returns where the file's content starts, given what followed the block in the comment. */
  int contentStart(String leftOver) {
    int after = 0;
    for (int i = 0; i < inner.length() - leftOver.length(); i++) {
      after = inner.charAt(i) == '\n' ? Lines.next(text, after) : after;
    }
    if (syntax instanceof CommentSyntax.LinePrefix) {
      return after;
    }
    String closer = syntax instanceof CommentSyntax.Delimited markers ? markers.end() : "";
    if (!text.startsWith(closer, end)) {
      throw new DiagnosticException(
          file.error(file.start(), "the comment around this front matter is never closed")
              .withHint("end it with " + closer));
    }
    if (!leftOver.isBlank()) {
      int words =
          after + text.substring(after).length() - text.substring(after).stripLeading().length();
      throw new DiagnosticException(
          file.error(words, "the comment goes on after its front matter")
              .withHint("end the comment after the front matter, and start another for this text"));
    }
    if (closer.isEmpty()) {
      return after;
    }
    int past = end + closer.length();
    return Lines.isBlankFrom(text, past) ? Lines.next(text, past) : past;
  }
}
