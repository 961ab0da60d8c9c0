package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads markup by the grammar, and throws at the first thing that does not fit. */
final class StrictReader {
  private static final String[] OPERATORS = {"==", "!=", "<>", "<=", ">=", "<", ">"};

  private final Markup markup;
  private final String text;
  private final @Nullable Mentioned mentioned;
  private int position;
  private int depth;
  private int deepest;

  StrictReader(Markup markup) {
    this(markup, null);
  }

  /** Notes in {@code mentioned} each variable and filter that it reads. */
  StrictReader(Markup markup, @Nullable Mentioned mentioned) {
    this.mentioned = mentioned;
    this.markup = markup;
    this.text = markup.text;
  }

  Expression wholeValue() {
    Expression value = value();
    end();
    return value;
  }

  Expression filtered() {
    if (atEnd()) {
      return new Literal(null);
    }
    Expression input = value();
    List<FilterCall> calls = new ArrayList<>();
    while (take("|")) {
      calls.add(filter());
    }
    end();
    return FilterChain.of(input, calls);
  }

  Expression condition() {
    List<Expression> terms = new ArrayList<>();
    List<Boolean> ands = new ArrayList<>();
    while (true) {
      Expression left = value();
      String operator = operator();
      terms.add(operator == null ? Lookup.optional(left) : Comparison.of(left, operator, value()));
      boolean and = takeWord("and");
      if (!and && !takeWord("or")) {
        end();
        return Logic.of(terms, ands);
      }
      ands.add(and);
    }
  }

  List<Expression> alternatives() {
    List<Expression> values = new ArrayList<>();
    do {
      values.add(value());
    } while (take(",") || takeWord("or"));
    end();
    return values;
  }

  LoopHead loop(boolean table) {
    String variable = name("the name of the loop's variable");
    if (!takeWord("in")) {
      throw expected("'in'");
    }
    int start = skipSpace();
    Expression collection = value();
    String written = text.substring(start, Text.skipSpaceBack(text, start, position));
    boolean reversed = !table && takeWord("reversed");
    Map<String, Expression> options = new HashMap<>();
    take(",");
    while (!atEnd()) {
      int at = position;
      String option = name("'limit' or 'offset'");
      if (!option.equals("limit")
          && !option.equals("offset")
          && !(table && option.equals("cols"))) {
        throw markup.error(
            at,
            "'" + option + "' has no effect here",
            option.equals("reversed") ? "Put it straight after the list." : null);
      }
      require(":");
      options.put(option, value());
      take(",");
    }
    return new LoopHead(variable, written, collection, reversed, options);
  }

  private FilterCall filter() {
    Spot spot = markup.spot(skipSpace());
    String name = name("the name of a filter");
    if (mentioned != null) {
      mentioned.filters.add(name);
    }
    List<Expression> positional = new ArrayList<>();
    Map<String, Expression> named = new LinkedHashMap<>();
    if (take(":")) {
      do {
        int start = skipSpace();
        String key = identifier();
        if (key != null && take(":")) {
          named.put(key, value());
        } else {
          position = start;
          positional.add(value());
        }
      } while (take(","));
    }
    return new FilterCall(markup.liquid, name, spot, positional, named);
  }

  private Expression value() {
    int start = skipSpace();
    if (++depth > markup.liquid.maxDepth) {
      throw markup.error(start, "brackets are nested too deeply", null);
    }
    deepest = Math.max(deepest, depth);
    char first = peek(0);
    Expression value;
    if (first == '"' || first == '\'') {
      int close = text.indexOf(first, start + 1);
      if (close < 0) {
        throw markup.error(start, "this quote is never closed", null);
      }
      position = close + 1;
      value = new Literal(text.substring(start + 1, close));
    } else if (Text.isDigit(first) || (first == '-' && Text.isDigit(peek(1)))) {
      position = Text.skipDigits(text, start + 1);
      if (peek(0) == '.' && Text.isDigit(peek(1))) {
        position = Text.skipDigits(text, position + 1);
      }
      value = Literal.number(text.substring(start, position));
    } else if (take("(")) {
      Expression from = value();
      require("..");
      value = new RangeExpression(from, value());
      require(")");
    } else {
      value = variable(start);
    }
    depth--;
    return value;
  }

  private Expression variable(int start) {
    int outerDeepest = deepest;
    deepest = depth;
    List<Object> path = new ArrayList<>();
    if (peek(0) != '[') {
      path.add(name("a value"));
    }
    while (true) {
      if (take("[")) {
        path.add(value());
        require("]");
      } else if (peek(0) == '.' && peek(1) != '.') {
        position++;
        path.add(name("a name after the dot"));
      } else {
        break;
      }
    }
    boolean nestedBrackets = deepest > depth + 1;
    deepest = Math.max(deepest, outerDeepest);
    if (nestedBrackets && markup.liquid.jekyll) {
      // Liquid 5.4 ends a bracket at the first ']', so that it reads a[b[c]] as a[b.c].
      return markup.lax().value(text.substring(start, position));
    }
    Expression word =
        path.size() == 1 && path.get(0) instanceof String name
            ? Literal.word(name, markup.liquid)
            : null;
    if (word != null) {
      return word;
    }
    Lookup lookup = new Lookup(path, markup.spot(start));
    if (mentioned != null) {
      mentioned.variables.add(lookup);
    }
    return lookup;
  }

  private @Nullable String operator() {
    for (String operator : OPERATORS) {
      if (take(operator)) {
        return operator;
      }
    }
    return takeWord("contains") ? "contains" : null;
  }

  private @Nullable String identifier() {
    int start = skipSpace();
    if (!Text.isWord(peek(0)) || Text.isDigit(peek(0))) {
      return null;
    }
    position = Text.skipName(text, start);
    if (peek(0) == '?') {
      position++;
    }
    return text.substring(start, position);
  }

  private String name(String what) {
    String name = identifier();
    if (name == null) {
      throw expected(what);
    }
    return name;
  }

  private boolean takeWord(String word) {
    int start = skipSpace();
    if (text.startsWith(word, start) && Text.skipName(text, start) == start + word.length()) {
      position += word.length();
      return true;
    }
    return false;
  }

  private boolean take(String symbol) {
    if (text.startsWith(symbol, skipSpace())) {
      position += symbol.length();
      return true;
    }
    return false;
  }

  private void require(String symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private void end() {
    if (!atEnd()) {
      throw markup.error(position, "unexpected " + found(), hint());
    }
  }

  private LiquidException expected(String what) {
    String problem = "expected " + what + (atEnd() ? "" : " but found " + found());
    return markup.error(position, problem, hint());
  }

  private String found() {
    int end = Math.max(Text.skipName(text, position), text.offsetByCodePoints(position, 1));
    return "'" + text.substring(position, end) + "'";
  }

  private @Nullable String hint() {
    return switch (peek(0)) {
      case '{' -> "Inside a tag or an output, write a variable without braces.";
      case '|' -> "Filters cannot be used here: assign the result to a variable first.";
      case '&' -> "Join conditions with 'and' and 'or'.";
      case '=' -> "Compare with '=='.";
      case '+', '*', '/' -> "Liquid has filters for arithmetic: plus, minus, times, divided_by.";
      default -> null;
    };
  }

  private boolean atEnd() {
    return skipSpace() == text.length();
  }

  private int skipSpace() {
    position = Text.skipSpace(text, position, text.length());
    return position;
  }

  private char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
  }
}
