package dev.frontis.markdown.internal.extend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;

/** The lines of one block of an added syntax, as a reader gathers them. */
public final class OpenBlock {
  /** What a line is to the block. */
  public enum Line {
    INSIDE,
    CLOSING,
    OUTSIDE
  }

  private final Rule rule;
  private final MatchResult first;
  private final int line;
  private final Function<String, Line> extent;
  private final List<String> lines = new ArrayList<>();
  private boolean closed;
  private String paragraph = "";

  OpenBlock(Rule rule, MatchResult first, int line, Function<String, Line> extent) {
    this.rule = rule;
    this.first = first;
    this.line = line;
    this.extent = extent;
    lines.add(first.group());
  }

  /** Judges the next line, and keeps it if it belongs to the block. */
  public Line offer(String text) {
    Line verdict = extent.apply(text);
    if (verdict != Line.OUTSIDE) {
      lines.add(text);
    }
    closed = verdict == Line.CLOSING;
    return verdict;
  }

  public void takeParagraph(String markdown) {
    paragraph = markdown;
  }

  public Rule rule() {
    return rule;
  }

  public MatchResult first() {
    return first;
  }

  public int line() {
    return line;
  }

  public String paragraph() {
    return paragraph;
  }

  /** Whether the block holds its lines by their indentation, and has no closing line. */
  boolean isIndented() {
    return !closed && (lines.size() > 1 || rule.takesParagraph());
  }

  /** Returns the lines, without blank ones at the end. */
  public List<String> lines() {
    int end = lines.size();
    while (lines.get(end - 1).isBlank()) {
      end--;
    }
    return List.copyOf(lines.subList(0, end));
  }

  /** Returns the lines between the first and a closing one, less up to four shared columns. */
  public String body() {
    List<String> all = closed ? lines.subList(0, lines.size() - 1) : lines();
    List<String> inside = all.subList(1, all.size());
    int shared = 4;
    for (String text : inside) {
      if (!text.isBlank()) {
        int spaces = skip(text, shared);
        shared = spaces > 0 && text.charAt(spaces - 1) == '\t' ? shared : spaces;
      }
    }
    StringBuilder body = new StringBuilder();
    for (String text : inside) {
      body.append(text, skip(text, shared), text.length()).append('\n');
    }
    return body.toString();
  }

  /** The index after at most so many columns of indentation, where a tab fills them all. */
  public static int skip(String text, int columns) {
    int at = 0;
    while (at < columns && at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < columns && at < text.length() && text.charAt(at) == '\t' ? at + 1 : at;
  }
}
