package dev.frontis.plugins.data;

import dev.frontis.api.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises a title above the header of a table, which would be taken for the header. */
final class TableTitles {
  private static final int LINES_READ = 6;

  private TableTitles() {}

  /** Returns an error at the title, or null if the table has none. */
  static @Nullable Diagnostic find(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !isEmpty(line))
            .limit(LINES_READ)
            .map(line -> line.replaceAll("\"[^\"]++\"", "x"))
            .toList();
    for (String separator : List.of(",", ";", "\t")) {
      if (lines.size() > 1 && opensWithTitle(lines, separator)) {
        int line = (int) text.lines().takeWhile(TableTitles::isEmpty).count() + 1;
        return Diagnostic.error(
                "this row looks like a title, and not like the names of the columns")
            .at(line, 1)
            .withHint(
                "remove what is above the header; or name every column, and put quotes around a"
                    + " cell that holds a separator");
      }
    }
    return null;
  }

  /** A title fills one cell, as may a subtitle, and a header that fills them all comes next. */
  private static boolean opensWithTitle(List<String> lines, String separator) {
    int header = 0;
    while (header < lines.size() && filled(lines.get(header), separator) == 1) {
      header++;
    }
    if (header == 0 || header > 3 || header > lines.size() - 2) {
      return false;
    }
    int width = width(lines.get(header), separator);
    String first = lines.get(0);
    // In ",name" the first column is an index, and "a,b" is a header though "x;y" is in a cell.
    boolean isHeader =
        (width == 2 && first.startsWith(separator))
            || (!first.contains(separator) && isTableByAny(lines));
    return !isHeader
        && filled(lines.get(header), separator) == width
        && isTableBy(separator, lines.subList(header, lines.size()));
  }

  private static boolean isTableByAny(List<String> lines) {
    return isTableBy(",", lines) || isTableBy(";", lines) || isTableBy("\t", lines);
  }

  private static boolean isTableBy(String separator, List<String> lines) {
    int width = width(lines.get(0), separator);
    return width > 1 && lines.stream().allMatch(line -> width(line, separator) == width);
  }

  private static int width(String line, String separator) {
    return line.split(separator, -1).length;
  }

  private static long filled(String line, String separator) {
    return List.of(line.split(separator, -1)).stream().filter(cell -> !isEmpty(cell)).count();
  }

  private static boolean isEmpty(String line) {
    return line.chars().allMatch(c -> ",;\t \"".indexOf(c) >= 0);
  }
}
