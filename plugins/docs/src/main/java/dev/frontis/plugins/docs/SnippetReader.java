package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.docs.syntax.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands the snippet markers of one block, and those of the files that it brings in. */
final class SnippetReader {
  private static final int MOST_LEVELS = 100;

  private static final Pattern MARKER =
      Pattern.compile("([ \\t]*+)(;*+)-++8<-++(?:[ \\t]++(?:\"(.+)\"|'(.+)'))?\\s*+");
  private static final Pattern SCISSORS = Pattern.compile("\\s*+-++8<-++\\s*+");
  private static final String RANGE = "-?\\d{0,9}+(?::-?\\d{0,9}+)?";
  private static final Pattern TARGET =
      Pattern.compile(
          "([^:]++(?::[^:]*+){0,2}?)(?::(" + RANGE + "(?:," + RANGE + ")*+)|:([A-Za-z][\\w-]*+))?");
  private static final Pattern FILE_NAME =
      Pattern.compile("[^\\s:]{0,500}(?:\\.[A-Za-z]\\w*+|/\\w[\\w-]*+)(?::\\S*+)?|https?://\\S++");

  private final SnippetRules rules;
  private final Map<String, SnippetFile> files;
  private final Deque<String> open = new ArrayDeque<>();
  private final SnippetTally tally;

  /**
   * Starts on a block.
   *
   * @param files those that the build has read so far, which this adds to
   * @param tally that of the page
   */
  SnippetReader(
      List<String> folders,
      Map<String, SnippetFile> files,
      Resource page,
      Context context,
      boolean inCode,
      SnippetTally tally) {
    this(new NearbySnippets(folders, page, context, inCode), files, tally);
  }

  SnippetReader(SnippetRules rules, Map<String, SnippetFile> files, SnippetTally tally) {
    this.rules = rules;
    this.files = files;
    this.tally = tally;
  }

  /** Returns whether a line is the marker alone. */
  static boolean isScissors(String line) {
    return line.contains(Snippets.SIGN) && SCISSORS.matcher(line).matches();
  }

  /** Returns whether a line could be in a list of files. A name may have spaces in it. */
  static boolean mayBeListed(String line) {
    String text = line.strip();
    return text.indexOf(' ') < 0 || looksListed(text.replace(' ', '_'));
  }

  private static boolean looksListed(String line) {
    return line.isBlank()
        || line.strip().startsWith(";")
        || FILE_NAME.matcher(line.strip()).matches();
  }

  /**
   * Returns a text of the page with each marker replaced by what it names.
   *
   * @throws DiagnosticException at the marker's line, if what it names is not there
   */
  String expand(String text, int firstLine) {
    return expand(text.lines().toList(), firstLine, true);
  }

  private String expand(List<String> lines, int firstLine, boolean inPage) {
    StringBuilder out = new StringBuilder();
    boolean listing = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int number = inPage ? firstLine + i : firstLine;
      tally.count(inPage ? 0 : line.length() + SnippetTally.PER_LINE, number);
      if (!listing && !line.contains(Snippets.SIGN)) {
        out.append(line).append('\n');
        continue;
      }
      Matcher marker = MARKER.matcher(line);
      Matcher section = SnippetFile.SECTION.matcher(line);
      if (marker.matches() && !marker.group(2).isEmpty()) {
        out.append(rules.isReadAgain() ? line : line.replaceFirst(";", "")).append('\n');
      } else if (marker.matches() && (marker.group(3) != null || marker.group(4) != null)) {
        include(marker.group(marker.group(3) != null ? 3 : 4), marker.group(1), number, out);
      } else if (marker.matches() && (listing || opensList(lines, i, number))) {
        listing = !listing;
      } else if (listing && !line.isBlank()) {
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        include(line.strip(), indent, number, out);
      } else if (!section.find()) {
        out.append(line).append('\n');
      } else if (!section.group(1).isEmpty()) {
        out.append(line, 0, section.start()).append(line.substring(section.end(1))).append('\n');
      }
    }
    return out.toString();
  }

  /**
   * A marker alone opens a list only if another closes it, with files in between. Any other is a
   * pair of scissors, as in a mail or a patch.
   */
  private boolean opensList(List<String> lines, int opening, int line) {
    int end = opening + 1;
    while (end < lines.size() && !isScissors(lines.get(end))) {
      end++;
    }
    List<String> listed = lines.subList(opening + 1, end);
    String first = listed.stream().filter(it -> !it.isBlank()).findFirst().orElse("");
    return end < lines.size()
        && !first.isEmpty()
        && (listed.stream().allMatch(SnippetReader::looksListed) || namesFile(first, line));
  }

  /** Returns whether a line names a file that is there. */
  boolean namesFile(String written, int line) {
    Matcher target = TARGET.matcher(written.strip());
    if (!mayBeListed(written) || !target.matches()) {
      return false;
    }
    tally.count(SnippetTally.PER_FILE, line);
    try {
      find(target.group(1), line);
      return true;
    } catch (DiagnosticException e) {
      return false;
    }
  }

  private void include(String written, String indent, int line, StringBuilder out) {
    Matcher target = TARGET.matcher(written.strip());
    if (written.startsWith(";") || written.isBlank()) {
      return;
    }
    tally.count(SnippetTally.PER_FILE, line);
    if (open.size() == MOST_LEVELS) {
      throw problem(
          "snippets are nested more than " + MOST_LEVELS + " levels deep",
          "include the files from the page itself",
          line);
    }
    String key;
    List<List<String>> parts;
    try {
      if (!target.matches()) {
        throw problem(
            "this snippet names no file", "write a path, and any lines after a colon", line);
      }
      SiteFile found = find(target.group(1), line);
      key = found.shown() + written.strip().substring(target.group(1).length());
      parts = partsOf(found, target, line);
    } catch (DiagnosticException e) {
      rules.skip(e, false);
      return;
    }
    if (open.contains(key)) {
      String message = "the snippet \"" + written + "\" includes itself";
      rules.skip(problem(message, "take that marker out of it", line), true);
      return;
    }
    boolean whole = target.group(2) == null && target.group(3) == null;
    open.push(key);
    StringBuilder gathered = new StringBuilder();
    parts.forEach(part -> gathered.append(expand(part, line, false)));
    String expanded = gathered.toString();
    open.pop();
    for (String one :
        (rules.outdentsParts() && !whole ? outdented(expanded) : expanded).lines().toList()) {
      // Each level of nesting copies the line once more, which is quicker than reading it.
      tally.count(indent.length() + (open.isEmpty() ? 0 : one.length() / 8 + 1), line);
      out.append(indent).append(one).append('\n');
    }
  }

  private List<List<String>> partsOf(SiteFile found, Matcher target, int line) {
    SnippetFile file =
        files.computeIfAbsent(found.shown(), name -> new SnippetFile(rules.text(found)));
    tally.credit(file);
    if (target.group(3) != null) {
      return List.of(section(file, target.group(3), target.group(1), line));
    }
    return target.group(2) == null
        ? List.of(file.lines)
        : ranges(file.lines, target.group(2), target.group(1), line);
  }

  /** Takes off the indentation that a part of a file has for standing inside something else. */
  private static String outdented(String text) {
    int shared =
        text.lines()
            .filter(line -> !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    return Lines.join(
        text.lines().map(line -> line.substring(Math.min(shared, line.length()))).toList());
  }

  private List<String> section(SnippetFile file, String name, String path, int line) {
    List<String> lines = file.section(name);
    if (lines == null) {
      String mark =
          "mark it with the comments \"--8<-- [start:"
              + name
              + "]\" and \"--8<-- [end:"
              + name
              + "]\"";
      throw problem(
          "\"" + path + "\" has no section \"" + name + "\"",
          Spelling.hint(name, new TreeSet<>(file.sectionNames()), mark),
          line);
    }
    return lines;
  }

  /**
   * Each range is FIRST or FIRST:LAST. Either may be left out, and a negative one counts from the
   * end.
   */
  private List<List<String>> ranges(List<String> lines, String ranges, String path, int line) {
    List<List<String>> chosen = new ArrayList<>();
    for (String range : ranges.split(",", -1)) {
      String[] ends = range.split(":", -1);
      int first = Math.max(1, number(ends[0], 1, lines.size()));
      int last = number(ends.length > 1 ? ends[1] : "", lines.size(), lines.size());
      if (first > Math.min(last, lines.size())) {
        throw problem(
            "\"" + path + "\" has no lines " + range, "its lines are 1 to " + lines.size(), line);
      }
      chosen.add(lines.subList(first - 1, Math.min(last, lines.size())));
    }
    return chosen;
  }

  private static int number(String text, int otherwise, int count) {
    int number = text.isEmpty() || text.equals("-") ? otherwise : Integer.parseInt(text);
    return number < 0 ? count + number + 1 : number;
  }

  private SiteFile find(String path, int line) {
    if (Urls.hasScheme(path)) {
      throw problem(
          "the snippet \"" + path + "\" is not a file of the project",
          "a build fetches nothing: copy the file into the project",
          line);
    }
    Optional<SiteFile> file;
    try {
      file = rules.find(path);
    } catch (DiagnosticException e) {
      throw problem(e.diagnostic().message(), e.diagnostic().hint(), line);
    }
    return file.orElseThrow(
        () ->
            problem(
                "there is no file \"" + path + "\" for this snippet", rules.whereToLook(), line));
  }

  private DiagnosticException problem(String message, String hint, int line) {
    Diagnostic problem = Diagnostic.error(message).at(line, 1).withHint(hint);
    for (String file : open) {
      problem = problem.via("in the snippet " + file);
    }
    return new DiagnosticException(problem);
  }
}
