package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ProjectFacts;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.pymdown.IncludedFiles;
import dev.frontis.plugins.docs.pymdown.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The snippets of a site that lists pymdownx.snippets. They are put in before the text is read, so
 * that a file may hold rows of a table, items of a list or a part of an element.
 */
final class ListedSnippets implements RenderHook {
  private final Options options;
  private final IncludedFiles finder;
  private final List<String> appended;
  private final boolean inVault;
  private final Map<String, SnippetFile> files = new ConcurrentHashMap<>();

  /** {@code inVault} says that what is included may have Obsidian's comments. */
  ListedSnippets(Options options, Map<String, Object> settings, boolean inVault) {
    this.options = options;
    this.inVault = inVault;
    List<String> bases = new ArrayList<>(options.texts("base_path", "."));
    for (String folder : Loose.texts(settings.get("snippet_paths"))) {
      bases.add("$docs_dir/" + folder);
    }
    finder =
        new IncludedFiles(
            bases, options.flag("restrict_base_path", true), options.text("encoding", "utf-8"));
    appended = new ArrayList<>(options.texts("auto_append"));
    appended.addAll(Loose.texts(settings.get("snippets_append")));
  }

  @Override
  public String name() {
    return "snippets";
  }

  /** Templates and other includes come first, as what they write may hold markers. */
  @Override
  public int order() {
    return Phase.FOLLOW_UP + 1;
  }

  @Override
  public String beforeConvert(String text, Resource page, Context context) {
    if ((appended.isEmpty() && !text.contains(Snippets.SIGN))
        || !context.site().isMarkdown(page.path())) {
      return text;
    }
    StringBuilder whole = new StringBuilder(text);
    appended.forEach(path -> whole.append("\n\n--8<-- \"").append(path).append("\"\n"));
    SnippetReader reader =
        new SnippetReader(new Rules(text, page, context), files, new SnippetTally());
    try {
      String expanded = ProjectFacts.fill(reader.expand(whole.toString(), 1), page, context);
      return inVault ? Comments.in(expanded).shown() : expanded;
    } catch (DiagnosticException e) {
      throw new DiagnosticException(placed(e.diagnostic(), text, page, context), e);
    }
  }

  /** What is appended has no line in the page, so its problem is one of the config. */
  private static Diagnostic placed(
      Diagnostic problem, String text, Resource page, Context context) {
    if (!problem.file().isEmpty()) {
      return problem;
    }
    return problem.line() > text.lines().count()
        ? context.atSetting("markdown.extensions", problem.at(0, 0))
        : IncludedFiles.placed(problem, text, problem.line(), page);
  }

  /** The rules of pymdownx.snippets, for one page. */
  private final class Rules implements SnippetRules {
    private static final int MOST_WARNINGS = 10;

    private final String text;
    private final Resource page;
    private final Context context;
    private int warnings;

    Rules(String text, Resource page, Context context) {
      this.text = text;
      this.page = page;
      this.context = context;
    }

    @Override
    public Optional<SiteFile> find(String path) {
      return finder.find(path, page, context);
    }

    @Override
    public String whereToLook() {
      return "write its path from base_path, which is " + String.join(", ", finder.bases());
    }

    /** A file's last line end counts as an empty line, which parts it from what follows. */
    @Override
    public String text(SiteFile file) {
      String content = finder.text(file);
      return content.endsWith("\n") ? content + "\n" : content;
    }

    @Override
    public boolean outdentsParts() {
      return options.flag("dedent_subsections", false);
    }

    @Override
    public boolean isReadAgain() {
      return false;
    }

    @Override
    public void skip(DiagnosticException problem, boolean inItself) {
      if (options.flag("check_paths", false) && !inItself) {
        throw problem;
      }
      if (warnings++ < MOST_WARNINGS) {
        context.report(
            placed(
                problem.diagnostic().withSeverity(Diagnostic.Severity.WARNING),
                text,
                page,
                context));
      }
    }
  }
}
