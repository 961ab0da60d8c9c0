package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.text.Escapes;
import dev.frontis.plugins.docs.LineMarks.Kind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The title, marked lines and line numbers after a fence, as MkDocs and Docusaurus write them. */
final class CodeOptions {
  private static final Pattern OPTION =
      Pattern.compile(
          "([\\w-]++)=(?:\"([^\"]*+)\"|'([^']*+)'|(\\{[\\d,\\s-]++}|[^\\s}]*+))|\\{([\\d,\\s-]++)}|(?<=[{\\s])\\.([\\w#+.-]++)|([\\w#+.,?-]++)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");
  private static final Pattern RANGES = Pattern.compile("[{}\\d,\\s-]++");

  private final LineMarks marks;
  private String title = "";
  private @Nullable Integer firstLine;

  /** Reads the options, and corrects the language, which the first word need not be. */
  CodeOptions(CodeBlock code, boolean showsDirectives) {
    marks = new LineMarks(code);
    // MkDocs shows a directive of MyST, such as "{note} Mind the step", so its words are kept.
    if (showsDirectives && code.info().matches("\\{[a-z][\\w-]*+} ++[^=]++")) {
      title = code.info();
    }
    String language = null;
    for (Matcher it = OPTION.matcher(code.info()); it.find(); ) {
      if (it.group(1) != null) {
        set(it.group(1), it.group(it.group(2) != null ? 2 : it.group(3) != null ? 3 : 4));
      } else if (it.group(5) != null) {
        marks.add(Kind.MARKED, it.group(5));
      } else if ("showLineNumbers".equals(it.group(7))) {
        firstLine = 1;
      } else if (language == null && (it.start() <= 1 || it.group(6) != null)) {
        language = it.group(it.group(6) != null ? 6 : 7);
      }
    }
    boolean misread =
        code.language().contains("{")
            || (code.language().contains("=") && !code.language().contains("?"));
    if (misread) {
      code.setLanguage(language == null ? "" : language);
    }
    if (code.text().contains(LineMarks.SIGN)) {
      marks.readComments(code);
    }
  }

  private void set(String name, String value) {
    switch (name) {
      case "title", "filename" -> title = value;
      case "hl_lines" -> marks.add(Kind.MARKED, value);
      case "mark" -> mark(Kind.MARKED, value);
      case "ins" -> mark(Kind.ADDED, value);
      case "del" -> mark(Kind.REMOVED, value);
      case "focus" -> mark(Kind.FOCUSED, value);
      case "linenums", "showLineNumbers" -> {
        Matcher number = NUMBER.matcher(value);
        // In MkDocs, zero takes the numbers away.
        boolean none = name.equals("linenums") && value.equals("0");
        firstLine = number.lookingAt() && !none ? Integer.valueOf(number.group()) : firstLine;
      }
      default -> {}
    }
  }

  /** Starlight also marks words with these options, and a number among those is no line. */
  private void mark(Kind kind, String value) {
    if (RANGES.matcher(value).matches()) {
      marks.add(kind, value);
    }
  }

  void apply(CodeBlock code) {
    if (!marks.isEmpty()) {
      marks.apply(code);
    }
    if (firstLine != null) {
      code.numberLines(firstLine);
    }
    if (!title.isEmpty()) {
      code.setAttribute("title", null);
      code.wrap(
          "<figure class=\"code-sample\" data-docs><figcaption>"
              + Escapes.html(title)
              + "</figcaption>",
          "</figure>");
    } else if (!marks.isEmpty() || firstLine != null) {
      code.setAttribute("data-docs", "");
    }
  }
}
