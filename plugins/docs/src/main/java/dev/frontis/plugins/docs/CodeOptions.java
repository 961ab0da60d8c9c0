package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.text.Escapes;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The title, marked lines and line numbers after a fence, as MkDocs and Docusaurus write them. */
final class CodeOptions {
  private static final Pattern OPTION =
      Pattern.compile(
          "([\\w-]++)=(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s}]*+))|\\{([\\d,\\s-]++)}|(?<=[{\\s])\\.([\\w#+.-]++)|([\\w#+.,?-]++)");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");

  private final BitSet marked = new BitSet();
  private final int mostLines;
  private String title = "";
  private @Nullable Integer firstLine;

  /** Reads the options, and corrects the language, which the first word need not be. */
  CodeOptions(CodeBlock code) {
    mostLines = (int) code.text().lines().count();
    String language = null;
    for (Matcher it = OPTION.matcher(code.info()); it.find(); ) {
      if (it.group(1) != null) {
        set(it.group(1), it.group(it.group(2) != null ? 2 : it.group(3) != null ? 3 : 4));
      } else if (it.group(5) != null) {
        mark(it.group(5));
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
  }

  private void set(String name, String value) {
    switch (name) {
      case "title", "filename" -> title = value;
      case "hl_lines" -> mark(value);
      case "linenums", "showLineNumbers" -> {
        Matcher number = RANGE.matcher(value);
        firstLine = number.lookingAt() ? Integer.valueOf(number.group(1)) : firstLine;
      }
      default -> {}
    }
  }

  private void mark(String ranges) {
    for (Matcher range = RANGE.matcher(ranges); range.find(); ) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      int end = Math.min(last, mostLines) + 1;
      marked.set(Math.min(first, end), end);
    }
  }

  void apply(CodeBlock code) {
    if (!marked.isEmpty()) {
      StringBuilder html = new StringBuilder();
      int number = 0;
      for (String line : code.content().lines().toList()) {
        boolean wanted = marked.get(++number);
        html.append(wanted ? "<span class=\"hll\">" : "")
            .append(line)
            .append(wanted ? "\n</span>" : "\n");
      }
      code.setContent(html.toString());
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
    } else if (!marked.isEmpty() || firstLine != null) {
      code.setAttribute("data-docs", "");
    }
  }
}
