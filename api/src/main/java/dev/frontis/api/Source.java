package dev.frontis.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text that a loader reads: a whole file, or a part that knows where in the file it stands. It has
 * no byte-order mark, and lines end in LF. A source belongs to one read and is not thread-safe.
 */
public final class Source {
  private static final int[] NO_INDENTS = {};

  final Settings settings;
  final List<Diagnostic> warnings;
  private final String fileName;
  private final String text;
  private final int firstLine;
  private final int[] indents;

  /** What {@link #readInside} last found, so that an edit can be made within the wrapper. */
  @Nullable Document inside;

  /** What {@link #mightReadInside} last found. */
  @Nullable FrontMatterLoader likelyInside;

  /** What the edits that led to this text have dropped. */
  List<Diagnostic> losses = List.of();

  private @Nullable Verbatim verbatim;
  private @Nullable String content;
  private boolean wrapped;
  private int cursor;
  private int cursorLine;
  private int cursorLineStart;

  private Source(
      Settings settings,
      List<Diagnostic> warnings,
      String fileName,
      String text,
      int firstLine,
      int[] indents) {
    this.settings = settings;
    this.warnings = warnings;
    this.fileName = fileName;
    this.text = text;
    this.firstLine = firstLine;
    this.indents = indents;
  }

  Source(Settings settings, String fileName, String text, int firstLine) {
    this(settings, new ArrayList<>(), fileName, text, firstLine, NO_INDENTS);
  }

  /** Returns a whole file that remembers how it was spelled, so that it can be written back. */
  static Source spelled(Settings settings, String fileName, Verbatim verbatim) {
    Source file = new Source(settings, fileName, Text.normalize(verbatim.text()), 1);
    file.verbatim = verbatim;
    return file;
  }

  Verbatim verbatim() {
    return verbatim == null ? Verbatim.of(text) : verbatim;
  }

  /** Returns a copy for another read, which shares no state with this one. */
  Source fresh() {
    return new Source(settings, new ArrayList<>(), fileName, text, firstLine, indents);
  }

  /** Returns a source with default settings, for calling a loader without a registry. */
  public static Source of(String fileName, String text) {
    return new Source(Settings.NONE, fileName, Text.normalize(text), 1);
  }

  /** Returns the file's name as messages show it, or "" for a string that has none. */
  public String fileName() {
    return fileName;
  }

  /** Returns the file's extension in lower case and without the dot, or "". */
  public String extension() {
    return extensionOf(fileName);
  }

  static String extensionOf(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 || fileName.indexOf('/', dot) >= 0 || fileName.indexOf('\\', dot) >= 0
        ? ""
        : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public String text() {
    return text;
  }

  /** Returns whether YAML is to be read as Jekyll reads it. */
  public boolean isYaml11() {
    return settings.yaml11();
  }

  /** Returns the comment syntaxes that the caller added for this file's extension. */
  public List<CommentSyntax> commentSyntaxes() {
    return settings.comments().isEmpty()
        ? List.of()
        : settings.comments().getOrDefault(extension(), List.of());
  }

  /** Returns the offset at which the first line that is not blank starts. */
  public int start() {
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        lineStart = i + 1;
      } else if (c != ' ' && c != '\t') {
        break;
      }
    }
    return lineStart;
  }

  Source afterBlankLines() {
    int start = start();
    return start == 0 ? this : slice(start, text.length());
  }

  /** Returns the part between two offsets, which still knows its place in the file. */
  public Source slice(int start, int end) {
    Position origin = position(start);
    int skipped = origin.line() - firstLine;
    int[] rest = NO_INDENTS;
    if (origin.column() > 1 || skipped < indents.length) {
      int from = Math.min(skipped, indents.length);
      rest = Arrays.copyOfRange(indents, from, Math.max(indents.length, from + 1));
      rest[0] = origin.column() - 1;
    }
    return new Source(
        settings, warnings, fileName, text.substring(start, end), origin.line(), rest);
  }

  /** Returns other text at this place, for a loader that repairs or edits what it parses. */
  public Source withText(String other) {
    return new Source(settings, warnings, fileName, other, firstLine, indents);
  }

  /** Returns the place in the file of an offset in this text. Fastest when offsets ascend. */
  public Position position(int offset) {
    int target = Math.max(0, Math.min(offset, text.length()));
    for (; cursor < target; cursor++) {
      if (text.charAt(cursor) == '\n') {
        cursorLine++;
        cursorLineStart = cursor + 1;
      }
    }
    while (target < cursorLineStart) {
      cursorLine--;
      cursorLineStart = text.lastIndexOf('\n', cursorLineStart - 2) + 1;
    }
    cursor = target;
    return position(cursorLine + 1, target - cursorLineStart + 1);
  }

  /** Returns the place in the file of a line and a column of this text, both from 1. */
  public Position position(int line, int column) {
    int indent = line >= 1 && line <= indents.length ? indents[line - 1] : 0;
    return new Position(firstLine + line - 1, column + indent);
  }

  /** Returns an error at an offset in this text, to be thrown in a {@link DiagnosticException}. */
  public Diagnostic error(int offset, String message) {
    return place(Diagnostic.error(message), position(offset));
  }

  /** Returns {@code problem} placed in this file at {@code position}. */
  public Diagnostic place(Diagnostic problem, Position position) {
    return problem.in(fileName).at(position.line(), position.column());
  }

  /** Reports a problem that does not stop the read. Only a file's first hundred are kept. */
  public void warn(Diagnostic warning) {
    if (warnings.size() < 100) {
      warnings.add(warning.in(fileName).withSeverity(Diagnostic.Severity.WARNING));
    }
  }

  /** Warns that {@code key} stands at {@code again} as well as at {@code first}. */
  public void warnDuplicate(String key, Position first, Position again) {
    String lines = " is set on line " + first.line() + " and again on line " + again.line();
    warn(
        place(Diagnostic.warning("\"" + key + "\"" + lines + "; the last wins"), again)
            .withHint("remove one of them"));
  }

  /**
   * Matches {@code pattern} at the start of this text. A pattern that runs away is stopped, with an
   * error that names its loader.
   */
  public Optional<MatchResult> match(Pattern pattern) {
    return GuardedText.match(pattern, text);
  }

  /**
   * Returns the result of a block that {@code loader} parses, given the offsets between which the
   * front matter stands and at which the content starts.
   *
   * @throws DiagnosticException if the block is broken or past {@link Limits#BLOCK_CHARS}
   */
  public Result result(FrontMatterLoader loader, int blockStart, int blockEnd, int contentStart) {
    if (blockEnd - blockStart > Limits.BLOCK_CHARS) {
      throw new DiagnosticException(place(Limits.blockTooLong(), position(start())));
    }
    Source block = slice(blockStart, blockEnd);
    int lines = Text.countLines(block.text, block.text.length());
    if (!block.text.isEmpty() && !block.text.endsWith("\n")) {
      lines++;
    }
    content = text.substring(contentStart);
    return new Result(content, FrontMatter.of(loader.parse(block)), lines);
  }

  /** Comparing a long body would cost more than parsing its block, and one cut here needs none. */
  @SuppressWarnings("ReferenceEquality")
  boolean endsWith(String suffix) {
    return suffix == content || text.endsWith(suffix);
  }

  /**
   * Offers the inside of a wrapper, such as a comment, to the registry's other loaders.
   *
   * @param wrapper the calling loader, which is not asked again
   * @param inner the first lines of this text, line for line, with the wrapper cut from them
   * @param cut how many characters were cut from the start of each line
   */
  public Optional<Result> readInside(FrontMatterLoader wrapper, String inner, int[] cut) {
    Source source =
        new Source(settings.without(wrapper), warnings, fileName, inner, firstLine, cut.clone());
    source.wrapped = true;
    inside = Claims.first(source);
    return inside == null ? Optional.empty() : Optional.of(inside.result());
  }

  /** Returns whether a loader other than {@code wrapper} might read text that starts so. */
  public boolean mightReadInside(FrontMatterLoader wrapper, String inner) {
    Source source = new Source(settings.without(wrapper), fileName, inner, firstLine);
    source.wrapped = true;
    likelyInside = Claims.firstLikely(source);
    return likelyInside != null;
  }

  /**
   * Returns whether this text is the inside of a wrapper, such as a comment. A loader that claims
   * files by their extension alone should leave such a text.
   */
  public boolean isWrapped() {
    return wrapped;
  }

  /**
   * Returns {@code problem} with this file's name and the text of its line, where it lacks them.
   */
  Diagnostic complete(Diagnostic problem) {
    Diagnostic named = problem.file().isEmpty() ? problem.in(fileName) : problem;
    if (!named.excerpt().isEmpty() || !named.file().equals(fileName)) {
      return named;
    }
    return named
        .at(named.line() - firstLine + 1, named.column())
        .withExcerptFrom(text)
        .at(named.line(), named.column());
  }

  DiagnosticException complete(DiagnosticException failure) {
    List<Diagnostic> problems = new ArrayList<>();
    for (Diagnostic problem : failure.diagnostics()) {
      problems.add(complete(problem));
    }
    return problems.size() == 1
        ? new DiagnosticException(problems.get(0), failure.getCause())
        : new DiagnosticException(problems);
  }

  List<Diagnostic> completeWarnings() {
    if (warnings.isEmpty()) {
      return List.of();
    }
    List<Diagnostic> complete = new ArrayList<>();
    for (Diagnostic warning : warnings) {
      complete.add(complete(warning));
    }
    return List.copyOf(complete);
  }
}
