package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Expands the snippet markers of one block, and those of the files that it brings in. */
final class SnippetReader {
  /** Files that include each other twice over would otherwise fill the memory. */
  private static final int MOST_CHARACTERS = 10_000_000;

  private static final Pattern MARKER =
      Pattern.compile("([ \\t]*+)(;*+)-++8<-++(?:[ \\t]++(?:\"(.+)\"|'(.+)'))?\\s*");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)(;?)-{1,9}8<-++[ \\t]++\\[[ \\t]*(start|end)[ \\t]*:[ \\t]*([\\w-]+)[ \\t]*]");
  private static final String RANGE = "-?\\d{0,9}(?::-?\\d{0,9})?";
  private static final Pattern TARGET =
      Pattern.compile("(.+?)(?::(" + RANGE + "(?:," + RANGE + ")*)|:([A-Za-z][\\w-]*))?");

  private final List<String> folders;
  private final Resource page;
  private final Context context;
  private final boolean inCode;
  private final Deque<String> open = new ArrayDeque<>();
  private long characters;

  SnippetReader(List<String> folders, Resource page, Context context, boolean inCode) {
    this.folders = folders;
    this.page = page;
    this.context = context;
    this.inCode = inCode;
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
      Matcher marker = MARKER.matcher(line);
      Matcher section = SECTION.matcher(line);
      if (marker.matches() && !marker.group(2).isEmpty()) {
        out.append(line.replaceFirst(";", "")).append('\n');
      } else if (marker.matches() && (marker.group(3) != null || marker.group(4) != null)) {
        include(marker.group(marker.group(3) != null ? 3 : 4), marker.group(1), number, out);
      } else if (marker.matches() && (listing || closesLater(lines, i))) {
        listing = !listing;
      } else if (listing && !line.isBlank()) {
        include(line.strip(), line.substring(0, line.indexOf(line.strip())), number, out);
      } else if (!line.contains(Snippets.SIGN) || !section.find()) {
        out.append(line).append('\n');
      } else if (!section.group(1).isEmpty()) {
        out.append(line, 0, section.start()).append(line.substring(section.end(1))).append('\n');
      }
    }
    return out.toString();
  }

  /** A lone marker that nothing closes is only a pair of scissors, as in a mail or a patch. */
  private static boolean closesLater(List<String> lines, int opening) {
    return lines.stream().skip(opening + 1L).anyMatch(line -> line.strip().matches("-+8<-+"));
  }

  private void include(String written, String indent, int line, StringBuilder out) {
    Matcher target = TARGET.matcher(written.strip());
    if (written.startsWith(";") || !target.matches()) {
      return;
    }
    String path = target.group(1);
    SiteFile file = find(path, line);
    String key = file.shown() + written.strip().substring(path.length());
    if (open.contains(key)) {
      throw problem(
          "the snippet \"" + written + "\" includes itself", "take that marker out of it", line);
    }
    String text = file.text();
    characters += text.length() + 1000;
    if (characters > MOST_CHARACTERS) {
      throw problem(
          "snippets read more than 10 million characters here",
          "include fewer or smaller files",
          line);
    }
    List<String> lines = text.lines().toList();
    boolean whole = target.group(2) == null && target.group(3) == null;
    if (!whole) {
      lines =
          target.group(3) != null
              ? section(lines, target.group(3), path, line)
              : ranges(lines, target.group(2), path, line);
    }
    open.push(key);
    String expanded = expand(lines, line, false);
    open.pop();
    (inCode && !whole ? outdented(expanded) : expanded)
        .lines()
        .forEach(one -> out.append(indent).append(one).append('\n'));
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

  private List<String> section(List<String> lines, String name, String path, int line) {
    List<String> names = new ArrayList<>();
    int start = -1;
    for (int i = 0; i < lines.size(); i++) {
      Matcher section = SECTION.matcher(lines.get(i));
      if (lines.get(i).contains(Snippets.SIGN) && section.find() && section.group(1).isEmpty()) {
        boolean starts = section.group(2).equalsIgnoreCase("start");
        if (section.group(3).equals(name) && !starts && start >= 0) {
          return lines.subList(start, i);
        }
        start = section.group(3).equals(name) && starts && start < 0 ? i + 1 : start;
        names.addAll(starts ? List.of(section.group(3)) : List.of());
      }
    }
    if (start < 0) {
      String mark =
          "mark it with the comments \"--8<-- [start:"
              + name
              + "]\" and \"--8<-- [end:"
              + name
              + "]\"";
      throw problem(
          "\"" + path + "\" has no section \"" + name + "\"",
          Spelling.hint(name, names, mark),
          line);
    }
    return lines.subList(start, lines.size());
  }

  /**
   * Each range is FIRST or FIRST:LAST. Either may be left out, and a negative one counts from the
   * end.
   */
  private List<String> ranges(List<String> lines, String ranges, String path, int line) {
    List<String> chosen = new ArrayList<>();
    for (String range : ranges.split(",", -1)) {
      String[] ends = range.split(":", -1);
      int first = Math.max(1, number(ends[0], 1, lines.size()));
      int last = number(ends.length > 1 ? ends[1] : "", lines.size(), lines.size());
      if (first > Math.min(last, lines.size())) {
        throw problem(
            "\"" + path + "\" has no lines " + range, "its lines are 1 to " + lines.size(), line);
      }
      chosen.addAll(lines.subList(first - 1, Math.min(last, lines.size())));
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
    @Nullable Diagnostic refusal = null;
    @Nullable SiteFile itself = null;
    for (String folder : places()) {
      try {
        Optional<SiteFile> file = context.read(Names.join(folder, path));
        if (file.isPresent() && !file.get().path().equals(page.path())) {
          return file.get();
        }
        itself = file.orElse(itself);
      } catch (DiagnosticException e) {
        refusal = refusal == null ? e.diagnostic() : refusal;
      }
    }
    if (itself != null) {
      return itself;
    }
    throw refusal != null
        ? problem(refusal.message(), refusal.hint(), line)
        : problem(
            "there is no file \"" + path + "\" for this snippet",
            "write its path from the project's folder, or from this page's",
            line);
  }

  /** The folders of the setting, the source, those above it in the project, and the page's own. */
  private Set<String> places() {
    Set<String> places = new LinkedHashSet<>(folders);
    places.add("");
    int depth = 0;
    for (Path above = context.source().getParent();
        above != null && above.startsWith(context.project());
        above = above.getParent()) {
      places.add("..".concat("/..".repeat(depth++)));
    }
    places.add(Names.folder(page.path()));
    return places;
  }

  private DiagnosticException problem(String message, String hint, int line) {
    Diagnostic problem = Diagnostic.error(message).at(line, 1).withHint(hint);
    for (String file : open) {
      problem = problem.via("in the snippet " + file);
    }
    return new DiagnosticException(problem);
  }
}
