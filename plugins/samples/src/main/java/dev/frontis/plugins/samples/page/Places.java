package dev.frontis.plugins.samples.page;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the line at which a fault is written. Templates, snippets and converters all move lines,
 * and none tells where they came from. So the listing is looked for by its text, in the page and in
 * the files that the page names, and the place that agrees with the most of it wins.
 */
public final class Places {
  /** Where a line of a listing may be. */
  private record Match(Written file, int line, int score) {}

  private final NamedFiles files;

  public Places(Context context) {
    files = new NamedFiles(context);
  }

  public Diagnostic place(Fault fault, String path, List<Listing> listings) {
    Diagnostic problem = Diagnostic.error(fault.message()).withHint(fault.hint());
    Listing listing = listings.get(fault.listing());
    List<String> lines = listing.text().lines().toList();
    List<String> code = lines.stream().map(Written::bare).toList();
    List<Written> written = files.of(path);
    if (written.isEmpty()) {
      return problem.in(path);
    }
    // A line that a template has changed is found by the nearest one that it has not.
    for (int step = 0; step < 2 * code.size() + 2; step++) {
      int line = Math.max(fault.line(), 0) + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      List<Match> best =
          line < 0 || line >= code.size() ? List.of() : best(written, listing, code, line);
      if (!best.isEmpty()) {
        long twins = listings.subList(0, fault.listing()).stream().filter(listing::equals).count();
        Match match = best.get((int) (twins % best.size()));
        int at = match.line() + fault.line() - line;
        if (fault.line() < 0) {
          return atMarks(problem, match.file(), at, listing);
        }
        return match
            .file()
            .place(
                problem,
                at,
                fault.line() < lines.size() ? lines.get(fault.line()) : "",
                fault.column());
      }
    }
    return byMarks(problem, written.get(0), fault, listings);
  }

  private static List<Match> best(
      List<Written> files, Listing listing, List<String> code, int line) {
    List<Match> best = new ArrayList<>();
    for (Written file : code.get(line).isEmpty() ? List.<Written>of() : files) {
      for (int at = 0; at < file.size(); at++) {
        int score = file.holds(at, code.get(line)) ? score(file, at - line, listing, code) : 0;
        if (!best.isEmpty() && score > best.get(0).score()) {
          best.clear();
        }
        if (score > 0 && (best.isEmpty() || score == best.get(0).score())) {
          best.add(new Match(file, at, score));
        }
      }
    }
    return best;
  }

  /** Counts the lines that agree if the listing starts at {@code top}, and the marks around it. */
  private static int score(Written file, int top, Listing listing, List<String> code) {
    int score = 0;
    for (int line = 0; line < code.size(); line++) {
      score += file.holds(top + line, code.get(line)) ? 4 : 0;
    }
    for (int line : new int[] {top - 1, top - 2, top + code.size() + 1}) {
      if (file.marks(line, listing)) {
        score += file.hasOnly(line, listing) ? 2 : 1;
        break;
      }
    }
    return score + (file.isFence(top + code.size()) ? 1 : 0);
  }

  /** Code from another file has its marks in the file that includes it. */
  private static Diagnostic atMarks(Diagnostic problem, Written file, int above, Listing listing) {
    Written includer = file.includer();
    if (!file.isFence(above) && includer != null) {
      return includer.place(problem, file.includedAt(), "", 0);
    }
    boolean higher = !file.marks(above, listing) && file.marks(above - 1, listing);
    return file.place(problem, higher ? above - 1 : above, "", 0);
  }

  /** With none of its text to go by, a listing is found by counting those with its marks. */
  private static Diagnostic byMarks(
      Diagnostic problem, Written page, Fault fault, List<Listing> listings) {
    Listing listing = listings.get(fault.listing());
    long before =
        listings.subList(0, fault.listing()).stream()
            .filter(it -> it.has(Listing.CHECK) == listing.has(Listing.CHECK))
            .count();
    for (int line = 0; line < page.size(); line++) {
      if (page.marks(line, listing) && before-- == 0) {
        return page.place(
            problem, page.isFence(line) && fault.line() >= 0 ? line + 1 : line, "", 0);
      }
    }
    return problem.in(page.shown());
  }
}
