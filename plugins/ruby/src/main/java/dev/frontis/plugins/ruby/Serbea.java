package dev.frontis.plugins.ruby;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Serbea, which is ERB with Liquid's braces and filters, into Ruby. */
final class Serbea {
  private static final Pattern OPENER = Pattern.compile("\\{[{%]");
  private static final Pattern END_RAW = Pattern.compile("\\{%-?\\s*endraw\\s*-?%\\}");
  private static final Pattern LINE_END = Pattern.compile("[ \\t]*\\n");
  private static final Pattern COMPONENT =
      Pattern.compile("(?s)\\A([A-Z][\\w:]*)(.*?)(\\sdo(?: *\\|[^|]*\\|)?|)\\z");
  private static final Pattern FILTER = Pattern.compile("(?s)(\\s*)([\\w?!]+):?(.*)");

  private final String template;
  private final TemplateCode code = new TemplateCode();
  private int at;

  private Serbea(String template) {
    this.template = template;
  }

  /**
   * Throws {@link DiagnosticException}, with a line of the template, for a tag that is not closed.
   */
  static String compile(String template) {
    Serbea serbea = new Serbea(template);
    for (Matcher open = OPENER.matcher(template); open.find(serbea.at); ) {
      serbea.tag(open.start());
    }
    serbea.code.text(template.substring(serbea.at));
    return serbea.code.toString();
  }

  private void tag(int open) {
    if (template.startsWith("{%%", open)) {
      code.text(template.substring(at, open) + "{%");
      at = open + 3;
      return;
    }
    boolean expression = template.startsWith("{{", open);
    String closer = expression ? "}}" : "%}";
    int close = template.indexOf(closer, open + 2);
    if (close < 0) {
      throw TemplateCode.unclosed(template, open, closer, "it between {% raw %} and {% endraw %}");
    }
    String inside = template.substring(open + 2, close);
    String before = template.substring(at, open);
    at = close + 2;
    if (expression || inside.startsWith("=") || inside.startsWith("@")) {
      code.text(before);
      print(inside, expression);
    } else if (inside.strip().equals("raw")) {
      code.text(before);
      raw(open);
    } else {
      statement(before, inside.replaceAll("\\A-|-\\z", ""), open);
    }
  }

  private void print(String inside, boolean expression) {
    if (expression) {
      code.output("escaped", pipeline(inside));
    } else if (inside.startsWith("=")) {
      code.output("raw", inside.substring(1));
    } else {
      code.output("raw", rendering(inside.substring(1)));
    }
  }

  /** A name with a capital is that of a component, which is made with the arguments after it. */
  private static String rendering(String directive) {
    String call = directive.strip();
    int start = directive.indexOf(call);
    Matcher component = COMPONENT.matcher(call);
    String rendered = component.matches() ? component.replaceFirst("$1.new($2)$3") : call;
    return directive.substring(0, start)
        + "render "
        + rendered
        + directive.substring(start + call.length());
  }

  private void raw(int open) {
    Matcher end = END_RAW.matcher(template);
    if (!end.find(at)) {
      throw TemplateCode.unclosed(template, open, "{% endraw %}", "{%% raw %}");
    }
    code.text(template.substring(at, end.start()));
    at = end.end();
  }

  /** A line that holds only a statement leaves nothing behind. */
  private void statement(String before, String ruby, int open) {
    String indent = template.substring(template.lastIndexOf('\n', open) + 1, open);
    Matcher lineEnd = LINE_END.matcher(template).region(at, template.length());
    boolean alone = indent.isBlank() && lineEnd.lookingAt();
    code.text(alone ? before.substring(0, before.length() - indent.length()) : before);
    if (ruby.startsWith("#")) {
      code.skip(ruby);
    } else {
      code.statement(ruby);
    }
    if (alone) {
      code.skip("\n");
      at = lineEnd.end();
    }
  }

  private static String pipeline(String expression) {
    List<String> parts = split(expression);
    if (parts.size() == 1) {
      return expression;
    }
    StringBuilder ruby =
        new StringBuilder("::Bridgetown::Pipeline.new(self, (" + parts.get(0) + "))");
    for (String part : parts.subList(1, parts.size())) {
      Matcher filter = FILTER.matcher(part);
      String call =
          filter.matches()
              ? filter.group(1) + ":" + filter.group(2) + ", " + filter.group(3)
              : part;
      ruby.append(".filter(").append(call).append(')');
    }
    return ruby + ".value";
  }

  /** Splits at each bar that stands alone, outside quotes and brackets. */
  private static List<String> split(String expression) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < expression.length(); i++) {
      char c = expression.charAt(i);
      if (c == '\\' || (quote == 0 && expression.startsWith("||", i))) {
        i++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if ("([{".indexOf(c) >= 0 || ")]}".indexOf(c) >= 0) {
        depth += "([{".indexOf(c) >= 0 ? 1 : -1;
      } else if (c == '|' && depth == 0) {
        parts.add(expression.substring(start, i));
        start = i + (expression.startsWith("|>", i) ? 2 : 1);
      }
    }
    parts.add(expression.substring(start));
    return parts;
  }
}
