package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.TemplateEngine;
import dev.frontis.api.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A template language that runs in Ruby.
 *
 * @param extension that of its files, which is also how the Ruby layer names it
 * @param openers a text with none of these is its own result, and needs no Ruby
 */
record RubyTemplates(String name, String extension, List<String> openers, Session session)
    implements TemplateEngine {
  static List<RubyTemplates> all(Session session) {
    return List.of(
        new RubyTemplates("erb", "erb", List.of("<%"), session),
        new RubyTemplates("serbea", "serb", List.of("{%", "{{"), session),
        new RubyTemplates("ruby", "rb", List.of(""), session));
  }

  /** Returns Ruby whose lines are those of the template, which starts on {@code line}. */
  static String compile(String extension, String text, String file, int line) {
    try {
      return switch (extension) {
        case "erb" -> Erb.compile(text);
        case "serb" -> Serbea.compile(text);
        default -> text;
      };
    } catch (DiagnosticException e) {
      Diagnostic problem = e.diagnostic();
      throw new DiagnosticException(
          problem.in(file).at(line + problem.line() - 1, problem.column()), e);
    }
  }

  @Override
  public Set<String> extensions() {
    return Set.of(extension);
  }

  @Override
  public String render(
      Template template, Map<String, @Nullable Object> variables, Resource page, Context context) {
    if (openers.stream().noneMatch(template.text()::contains)) {
      return template.text();
    }
    return String.valueOf(
        session.render(
            context,
            page,
            "template",
            extension,
            template.text(),
            template.shown(),
            template.line(),
            page,
            template.isLayout() ? layoutName(template, context) : null,
            template.isLayout() ? variables.get("content") : null));
  }

  /** Returns the longest name of a layout with which the file's path ends. */
  private static String layoutName(Template template, Context context) {
    String path = "/" + Names.withoutSuffix(template.shown().replace('\\', '/'));
    return context.site().layouts().stream()
        .filter(name -> path.endsWith("/" + name))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }
}
