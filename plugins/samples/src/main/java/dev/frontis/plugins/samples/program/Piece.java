package dev.frontis.plugins.samples.program;

import dev.frontis.compiler.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * An import, a type, a method or a statement at the top of a sample. Pieces are told apart by their
 * words and brackets alone, so that the compiler is the one to name a mistake of syntax.
 *
 * @param start its offset in the sample, after any modifiers that must be left out
 */
record Piece(Kind kind, int start, int end, List<Token> tokens) {
  /** Where in a program a piece belongs. */
  enum Kind {
    PACKAGE,
    IMPORT,
    TYPE,
    METHOD,
    STATEMENT
  }

  private static final Set<String> MODIFIERS =
      Set.of("public", "protected", "private", "static", "final", "abstract", "sealed", "strictfp");
  private static final Set<String> CONTROL =
      Set.of("do", "for", "if", "switch", "throw", "try", "while", "return", "{");
  private static final Set<String> CONTINUES = Set.of("else", "catch", "finally");

  static List<Piece> allOf(String text) {
    List<Token> tokens = Token.allOf(text);
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    while (from < tokens.size()) {
      Kind kind = kindAt(tokens, from);
      int to = endOf(tokens, from, kind);
      int end = to == tokens.size() ? text.length() : tokens.get(to - 1).start() + 1;
      pieces.add(new Piece(kind, tokens.get(from).start(), end, tokens.subList(from, to)));
      from = to;
    }
    return pieces;
  }

  private static String at(List<Token> tokens, int index) {
    return index < tokens.size() ? tokens.get(index).text() : "";
  }

  private static boolean isName(List<Token> tokens, int index) {
    return index < tokens.size() && tokens.get(index).isName();
  }

  /** Returns the index of the first token that is no modifier and no part of an annotation. */
  private static int afterModifiers(List<Token> tokens, int from) {
    int next = from;
    while (true) {
      if (MODIFIERS.contains(at(tokens, next))) {
        next++;
      } else if (at(tokens, next).equals("non") && at(tokens, next + 2).equals("sealed")) {
        next += 3;
      } else if (at(tokens, next).equals("@") && !at(tokens, next + 1).equals("interface")) {
        next += 2;
        for (int depth = 0; next < tokens.size() && (depth > 0 || at(tokens, next).equals("(")); ) {
          depth += depthChange(at(tokens, next++));
        }
      } else {
        return next;
      }
    }
  }

  private static int depthChange(String token) {
    return token.length() != 1 ? 0 : "({[".contains(token) ? 1 : ")}]".contains(token) ? -1 : 0;
  }

  private static Kind kindAt(List<Token> tokens, int from) {
    int head = afterModifiers(tokens, from);
    return switch (at(tokens, head)) {
      case "package" -> Kind.PACKAGE;
      case "import" -> Kind.IMPORT;
      case "class", "interface", "enum", "@" -> Kind.TYPE;
      case "new", "return", "throw", "assert", "else", "do" -> Kind.STATEMENT;
      default -> {
        if (at(tokens, head).equals("record") && isName(tokens, head + 1)) {
          yield Kind.TYPE;
        }
        yield isMethod(tokens, head) ? Kind.METHOD : Kind.STATEMENT;
      }
    };
  }

  /** A method has a type and a name before its first parenthesis, where a call has only a name. */
  private static boolean isMethod(List<Token> tokens, int head) {
    int next = head;
    int angles = 0;
    for (; isName(tokens, next) || at(tokens, next).matches("[<>\\[\\],?&]"); next++) {
      if (at(tokens, next).endsWith(".") || at(tokens, next).equals("new")) {
        return false;
      }
      angles += at(tokens, next).equals("<") ? 1 : at(tokens, next).equals(">") ? -1 : 0;
    }
    return next - head >= 2
        && angles == 0
        && at(tokens, next).equals("(")
        && isName(tokens, next - 1)
        && !at(tokens, next - 2).matches("[\\[,?&]");
  }

  private static int endOf(List<Token> tokens, int from, Kind kind) {
    String first = at(tokens, from);
    boolean endsAtBrace =
        kind != Kind.STATEMENT
            || first.equals("synchronized")
            || (isName(tokens, from) && at(tokens, from + 1).equals(":"))
            || (CONTROL.contains(first) && !first.equals("throw") && !first.equals("return"));
    int depth = 0;
    int loops = 0;
    for (int i = from; i < tokens.size(); i++) {
      String token = at(tokens, i);
      depth += depthChange(token);
      loops += depth == 0 && token.equals("do") ? 1 : 0;
      if (depth > 0 || !(token.equals(";") || (endsAtBrace && token.equals("}")))) {
        continue;
      }
      String next = at(tokens, i + 1);
      if (loops > 0 && next.equals("while")) {
        loops--;
      } else if (!CONTINUES.contains(next) && !(token.equals("}") && next.matches("[;.,]"))) {
        return i + 1;
      }
    }
    return tokens.size();
  }

  /** Returns whether what follows this statement could be unreachable to the compiler. */
  boolean mayNotComplete() {
    return CONTROL.contains(at(tokens, 0)) || at(tokens, 1).equals(":");
  }

  /** Returns the modifiers that a member of a class may have, and a sample's own parts may not. */
  List<Token> modifiersOfMembers() {
    return tokens.subList(0, Math.min(afterModifiers(tokens, 0), tokens.size())).stream()
        .filter(token -> token.text().matches("public|protected|private|static"))
        .filter(token -> kind != Kind.TYPE || !token.text().equals("public"))
        .toList();
  }

  /** Returns a call of the main method that this type or method declares, or "". */
  String callOfMain() {
    int head = afterModifiers(tokens, 0);
    int depth = 0;
    for (int i = head; i < tokens.size(); i++) {
      depth += depthChange(at(tokens, i));
      if (depth == (kind == Kind.TYPE ? 1 : 0)
          && at(tokens, i).equals("void")
          && at(tokens, i + 1).equals("main")) {
        String call = at(tokens, i + 3).equals(")") ? "main();" : "main(new java.lang.String[0]);";
        return kind == Kind.TYPE ? at(tokens, head + 1) + "." + call : call;
      }
    }
    return "";
  }

  /** Returns the bracket that is never closed or never opened, or -1. */
  static int unmatchedBracket(String text) {
    List<Token> open = new ArrayList<>();
    for (Token token : Token.allOf(text)) {
      int change = depthChange(token.text());
      if (change > 0) {
        open.add(token);
      } else if (change < 0) {
        Token last = open.isEmpty() ? token : open.remove(open.size() - 1);
        if (!List.of("()", "{}", "[]").contains(last.text() + token.text())) {
          return last.start();
        }
      }
    }
    return open.isEmpty() ? -1 : open.get(open.size() - 1).start();
  }
}
