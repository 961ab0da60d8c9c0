package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Parses the condition of {@code list --where}. "not" binds tightest, then "and", then "or". */
final class Where {
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(\"[^\"]*\"|'[^']*'|[=!<>]=|[=<>()]|[^\\s\"'=!<>()][^\\s=!<>()]*|\\S)");
  private static final Set<String> OPERATORS =
      Set.of("==", "=", "!=", "<", "<=", ">", ">=", "contains");
  private static final Set<String> RESERVED = Set.of("and", "or", "(", ")", "!", "\"", "'");
  private static final int MOST_TOKENS = 1000;

  private final Deque<String> tokens = new ArrayDeque<>();

  private Where(String expression) {
    TOKEN.matcher(expression).results().forEach(token -> tokens.add(token.group(1)));
  }

  static Predicate<FrontMatter> parse(String expression) {
    Where parser = new Where(expression);
    if (parser.tokens.size() > MOST_TOKENS) {
      throw new DiagnosticException(Diagnostic.error("--where has more than 1,000 parts"));
    }
    Predicate<FrontMatter> condition = parser.any();
    if (!parser.tokens.isEmpty()) {
      throw parser.expected("\"and\", \"or\" or a comparison");
    }
    return condition;
  }

  private Predicate<FrontMatter> any() {
    Predicate<FrontMatter> condition = all();
    while (take("or")) {
      condition = condition.or(all());
    }
    return condition;
  }

  private Predicate<FrontMatter> all() {
    Predicate<FrontMatter> condition = single();
    while (take("and")) {
      condition = condition.and(single());
    }
    return condition;
  }

  private Predicate<FrontMatter> single() {
    if (take("not")) {
      return single().negate();
    }
    if (take("(")) {
      Predicate<FrontMatter> inner = any();
      if (!take(")")) {
        throw expected("\")\"");
      }
      return inner;
    }
    String key = unquoted(word("a key"));
    if (tokens.isEmpty() || !OPERATORS.contains(tokens.element())) {
      return values ->
          values.get(key) != null && !Boolean.FALSE.equals(Values.toBoolean(values.get(key)));
    }
    String operator = tokens.remove();
    String word = word("a value");
    Comparison comparison = new Comparison(operator, unquoted(word), isQuoted(word));
    return values -> comparison.holdsFor(values.get(key));
  }

  private String word(String what) {
    if (tokens.isEmpty()
        || RESERVED.contains(tokens.element())
        || OPERATORS.contains(tokens.element())) {
      throw expected(what);
    }
    return tokens.remove();
  }

  private static boolean isQuoted(String word) {
    return word.startsWith("\"") || word.startsWith("'");
  }

  private static String unquoted(String word) {
    return isQuoted(word) ? word.substring(1, word.length() - 1) : word;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private DiagnosticException expected(String what) {
    String place = tokens.isEmpty() ? "at its end" : "in place of " + tokens.element();
    return new DiagnosticException(
        Diagnostic.error("--where needs " + what + " " + place)
            .withHint("write it like this: title == \"Green tea\" and not draft"));
  }
}
