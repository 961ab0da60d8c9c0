package dev.frontis.plugins.mkdocs.includes;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Text;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.losses.Loss;
import dev.frontis.plugins.mkdocs.pages.ProjectFiles;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Puts the text of other files in place of the tags {@code include} and {@code include-markdown}.
 */
public final class IncludeMarkdown implements ReadHook {
  private static final int MOST_CHARACTERS = 20_000_000;
  private static final int MOST_FILES = 10_000;

  private final Options options;
  private final Directive.Finder finder;

  public IncludeMarkdown(Options options) {
    this.options = options;
    finder = new Directive.Finder(options);
  }

  @Override
  public String name() {
    return "mkdocs_include_markdown";
  }

  /** As in MkDocs, what is included is then seen by the plugins that fill in variables. */
  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public String beforeRead(Resource source, Context context) {
    if (!finder.mayBeIn(source.content()) || !context.site().isMarkdown(source.path())) {
      return source.content();
    }
    SiteFile file = ProjectFiles.find(source.path(), context);
    return file == null
        ? source.content()
        : new Expansion(context).expand(source.content(), file, source.contentLine());
  }

  @Override
  public Resource afterRead(Resource resource, Context context) {
    return resource;
  }

  /** The work for one page. */
  private final class Expansion {
    private final Context context;
    private final Set<String> excluded = new HashSet<>();

    /** The tags that are being filled in, by which a circle is found. */
    private final Set<String> open = new HashSet<>();

    private int files;
    private long characters;

    Expansion(Context context) {
      this.context = context;
      for (String pattern : options.texts("exclude")) {
        excluded.addAll(ProjectFiles.matching(pattern, context));
      }
    }

    String expand(String text, SiteFile in, int firstLine) {
      if (excluded.contains(in.path())) {
        return text;
      }
      StringBuilder out = new StringBuilder();
      int done = 0;
      int line = firstLine;
      for (Directive tag = finder.next(text, 0); tag != null; tag = finder.next(text, done)) {
        line += Excerpts.lines(text, done, tag.start());
        out.append(text, done, tag.start());
        try {
          out.append(fill(tag, in, line));
        } catch (DiagnosticException e) {
          Diagnostic problem = e.diagnostic();
          throw problem.file().isEmpty()
              ? new DiagnosticException(problem.in(in.shown()).at(line, 0), e)
              : e;
        }
        line += Excerpts.lines(text, tag.start(), tag.end());
        done = tag.end();
      }
      return out.append(text, done, text.length()).toString();
    }

    private String fill(Directive tag, SiteFile in, int line) {
      Consumer<Diagnostic> warn = problem -> context.report(problem.in(in.shown()).at(line, 0));
      if (Urls.hasScheme(tag.file()) && tag.file().indexOf(':') > 1) {
        if (!Loss.isAcknowledged("include-markdown", context)) {
          warn.accept(
              Diagnostic.warning("a build uses no network, so this is a link in place of the text")
                  .withHint(
                      "copy the file into the project, or " + Loss.toAccept("include-markdown")));
        }
        return tag.indent() + "<" + tag.file().replace(" ", "%20") + ">";
      }
      tag.unknownArguments().forEach(warn);
      String key = in.path() + " " + line + " " + tag.start();
      if (!open.add(key) || open.size() > 64) {
        throw Directive.error("these files include each other for ever", "write recursive=false");
      }
      Excerpts excerpts = new Excerpts(tag.text("start"), tag.text("end"));
      StringBuilder out = new StringBuilder();
      for (SiteFile file : Chosen.files(tag, Names.folder(in.path()), excluded, context)) {
        String text = Shapes.apply(tag, read(tag, file, excerpts), folderOf(file), folderOf(in));
        characters += text.length();
        if (++files > MOST_FILES || characters > MOST_CHARACTERS) {
          throw Directive.error("this page includes too much", "split the page");
        }
        out.append(text);
      }
      excerpts.missing().forEach(warn);
      open.remove(key);
      return out.toString();
    }

    private String folderOf(SiteFile file) {
      return Names.folder(Names.of(context.source().resolve(file.path()).normalize()));
    }

    private String read(Directive tag, SiteFile file, Excerpts excerpts) {
      String encoding = tag.text("encoding");
      String whole =
          encoding.isEmpty()
              ? file.text()
              : Text.decode(file.shown(), file.bytes(), Text.charset(encoding))
                  .replace("\r\n", "\n");
      String body = tag.isMarkdown() && tag.text("start").isEmpty() ? body(whole) : whole;
      String text = excerpts.of(body);
      int line =
          1 + Excerpts.lines(whole, 0, whole.length() - body.length() + excerpts.offset(body));
      return tag.flag("recursive", true) ? expand(text, file, line) : text;
    }

    /** Front matter that cannot be read is text, as it is in a page. */
    private String body(String whole) {
      try {
        return whole.startsWith("---")
            ? context.loaders().read("included.md", whole).content().replaceFirst("^\n++", "")
            : whole;
      } catch (DiagnosticException e) {
        return whole;
      }
    }
  }
}
