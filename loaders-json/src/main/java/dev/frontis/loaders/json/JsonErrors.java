package dev.frontis.loaders.json;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Limits;
import dev.frontis.api.Source;

/** Says what is wrong at the token where gson stopped, in an author's words. */
final class JsonErrors {
  private JsonErrors() {}

  /**
   * Explains a failure.
   *
   * @param gap the first character after the last good token
   * @param separator what was due there: a comma, a colon, a space for nothing, or LF for the end
   * @param token where the next token starts
   */
  static Diagnostic explain(Source source, int gap, char separator, int token) {
    String text = source.text();
    if (token >= text.length()) {
      int last = text.stripTrailing().length() - 1;
      return text.startsWith(",", last)
          ? trailingComma(source, last)
          : error(source, last, "the JSON ends too early", "close every brace and bracket");
    }
    char found = text.charAt(token);
    if (found == '/' || found == '#') {
      return error(
          source, token, "JSON has no comments", "remove the comment, or use YAML or TOML");
    }
    if (separator == '\n') {
      return error(source, token, "there is more text after the JSON value", "check the braces");
    }
    if (separator == ':' && gap == token) {
      return error(source, token, "a colon is missing after the key", "write \"key\": \"value\"");
    }
    if (separator == ',' && gap == token) {
      return error(
          source,
          token,
          "a comma or a closing bracket is missing before this",
          "put a comma between values, and write a quote within text as \\\"");
    }
    if (separator == ',' && (found == '}' || found == ']')) {
      return trailingComma(source, gap);
    }
    if (found == '"') {
      return error(
          source,
          token,
          "this text is not closed on its line, or holds a tab or a stray backslash",
          "write a line break as \\n, a tab as \\t and a backslash as \\\\");
    }
    if (found == '-' || (found >= '0' && found <= '9')) {
      return error(
          source,
          token,
          "this is not a JSON number, or is past the limit of " + Limits.NUMBER_CHARS + " digits",
          "quote this value");
    }
    return error(
        source,
        token,
        "JSON expects a key or a value here",
        "quote this value or key with straight double quotes");
  }

  private static Diagnostic trailingComma(Source source, int at) {
    return error(source, at, "JSON allows no comma after the last value", "remove the comma");
  }

  private static Diagnostic error(Source source, int at, String message, String hint) {
    return source.error(at, message).withHint(hint);
  }
}
