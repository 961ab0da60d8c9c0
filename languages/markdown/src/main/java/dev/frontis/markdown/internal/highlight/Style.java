package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.inline.Chars;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/**
 * Turns the editor's token types into Rouge's classes. The editor's lexers use one type for
 * different things, and Rouge's use different classes for one thing, so this goes by family.
 */
enum Style {
  GENERAL,
  JAVA,
  SCRIPT,
  RUBY,
  PHP,
  SHELL,
  CSS,
  HTML,
  JSON,
  YAML,
  SETTINGS,
  MARKDOWN;

  @Nullable String classOf(int type, char[] code, int start, int end) {
    char first = code[start];
    String own =
        switch (this) {
          case JAVA -> java(type, code, start, end);
          case SCRIPT -> script(type, code, start, end);
          case RUBY -> ruby(type, first);
          case SHELL -> shell(type, first);
          case CSS -> css(type, first);
          case HTML -> html(type, first);
          case JSON -> json(type);
          case YAML -> yaml(type, first);
          case SETTINGS -> settings(type);
          case MARKDOWN -> markdown(type, code, start, end);
          case GENERAL, PHP -> null;
        };
    String name = own != null ? own : general(type, first);
    return name.isEmpty() ? null : name;
  }

  /** Mends what a line's tokens cannot tell one by one. */
  void refine(char[] code, int start, int end, @Nullable String[] classes) {
    switch (this) {
      case YAML -> Refinements.yaml(code, start, end, classes);
      case HTML -> Refinements.html(code, start, end, classes);
      case CSS -> Refinements.stylesheet(code, start, end, classes);
      case SHELL -> Refinements.shell(code, start, end, classes);
      case GENERAL, JAVA, RUBY, PHP -> Refinements.calls(code, start, end, classes, this);
      default -> {}
    }
  }

  /** The empty string is plain text. */
  private static String general(int type, char first) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL -> "c1";
      case TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP ->
          "cm";
      case TokenTypes.MARKUP_COMMENT -> "c";
      case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2 -> "k";
      case TokenTypes.FUNCTION -> "nb";
      case TokenTypes.LITERAL_BOOLEAN -> "kc";
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT, TokenTypes.ERROR_NUMBER_FORMAT -> "mi";
      case TokenTypes.LITERAL_NUMBER_FLOAT -> "mf";
      case TokenTypes.LITERAL_NUMBER_HEXADECIMAL -> "mh";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.ERROR_STRING_DOUBLE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.ERROR_CHAR,
          TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE ->
          "s";
      case TokenTypes.LITERAL_BACKQUOTE -> "sb";
      case TokenTypes.DATA_TYPE -> "kt";
      case TokenTypes.VARIABLE -> "nv";
      case TokenTypes.REGEX -> "sr";
      case TokenTypes.ANNOTATION -> "nd";
      case TokenTypes.IDENTIFIER, TokenTypes.ERROR_IDENTIFIER -> isWord(first) ? "n" : "p";
      case TokenTypes.SEPARATOR -> "p";
      case TokenTypes.OPERATOR -> first == '.' || first == ',' || first == ':' ? "p" : "o";
      case TokenTypes.PREPROCESSOR,
          TokenTypes.MARKUP_DTD,
          TokenTypes.MARKUP_PROCESSING_INSTRUCTION,
          TokenTypes.MARKUP_CDATA_DELIMITER ->
          "cp";
      case TokenTypes.MARKUP_TAG_DELIMITER, TokenTypes.MARKUP_TAG_NAME -> "nt";
      case TokenTypes.MARKUP_TAG_ATTRIBUTE -> "na";
      case TokenTypes.MARKUP_ENTITY_REFERENCE -> "ni";
      default -> "";
    };
  }

  private static boolean isWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private static boolean isOneOf(String words, char[] code, int start, int end) {
    return words.contains(" " + new String(code, start, end - start) + " ");
  }

  private static @Nullable String java(int type, char[] code, int start, int end) {
    return switch (type) {
      case TokenTypes.RESERVED_WORD ->
          isOneOf(" import package ", code, start, end)
              ? "kn"
              : isOneOf(
                      " public private protected static final abstract class interface enum extends implements throws ",
                      code,
                      start,
                      end)
                  ? "kd"
                  : "k";
      case TokenTypes.FUNCTION, TokenTypes.IDENTIFIER ->
          Character.isUpperCase(code[start]) ? "nc" : isWord(code[start]) ? "n" : "o";
      case TokenTypes.SEPARATOR, TokenTypes.OPERATOR -> "o";
      default -> null;
    };
  }

  private static @Nullable String script(int type, char[] code, int start, int end) {
    return switch (type) {
      case TokenTypes.RESERVED_WORD ->
          isOneOf(" var let const function class ", code, start, end) ? "kd" : "k";
      case TokenTypes.IDENTIFIER -> isWord(code[start]) ? "nx" : "p";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE, TokenTypes.LITERAL_BACKQUOTE -> "s2";
      case TokenTypes.LITERAL_CHAR -> "s1";
      default -> null;
    };
  }

  private static @Nullable String ruby(int type, char first) {
    return switch (type) {
      case TokenTypes.IDENTIFIER, TokenTypes.FUNCTION -> Character.isUpperCase(first) ? "no" : null;
      case TokenTypes.VARIABLE -> first == '@' ? "vi" : "vg";
      case TokenTypes.PREPROCESSOR -> "ss";
      case TokenTypes.LITERAL_BOOLEAN -> "kp";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE -> "s2";
      case TokenTypes.LITERAL_CHAR -> "s1";
      default -> null;
    };
  }

  private static @Nullable String shell(int type, char first) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL -> "c";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE -> "s2";
      case TokenTypes.LITERAL_CHAR -> "s1";
      case TokenTypes.OPERATOR -> first == '=' || first == '&' || first == '>' ? "o" : "";
      case TokenTypes.IDENTIFIER,
          TokenTypes.ERROR_IDENTIFIER,
          TokenTypes.SEPARATOR,
          TokenTypes.LITERAL_NUMBER_DECIMAL_INT ->
          "";
      default -> null;
    };
  }

  private static @Nullable String css(int type, char first) {
    return switch (type) {
      case TokenTypes.DATA_TYPE -> first == '.' ? "nc" : "nt";
      case TokenTypes.VARIABLE -> first == '#' ? "nf" : "nv";
      case TokenTypes.RESERVED_WORD -> first == ':' ? "nd" : "nl";
      case TokenTypes.REGEX, TokenTypes.ANNOTATION -> "k";
      case TokenTypes.OPERATOR -> "p";
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT -> "m";
      default -> null;
    };
  }

  private static @Nullable String html(int type, char first) {
    return switch (type) {
      case TokenTypes.IDENTIFIER, TokenTypes.ERROR_IDENTIFIER -> "";
      case TokenTypes.OPERATOR -> first == '=' ? "na" : null;
      default -> null;
    };
  }

  private static @Nullable String json(int type) {
    return switch (type) {
      case TokenTypes.VARIABLE -> "nl";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE -> "s2";
      case TokenTypes.RESERVED_WORD -> "kc";
      case TokenTypes.WHITESPACE -> "w";
      default -> null;
    };
  }

  private static @Nullable String yaml(int type, char first) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL -> "c1";
      case TokenTypes.WHITESPACE -> "";
      case TokenTypes.LITERAL_BOOLEAN -> "no";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE, TokenTypes.LITERAL_CHAR -> "s";
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT, TokenTypes.LITERAL_NUMBER_FLOAT -> "m";
      default -> "[]{},|>".indexOf(first) >= 0 ? "pi" : "s";
    };
  }

  private static @Nullable String settings(int type) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL -> "c";
      case TokenTypes.PREPROCESSOR -> "nn";
      case TokenTypes.DATA_TYPE, TokenTypes.RESERVED_WORD -> "py";
      case TokenTypes.OPERATOR -> "p";
      case TokenTypes.WHITESPACE -> "";
      default -> "s";
    };
  }

  private static @Nullable String markdown(int type, char[] code, int start, int end) {
    return switch (type) {
      case TokenTypes.RESERVED_WORD -> Chars.startsWith(code, start, end, "##") ? "gu" : "gh";
      case TokenTypes.RESERVED_WORD_2, TokenTypes.FUNCTION -> "gs";
      case TokenTypes.DATA_TYPE -> "ge";
      case TokenTypes.PREPROCESSOR -> "sb";
      case TokenTypes.REGEX -> "nv";
      case TokenTypes.ANNOTATION -> "sx";
      case TokenTypes.COMMENT_EOL -> "gt";
      case TokenTypes.IDENTIFIER -> "";
      default -> null;
    };
  }
}
