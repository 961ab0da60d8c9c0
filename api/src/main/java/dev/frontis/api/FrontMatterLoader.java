package dev.frontis.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pf4j.ExtensionPoint;

/**
 * Reads one kind of front matter. An ordinary loader is two patterns and a parse method:
 *
 * <pre>{@code
 * public final class PercentLoader implements FrontMatterLoader {
 *   static final Pattern HEADER = Pattern.compile("%%%[ \\t]*\\n");
 *   static final Pattern BLOCK = Pattern.compile("(?ms)%%%[ \\t]*\\n(.*?)^%%%[ \\t]*(?:\\n|\\z)");
 *
 *   public String name() { return "percent"; }
 *   public Pattern header() { return HEADER; }
 *   public Pattern block() { return BLOCK; }
 *   public Map<String, ?> parse(Source block) { return Map.of("note", block.text()); }
 * }
 * }</pre>
 *
 * <p>Text arrives decoded, without a byte-order mark, and with every line ending in LF. One
 * instance serves many threads. No argument or result is null.
 */
public interface FrontMatterLoader extends ExtensionPoint {
  /** Returns the name that messages and the config use, such as "yaml". */
  String name();

  /** Returns HEADER, which matches the opening line. */
  Pattern header();

  /** Returns BLOCK: group 1 is the front matter, and the match consumes the closing delimiter. */
  Pattern block();

  /**
   * Returns the values in {@code block}, which is group 1 of BLOCK. A registry finds the keys of a
   * plain map in the text; return a {@link FrontMatter} from its builder to place them yourself.
   *
   * @throws DiagnosticException if the block is broken; {@link Source#error} places the problem
   */
  Map<String, ?> parse(Source block);

  /**
   * Reads a whole file. Override this, with {@link #mightRead}, for a format that the patterns
   * cannot express. By default both are tried at the first line that is not blank.
   *
   * @return empty if the file is not this loader's, which passes it to the next
   * @throws DiagnosticException if it is this loader's but broken; no other is then tried
   */
  default Optional<Result> read(Source file) {
    Source rest = file.afterBlankLines();
    if (rest.match(header()).isEmpty()) {
      return Optional.empty();
    }
    MatchResult match = rest.match(block()).orElse(null);
    if (match == null) {
      throw new DiagnosticException(
          rest.error(0, "this " + name() + " front matter is never closed")
              .withHint("end it with its closing delimiter, on a line of its own"));
    }
    int start = Math.max(0, match.start(1));
    return Optional.of(rest.result(this, start, Math.max(0, match.end(1)), match.end()));
  }

  /**
   * Returns whether {@link #read} might claim a file that starts with {@code head}, which may be
   * only its first kilobyte. A site's files for which no loader says yes are copied unread.
   */
  default boolean mightRead(Source head) {
    return head.afterBlankLines().match(header()).isPresent();
  }

  /**
   * Returns the extensions of the files that this loader reads, in lower case and without the dot.
   * A registry offers it no other file, but does offer text that has no file name. By default there
   * are none, which means every file.
   */
  default List<String> fileTypes() {
    return List.of();
  }

  /** Returns whole documents that this loader reads, by which overlapping loaders are found. */
  default List<String> samples() {
    return List.of();
  }
}
