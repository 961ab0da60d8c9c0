package dev.frontis.plugins.asciidoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts Asciidoctor's messages at the user's own lines. */
final class Messages {
  private static final String REFERENCE = "invalid reference: ";

  private Messages() {}

  /** Only what loses text fails the build. Asciidoctor's other errors do not stop it either. */
  static Diagnostic place(Conversion.Message message, Resource page, Context context) {
    String source = Names.of(context.source());
    String project = Names.of(context.project());
    String text = message.text().replace(source + "/", "").replace(project + "/", "");
    boolean lost =
        message.level().equals("fatal")
            || (message.level().equals("error") && text.contains("include"))
            || text.startsWith("include dropped");
    Diagnostic problem = lost ? Diagnostic.error(text) : Diagnostic.warning(text);

    String path =
        message.file().isEmpty() ? page.path() : ProjectPaths.resolve("", message.file(), context);
    int line = message.line();
    if (line > 0 && path.equals(page.path())) {
      line += Preamble.of(page).line() - 1;
    }
    String file = Objects.requireNonNullElse(ProjectPaths.text(path, context), "");
    Diagnostic placed = problem.in(path).at(line, line > 0 ? 1 : 0);
    if (text.startsWith(REFERENCE)) {
      placed = atReference(placed, text.substring(REFERENCE.length()), file);
    }
    placed = placed.withExcerptFrom(file).withHint(hint(text));
    return path.equals(page.path()) ? placed : placed.via("included in " + page.path());
  }

  /** Asciidoctor knows where a paragraph starts, but not where in it a reference stands. */
  private static Diagnostic atReference(Diagnostic problem, String id, String file) {
    Pattern written =
        Pattern.compile("(?:<<|xref:)[^\\s,>#\\[]*?#?" + Pattern.quote(id) + "[,>\\[]");
    String[] lines = file.split("\n", -1);
    for (int i = Math.max(problem.line() - 1, 0); i < lines.length; i++) {
      Matcher reference = written.matcher(lines[i]);
      if (reference.find()) {
        return problem.at(i + 1, reference.start() + 1);
      }
    }
    return problem;
  }

  private static String hint(String text) {
    if (text.startsWith("include file not found")) {
      return text.contains("{")
          ? "set the attribute in the header, or under asciidoc.attributes in the config"
          : "give the path from this file's folder, or add opts=optional";
    }
    if (text.startsWith("maximum include depth") || text.startsWith("includes repeat")) {
      return "take out an include by which a file comes to include itself, or another many times";
    }
    if (text.startsWith("cannot include")) {
      return "keep a copy of it in the project";
    }
    return text.startsWith(REFERENCE)
        ? "name an id of this page, or write xref:page.adoc#id[]"
        : "";
  }
}
