package dev.frontis.plugins.mkdocs.unsupported;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.plugins.mkdocs.losses.Loss;
import dev.frontis.plugins.mkdocs.pages.CodeFences;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the pages that are written for a plugin or an extension which is not run. */
final class Traces {
  private static final String FENCE = "^[ \\t>]*+(?:```++|~~~++)[ \\t{.]*+";

  /** The line that asks for an object's reference. More colons open a box of MyST. */
  private static final String OBJECT = "^[ \\t]*+(?:#{1,6} *+)?::: ?[\\w/.]";

  private static final String REFERENCE = "\\]\\[\\w++\\.[\\w.]++\\]|`\\]\\[\\]";

  /** The marks that most plugins and hooks look for. */
  private static final String ANY =
      "\\{\\{|\\{%|\\{!|^[ \\t]*+(?::::|!![a-z]|@\\w++[ (])|<!--[ ]?\\w++:|<\\?\\w|\\[\\[|<\\w++-\\w";

  private Traces() {}

  /** Returns what a page holds if it uses a plugin that does nothing else, or "". */
  private static String markOf(String name) {
    return switch (name.replaceFirst("^mkdocs[-_]", "")) {
      case "mkdocstrings" -> OBJECT + "|" + REFERENCE;
      case "mkdoxy" -> OBJECT;
      case "click", "typer", "typer2" -> "^[ \\t]*+::: mkdocs-";
      case "autorefs" -> REFERENCE;
      case "table-reader" -> "\\{\\{ *+(?:pd_)?read_";
      case "git-authors" -> "\\{\\{ *+git_\\w++";
      case "swagger-ui-tag" -> "<swagger-ui";
      case "redoc-tag" -> "<redoc";
      case "render_swagger" -> "!!swagger";
      case "neoteroi.mkdocsoad" -> "\\[OAD\\(";
      case "bibtex" -> "\\[-?@\\w|\\\\(?:full_)?bibliography";
      case "codeinclude" -> "<!-- ?codeinclude";
      case "termynal" -> "<!-- ?termynal";
      case "video" -> "!\\[type:video\\]";
      case "drawio", "drawio-exporter", "drawio_file" -> "\\.drawio[)#]";
      case "markdown_include.include", "mdx_include" -> "\\{!";
      case "markdown-exec" -> FENCE + "[^\\n]*?\\bexec=";
      case "plantuml", "plantuml_markdown", "puml" -> FENCE + "(?:plant|p)?uml|^::uml::";
      case "kroki" -> FENCE + "kroki-";
      case "charts" -> FENCE + "vegalite";
      case "d2" -> FENCE + "d2\\b|\\.d2\\)";
      default -> "";
    };
  }

  static void report(Loss loss, List<Resource> resources, Context context) {
    if (loss.name().matches("mkdocs-jupyter|mknotebooks|jupyter")) {
      List<String> notebooks =
          context.site().sources().stream().filter(it -> it.endsWith(".ipynb")).sorted().toList();
      if (!notebooks.isEmpty()) {
        loss.report("no page is made of", notebooks, context);
      }
      return;
    }
    if (loss.name().matches("gen-files|extra_templates|with-pdf|to-pdf|pdf-export|print-site")) {
      // These add files, and leave the text of pages alone.
      loss.report("", List.of(), context);
      return;
    }
    String mark = markOf(loss.name());
    Pattern pattern = Pattern.compile(mark.isEmpty() ? ANY : mark, Pattern.MULTILINE);
    Hooks hooks = loss.name().equals("hooks") ? Hooks.read(context) : null;
    Set<String> pages = new TreeSet<>();
    for (Resource page : resources) {
      if (context.site().isMarkdown(page.path())) {
        String text = withoutCode(page.content());
        Matcher found = pattern.matcher(mark.isEmpty() ? withoutSpans(text) : text);
        if (hooks == null ? found.find() : hooks.wouldChange(page.content(), found)) {
          pages.add(page.path());
        }
      }
    }
    if (mark.isEmpty()) {
      loss.report("text that may be meant for it stays as written in", pages, context);
    } else if (!pages.isEmpty()) {
      loss.report("its text stays as written in", pages, context);
    }
  }

  private static String withoutSpans(String markdown) {
    return markdown.replaceAll("`[^`\\n]++`", "code");
  }

  /** Takes out what fences hold, since a page may show such marks as an example. */
  private static String withoutCode(String markdown) {
    StringBuilder out = new StringBuilder();
    CodeFences fences = new CodeFences();
    for (String line : markdown.split("\n", -1)) {
      out.append(fences.holds(line) ? "" : line).append('\n');
    }
    return out.toString();
  }
}
