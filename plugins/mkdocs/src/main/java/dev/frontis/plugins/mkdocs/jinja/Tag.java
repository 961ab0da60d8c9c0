package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.lexer.Token;
import io.pebbletemplates.pebble.lexer.TokenStream;
import io.pebbletemplates.pebble.node.ArgumentsNode;
import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.NamedArgumentNode;
import io.pebbletemplates.pebble.node.PositionalArgumentNode;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.node.expression.FilterInvocationExpression;
import io.pebbletemplates.pebble.node.expression.LiteralNullExpression;
import io.pebbletemplates.pebble.parser.Parser;
import java.util.ArrayList;
import java.util.List;

/** Reads the parts of one tag, and its bodies, from Pebble's parser. */
final class Tag {
  private final Token opening;
  private final Parser parser;
  private final TokenStream tokens;
  private String stop = "";

  Tag(Token opening, Parser parser) {
    this.opening = opening;
    this.parser = parser;
    tokens = parser.getStream();
    tokens.next();
  }

  int line() {
    return opening.getLineNumber();
  }

  int currentLine() {
    return tokens.current().getLineNumber();
  }

  String name() {
    return tokens.expect(Token.Type.NAME).getValue();
  }

  String string() {
    return tokens.expect(Token.Type.STRING).getValue();
  }

  /** Passes over a word or a sign if it comes next. */
  boolean take(String word) {
    boolean found =
        !tokens.current().test(Token.Type.STRING) && word.equals(tokens.current().getValue());
    if (found) {
      tokens.next();
    }
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw failure("\"" + word + "\" is missing in this tag", Scanner.RAW_HINT);
    }
  }

  /** Passes over what {@link Words} puts before an opening round bracket, if that comes next. */
  boolean takeBrackets() {
    take("none");
    return take(Operators.BRACKETS) && !name().isEmpty();
  }

  /** Returns the names in the brackets of a definition, each with any default. */
  List<NamedArgumentNode> parameters() {
    return takeBrackets()
        ? parser.getExpressionParser().parseArguments(true).getNamedArgs()
        : List.of();
  }

  Expression<?> expression() {
    return parser.getExpressionParser().parseExpression();
  }

  /** Reads one expression, or several with commas between them. */
  Expression<?> tuple() {
    Expression<?> first = expression();
    if (!tokens.current().test(Token.Type.PUNCTUATION, ",")) {
      return first;
    }
    List<PositionalArgumentNode> items = new ArrayList<>();
    items.add(new PositionalArgumentNode(first));
    while (take(",") && !atEnd()) {
      items.add(new PositionalArgumentNode(expression()));
    }
    Invocation tuple = new Invocation(Operators.BRACKETS);
    tuple.setLeft(new LiteralNullExpression(line()));
    tuple.setRight(
        new FilterInvocationExpression(
            "tuple", new ArgumentsNode(items, List.of(), line()), line()));
    return tuple;
  }

  boolean atEnd() {
    return tokens.current().test(Token.Type.EXECUTE_END);
  }

  void end() {
    tokens.expect(Token.Type.EXECUTE_END);
  }

  /** Reads up to this tag's end tag or one of some others, and passes over that tag's name. */
  BodyNode body(String... others) {
    end();
    String closing = "end" + opening.getValue();
    List<String> stops = List.of(others);
    BodyNode body =
        parser.subparse(next -> next.getValue().equals(closing) || stops.contains(next.getValue()));
    if (tokens.isEOF()) {
      throw failure("\"" + opening.getValue() + "\" is never closed", "add {% " + closing + " %}");
    }
    stop = name();
    return body;
  }

  boolean stoppedAt(String name) {
    return stop.equals(name);
  }

  Failure failure(String message, String hint) {
    return new Failure(message, hint).at(tokens.getFilename(), line());
  }
}
