package dev.frontis.plugins.asciidoc;

import dev.frontis.plugins.asciidoc.DocumentHeader.Entry;
import dev.frontis.plugins.asciidoc.HeaderLines.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a document's title, its author and revision lines, and the attributes around them. */
final class HeaderParser {
  private static final Pattern TITLE = Pattern.compile("([=#])[ \\t]++(.+?)(?: \\1)?");
  private static final Pattern AUTHOR = Pattern.compile("([^<>]+?)(?: ++<([^<>]++)>)?");
  private static final Pattern REVISION =
      Pattern.compile("(?:[^\\d{]*(.*?),)? *(?!:)(.*?)(?: *(?!^),?: *(.*))?");
  private static final int LONGEST_LINE = 2000;

  private final Attributes attributes;
  private final HeaderLines lines;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private int end;

  private HeaderParser(
      String text, Map<String, String> given, Function<String, @Nullable String> files) {
    attributes = new Attributes(given);
    lines = new HeaderLines(text, attributes, files);
  }

  /** Reads a text alone, with no attributes from outside and no included files. */
  static DocumentHeader parse(String text) {
    return parse(text, Map.of(), path -> null);
  }

  /** {@code files} gives the text at a path from the document's folder, or null. */
  static DocumentHeader parse(
      String text, Map<String, String> given, Function<String, @Nullable String> files) {
    HeaderParser parser = new HeaderParser(text, given, files);
    parser.read();
    int end = parser.end;
    while (end > 0 && text.startsWith("\n", end)) {
      end++;
    }
    return new DocumentHeader(parser.entries, end);
  }

  private void read() {
    Line line = afterEntries();
    while (line != null && (line.text().isEmpty() || isBlockAttributes(line.text()))) {
      line = afterEntries();
    }
    String title = line == null ? null : title(line);
    if (line == null || title == null) {
      return;
    }
    Line authors = afterEntries();
    if (authors != null && !authors.text().isEmpty()) {
      authors(authors);
      Line revision = afterEntries();
      if (revision != null && !revision.text().isEmpty() && revision(revision)) {
        afterEntries();
      }
    }
    // The title may refer to attributes that are set below it.
    implied("doctitle", title, line);
  }

  private static boolean isBlockAttributes(String text) {
    return text.startsWith("[") && text.endsWith("]");
  }

  private @Nullable String title(Line line) {
    if (line.text().length() > LONGEST_LINE) {
      return null;
    }
    Matcher marked = TITLE.matcher(line.text());
    if (marked.matches()) {
      end = line.end();
      return marked.group(2);
    }
    Line under = lines.raw();
    if (under == null
        || !under.text().matches("==++")
        || Math.abs(under.text().length() - line.text().length()) > 1
        || line.text().startsWith(".")
        || line.text().codePoints().noneMatch(Character::isLetterOrDigit)) {
      return null;
    }
    end = under.end();
    return line.text();
  }

  /** Takes attribute entries and comments, and returns the first line that is neither. */
  private @Nullable Line afterEntries() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = line.text();
      Matcher entry = Attributes.ENTRY.matcher(text);
      if (text.startsWith("////") && text.matches("/++")) {
        skipTo(text);
      } else if (entry.matches()) {
        end = line.end();
        String name = Attributes.name(entry);
        String value = Attributes.value(entry);
        String set = attributes.set(name, value == null ? null : continued(value));
        entries.put(name, new Entry(set, line.number()));
      } else if (!text.startsWith("//") || text.startsWith("///")) {
        return line;
      }
    }
    return null;
  }

  private void skipTo(String delimiter) {
    Line line = lines.raw();
    while (line != null && !line.text().equals(delimiter)) {
      line = lines.raw();
    }
  }

  /** A value that ends in " \", or in the older " +", goes on in the next line. */
  private String continued(String first) {
    String mark = first.endsWith(" +") ? " +" : " \\";
    StringBuilder value = new StringBuilder();
    String part = first;
    while (part.endsWith(mark)) {
      value.append(part.substring(0, part.length() - 2).stripTrailing()).append(' ');
      Line next = lines.next();
      part = next == null ? "" : next.text().strip();
      if (next != null && part.isEmpty()) {
        lines.putBack(next);
      } else if (next != null) {
        end = next.end();
      }
    }
    return value.append(part).toString().stripTrailing();
  }

  private void authors(Line line) {
    end = line.end();
    List<String> names = new ArrayList<>();
    for (String written : line.text().split(";(?: |$)", -1)) {
      Matcher author = AUTHOR.matcher(written.strip());
      if (written.length() < LONGEST_LINE && author.matches()) {
        String name = attributes.expand(author.group(1));
        names.add(name.replace('_', ' ').replaceAll(" +", " "));
        if (names.size() == 1) {
          implied("author", names.get(0), line);
          implied("email", author.group(2), line);
        }
      }
    }
    if (names.size() > 1) {
      implied("authors", String.join("; ", names), line);
    }
  }

  private boolean revision(Line line) {
    Matcher parts = REVISION.matcher(line.text());
    if (line.text().length() > LONGEST_LINE / 10 || !parts.matches()) {
      return false;
    }
    end = line.end();
    String middle = parts.group(2).strip();
    if (parts.group(1) == null && middle.startsWith("v")) {
      implied("revnumber", middle.substring(1), line);
    } else {
      implied("revnumber", parts.group(1), line);
      implied("revdate", middle, line);
    }
    implied("revremark", parts.group(3), line);
    return true;
  }

  private void implied(String name, @Nullable String value, Line line) {
    if (value != null && !value.isBlank() && !entries.containsKey(name)) {
      entries.put(name, new Entry(attributes.set(name, value.strip()), line.number()));
    }
  }
}
