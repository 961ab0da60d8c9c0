package dev.frontis.plugins.mkdocs.includes;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.mkdocs.config.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One tag, whose arguments fall back on the plugin's options.
 *
 * @param start where it starts in its text, with its indent
 * @param indent the spaces, or the words, that stand right before it
 */
record Directive(
    int start,
    int end,
    String indent,
    boolean isMarkdown,
    String file,
    Map<String, String> arguments,
    Options options) {
  private static final List<String> COMMON =
      List.of(
          "start",
          "end",
          "exclude",
          "encoding",
          "order",
          "preserve-includer-indent",
          "dedent",
          "trailing-newlines",
          "recursive");
  private static final List<String> OF_MARKDOWN =
      List.of("comments", "rewrite-relative-urls", "heading-offset");

  /** Finds tags as a project writes them. */
  static final class Finder {
    private static final String QUOTED = "(?:\"((?:\\\\\"|[^\"])*+)\"|'((?:\\\\'|[^'])*+)')";
    private static final Pattern ARGUMENT =
        Pattern.compile("(?<![\\w-])([\\w-]++)=(?:" + QUOTED + "|(\\S*+))");

    private final Options options;
    private final String opener;
    private final String closer;
    private final Pattern head;

    Finder(Options options) {
      this.options = options;
      opener = options.text("opening_tag", "{%");
      closer = options.text("closing_tag", "%}");
      Options names = options.within("directives");
      head =
          Pattern.compile(
              Pattern.quote(opener)
                  + "\\s*+(?:("
                  + Pattern.quote(names.text("include-markdown", "include-markdown"))
                  + ")|"
                  + Pattern.quote(names.text("include", "include"))
                  + ")\\s++"
                  + QUOTED
                  + "?");
    }

    boolean mayBeIn(String text) {
      return text.contains(opener);
    }

    @Nullable Directive next(String text, int from) {
      Matcher found = head.matcher(text);
      int close = found.find(from) ? text.indexOf(closer, found.end()) : -1;
      if (close < 0) {
        return null;
      }
      int start = found.start();
      while (start > from && isIndent(text.charAt(start - 1))) {
        start--;
      }
      Map<String, String> arguments = new LinkedHashMap<>();
      Matcher argument = ARGUMENT.matcher(text).region(found.end(), close);
      while (argument.find()) {
        String bare = argument.group(4);
        arguments.putIfAbsent(argument.group(1), bare != null ? bare : unquoted(argument));
      }
      return new Directive(
          start,
          close + closer.length(),
          text.substring(start, found.start()),
          found.group(1) != null,
          unquoted(found),
          arguments,
          options);
    }

    private static boolean isIndent(char c) {
      return Character.isLetterOrDigit(c) || " \t_\\.".indexOf(c) >= 0;
    }

    private static String unquoted(Matcher found) {
      return found.group(2) != null
          ? found.group(2).replace("\\\"", "\"")
          : Objects.requireNonNullElse(found.group(3), "").replace("\\'", "'");
    }
  }

  String text(String name) {
    return arguments.containsKey(name) || name.equals("exclude")
        ? arguments.getOrDefault(name, "")
        : options.text(name.replace('-', '_'), "");
  }

  boolean flag(String name, boolean otherwise) {
    String written = arguments.getOrDefault(name, "");
    if (!written.matches("true|false|")) {
      throw error("\"" + name + "\" must be true or false", "write " + name + "=true");
    }
    return written.isEmpty()
        ? options.flag(name.replace('-', '_'), otherwise)
        : written.equals("true");
  }

  int headingOffset() {
    String written = text("heading-offset");
    if (!written.matches("(?:[-+]?\\d)?")) {
      throw error("\"heading-offset\" must be a number from -9 to 9", "write heading-offset=1");
    }
    return written.isEmpty() ? 0 : Integer.parseInt(written);
  }

  List<Diagnostic> unknownArguments() {
    List<String> known = new ArrayList<>(COMMON);
    known.addAll(isMarkdown ? OF_MARKDOWN : List.of());
    List<Diagnostic> unknown = new ArrayList<>();
    for (String name : arguments.keySet()) {
      if (!known.contains(name)) {
        unknown.add(
            Diagnostic.warning("this tag takes no argument \"" + name + "\"")
                .withHint(Spelling.hint(name, known, "it takes " + String.join(", ", known))));
      }
    }
    return unknown;
  }

  static DiagnosticException error(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint));
  }
}
