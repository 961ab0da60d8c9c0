package dev.frontis.gemfile.internal;

import dev.frontis.gemfile.internal.Token.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method, with the tokens of each argument.
 *
 * @param end the index of the first token after it
 */
record Call(List<List<Token>> arguments, Map<String, List<Token>> options, int end) {
  private static final Set<String> ENDS =
      Set.of("do", "end", "if", "unless", "then", "else", "and", "or", "rescue");

  /** Reads the arguments that start at an index, with or without brackets around them. */
  static Call read(List<Token> tokens, int start) {
    Call call = read(tokens, start, start < tokens.size() && tokens.get(start).is("("));
    // A comma after the brackets shows that they belong to the first argument.
    boolean goesOn = call.end < tokens.size() && tokens.get(call.end).is(",");
    return goesOn ? read(tokens, start, false) : call;
  }

  private static Call read(List<Token> tokens, int start, boolean bracketed) {
    List<List<Token>> arguments = new ArrayList<>();
    Map<String, List<Token>> options = new LinkedHashMap<>();
    List<Token> value = null;
    int depth = 0;
    int at = bracketed ? start + 1 : start;
    for (; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (depth == 0 && (bracketed ? token.is(")") : ends(token))) {
        break;
      } else if (depth == 0 && token.is(",")) {
        value = null;
      } else if (value == null && token.kind() == Kind.KEY) {
        value = new ArrayList<>();
        options.put(token.text(), value);
      } else if (!token.is("\n")) {
        if (value == null) {
          value = new ArrayList<>();
          arguments.add(value);
        }
        value.add(token);
        depth += token.isMarkOf("([{") ? 1 : token.isMarkOf(")]}") ? -1 : 0;
      }
    }
    return new Call(arguments, options, bracketed ? at + 1 : at);
  }

  private static boolean ends(Token token) {
    return token.isMarkOf("\n)]}") || (token.kind() == Kind.WORD && ENDS.contains(token.text()));
  }

  /** Returns the first argument, or no tokens. */
  List<Token> first() {
    return arguments.isEmpty() ? List.of() : arguments.get(0);
  }

  /** Returns the text of a value that is one string or symbol, or else null. */
  static @Nullable String text(List<Token> value) {
    return value.size() == 1 && value.get(0).isLiteral() ? value.get(0).text() : null;
  }

  /** Returns the texts of a string, a symbol or a list of them, and none if it is computed. */
  static List<String> texts(List<Token> value) {
    List<String> texts = new ArrayList<>();
    for (Token token : value) {
      if (token.isLiteral()) {
        texts.add(token.text());
      } else if (!token.isMarkOf("[,]")) {
        return List.of();
      }
    }
    return texts;
  }
}
