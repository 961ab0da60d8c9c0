package dev.frontis.loaders.comment;

import dev.frontis.api.CommentSyntax;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Limits;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import dev.frontis.api.WrappingLoader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Unwraps the comment at the top of a file and offers its inside to the registry's other loaders.
 * The file's extension chooses the comment syntax. Thread-safe.
 */
public final class CommentLoader implements FrontMatterLoader, WrappingLoader {
  /** The most common form, for display: the real syntax depends on the extension. */
  private static final class Patterns {
    static final Pattern HEADER = Pattern.compile("<!--[ \\t]*\\n");
    static final Pattern BLOCK = Pattern.compile("(?s)<!--[ \\t]*\\n(.*?)-->[ \\t]*\\n?");
  }

  @Override
  public String name() {
    return "comment";
  }

  @Override
  public Pattern header() {
    return Patterns.HEADER;
  }

  @Override
  public Pattern block() {
    return Patterns.BLOCK;
  }

  /** Reads the inside of a comment, which holds a block with its own delimiters. */
  @Override
  public FrontMatter parse(Source block) {
    return block
        .readInside(this, block.text(), new int[0])
        .map(Result::frontMatter)
        .orElse(FrontMatter.empty());
  }

  @Override
  public boolean mightRead(Source head) {
    return syntaxOf(head) != null;
  }

  @Override
  public Optional<Result> read(Source file) {
    CommentSyntax syntax = syntaxOf(file);
    Comment comment = syntax == null ? null : Comment.unwrap(file, syntax, 2 * Limits.BLOCK_CHARS);
    Result inside =
        comment == null ? null : file.readInside(this, comment.inner(), comment.cut()).orElse(null);
    if (comment == null || inside == null) {
      return Optional.empty();
    }
    String content = file.text().substring(comment.contentStart(inside.content()));
    return Optional.of(new Result(content, inside.frontMatter(), inside.lineCount()));
  }

  @Override
  public List<String> samples() {
    return List.of("<!--\n---\ntitle: Kettle\n---\n-->\nBody\n");
  }

  @Override
  public String wrap(Source file, String block) {
    CommentSyntax syntax = Syntaxes.forNewBlock(file);
    if (syntax instanceof CommentSyntax.Delimited markers) {
      return markers.start() + "\n" + block + markers.end() + "\n";
    }
    if (syntax instanceof CommentSyntax.Indented indented) {
      return indented.start() + "\n" + block.indent(2);
    }
    if (syntax instanceof CommentSyntax.LinePrefix lines) {
      return block
          .lines()
          .map(line -> (lines.prefix() + " " + line).stripTrailing() + "\n")
          .collect(Collectors.joining());
    }
    return block;
  }

  private @Nullable CommentSyntax syntaxOf(Source file) {
    for (CommentSyntax syntax : Syntaxes.of(file)) {
      Comment head = Comment.unwrap(file, syntax, LoaderRegistry.SNIFF_BYTES);
      if (head != null && file.mightReadInside(this, head.inner()) && !isBanner(head.inner())) {
        return syntax;
      }
    }
    return null;
  }

  /** A title between rows of dashes, or a lone row, only decorates an ordinary comment. */
  private static boolean isBanner(String inner) {
    List<String> lines = inner.strip().lines().map(String::strip).toList();
    if (lines.isEmpty() || !List.of("---", "+++", ";;;").contains(lines.get(0))) {
      return false;
    }
    boolean remarks = false;
    for (String line : lines.subList(1, lines.size())) {
      if (line.equals(lines.get(0))
          || line.contains(":")
          || line.contains("=")
          || line.startsWith("{")
          || line.startsWith("[")) {
        return false;
      }
      remarks |= line.startsWith("#");
      if (!line.isEmpty() && !line.startsWith("#")) {
        return true;
      }
    }
    return !remarks;
  }
}
