package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads markup as forgivingly as Ruby's Liquid does: it picks out fragments, which are runs without
 * an unquoted space, comma or bar, and passes over whatever lies between them.
 */
final class LaxReader {
  private final Markup markup;
  private final String text;
  private int position;

  LaxReader(Markup markup) {
    this(markup, markup.text);
  }

  private LaxReader(Markup markup, String text) {
    this.markup = markup;
    this.text = text;
  }

  Expression value(String written) {
    return LaxValues.read(written, markup, 0);
  }

  Expression firstValue(LiquidException otherwise) {
    String fragment = findFragment();
    if (fragment == null) {
      throw otherwise;
    }
    return value(fragment);
  }

  Expression filtered() {
    String fragment = findFragment();
    if (fragment == null) {
      return new Literal(null);
    }
    List<FilterCall> calls = new ArrayList<>();
    for (int bar = text.indexOf('|', position); bar >= 0 && bar < text.length(); bar = position) {
      position = bar + 1;
      while (position < text.length() && peek() != '|') {
        int end = isQuote(peek()) ? quoteEnd(position) : position + 1;
        if (end == position) {
          break;
        }
        position = end;
      }
      new LaxReader(markup, text.substring(bar + 1, position)).filter(bar + 1, calls);
    }
    return FilterChain.of(value(fragment), calls);
  }

  Expression condition(LiquidException otherwise) {
    List<Expression> terms = new ArrayList<>();
    List<Boolean> ands = new ArrayList<>();
    int start = 0;
    while (skipSpace() < text.length()) {
      int wordEnd = Text.skipWord(text, position, text.length());
      String word = text.substring(position, wordEnd);
      if (word.equals("and") || word.equals("or")) {
        terms.add(new LaxReader(markup, text.substring(start, position)).comparison(otherwise));
        ands.add(word.equals("and"));
        start = wordEnd;
        position = wordEnd;
      } else if (fragment() == null) {
        while (position < text.length() && !Text.isSpace(peek())) {
          position++;
        }
      }
    }
    terms.add(new LaxReader(markup, text.substring(start)).comparison(otherwise));
    return Logic.of(terms, ands);
  }

  List<Expression> alternatives(LiquidException otherwise) {
    List<Expression> values = new ArrayList<>();
    values.add(firstValue(otherwise));
    while (skip(',') || skipWord("or")) {
      String fragment = fragment();
      if (fragment == null) {
        break;
      }
      values.add(value(fragment));
    }
    return values;
  }

  LoopHead loop(LiquidException otherwise) {
    position = Text.skipName(text, 0);
    String variable = text.substring(0, position);
    String collection = !variable.isEmpty() && skipWord("in") ? nextRun() : null;
    if (collection == null) {
      throw otherwise;
    }
    boolean reversed = text.startsWith("reversed", skipSpace());
    return new LoopHead(variable, collection, value(collection), reversed, attributes());
  }

  Node cycle() {
    Expression group = null;
    int colon = isQuote(peek()) ? quoteEnd(0) : groupEnd();
    position = colon;
    if (colon > 0 && skip(':')) {
      group = value(text.substring(0, colon));
    } else {
      position = 0;
    }
    List<Expression> values = new ArrayList<>();
    for (String fragment = findFragment(); fragment != null; fragment = findFragment()) {
      values.add(value(fragment));
      int comma = text.indexOf(',', position);
      position = comma < 0 ? text.length() : comma;
    }
    if (values.isEmpty()) {
      throw markup.error(0, "'cycle' needs values", "Write {% cycle 'odd', 'even' %}.");
    }
    return new CycleTag(group, values);
  }

  /** Finds each {@code name: value} from the current position on. */
  Map<String, Expression> attributes() {
    Map<String, Expression> found = new LinkedHashMap<>();
    while (position < text.length()) {
      int start = position;
      if (!Text.isWord(peek())) {
        position = Math.max(start + 1, isQuote(peek()) ? quoteEnd(start) : 0);
        continue;
      }
      position = Text.skipName(text, start);
      String name = text.substring(start, position);
      String fragment = skip(':') ? fragment() : null;
      if (fragment != null) {
        found.put(name, value(fragment));
      }
    }
    return found;
  }

  /** Takes everything up to the next unquoted space, comma or bar. */
  @Nullable String nextRun() {
    int start = skipSpace();
    position = runEnd(start);
    return position == start ? null : text.substring(start, position);
  }

  /** Takes the word if it comes next, with white space after it. */
  boolean skipWord(String word) {
    int end = skipSpace() + word.length();
    if (text.startsWith(word, position) && end < text.length() && Text.isSpace(text.charAt(end))) {
      position = end;
      return true;
    }
    return false;
  }

  private void filter(int offset, List<FilterCall> calls) {
    while (position < text.length() && !Text.isWord(peek())) {
      position++;
    }
    String name = text.substring(position, Text.skipWord(text, position, text.length()));
    if (name.isEmpty()) {
      return;
    }
    Spot spot = markup.spot(offset + position);
    List<Expression> positional = new ArrayList<>();
    Map<String, Expression> named = new LinkedHashMap<>();
    for (position = 0; position < text.length(); ) {
      char c = text.charAt(position++);
      if (c == ':' || c == ',') {
        argument(positional, named);
      }
    }
    calls.add(new FilterCall(markup.liquid, name, spot, positional, named));
  }

  private void argument(List<Expression> positional, Map<String, Expression> named) {
    int start = skipSpace();
    position = Text.skipWord(text, start, text.length());
    String key = text.substring(start, position);
    String fragment = !key.isEmpty() && skip(':') ? fragment() : null;
    if (fragment != null) {
      named.put(key, value(fragment));
      return;
    }
    position = start;
    fragment = fragment();
    if (fragment != null) {
      positional.add(value(fragment));
    }
  }

  private Expression comparison(LiquidException otherwise) {
    Expression left = firstValue(otherwise);
    int start = skipSpace();
    while ((peek() >= 'a' && peek() <= 'z') || "=!<>_".indexOf(peek()) >= 0) {
      position++;
    }
    if (position == start) {
      return Lookup.optional(left);
    }
    String operator = text.substring(start, position);
    String right = fragment();
    return Comparison.of(left, operator, value(right == null ? "" : right));
  }

  private int groupEnd() {
    int end = runEnd(0);
    int colon = text.indexOf(':');
    return colon >= 0 && colon < end ? colon : end;
  }

  private @Nullable String findFragment() {
    for (; position < text.length(); position++) {
      String fragment = fragment();
      if (fragment != null) {
        return fragment;
      }
    }
    position = text.length();
    return null;
  }

  /** As {@link #nextRun}, except that a string at the start is the whole fragment. */
  private @Nullable String fragment() {
    int start = skipSpace();
    position = isQuote(peek()) ? quoteEnd(start) : runEnd(start);
    return position == start ? null : text.substring(start, position);
  }

  private int runEnd(int start) {
    int end = start;
    while (end < text.length()) {
      char c = text.charAt(end);
      int next = isQuote(c) ? quoteEnd(end) : end + 1;
      if (next == end || c == ',' || c == '|' || Text.isSpace(c)) {
        break;
      }
      end = next;
    }
    return end;
  }

  /** Returns the end of the string that opens at {@code start}, or {@code start} if it has none. */
  private int quoteEnd(int start) {
    int close = text.indexOf(text.charAt(start), start + 1);
    return close < 0 ? start : close + 1;
  }

  private boolean skip(char symbol) {
    skipSpace();
    if (peek() == symbol) {
      position++;
      return true;
    }
    return false;
  }

  private int skipSpace() {
    position = Text.skipSpace(text, position, text.length());
    return position;
  }

  private char peek() {
    return position < text.length() ? text.charAt(position) : '\0';
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }
}
