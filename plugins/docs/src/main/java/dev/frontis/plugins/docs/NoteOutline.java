package dev.frontis.plugins.docs;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headings and the marked blocks of a note, which others can link to and embed. */
final class NoteOutline {
  /** A part of a note, and the line from 0 on which it starts. */
  record Part(String markdown, int line) {}

  private record Heading(int level, String text, int line) {}

  /** Lines from {@code first} to {@code last}; or with {@code item}, to the end of that item. */
  private record Range(int first, int last, boolean item) {}

  private static final Pattern HASHED = Pattern.compile("(#{1,6})(?:[ \\t]++(.*))?");
  private static final Pattern DEFINITION = Pattern.compile("\\[[^\\[\\]]{1,300}+]:");

  private static final Pattern BLOCK_ID = Pattern.compile(BlockIds.AFTER_TEXT);

  private final String[] lines;
  private final List<NoteLines.Line> places = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final Map<String, List<Integer>> headingsByKey = new HashMap<>();
  private final Map<String, Range> blocks = new HashMap<>();

  /** The lines of footnotes and of links' addresses, which any part of the note may need. */
  private final List<Integer> definitions = new ArrayList<>();

  private volatile @Nullable List<String> ids;

  NoteOutline(String note) {
    lines = note.split("\n", -1);
    NoteLines structure = new NoteLines();
    int outermost = 0;
    int paragraph = 0;
    int item = 0;
    boolean defining = false;
    for (int row = 0; row < lines.length; row++) {
      NoteLines.Line line = structure.next(lines[row]);
      places.add(line);
      String text = lines[row].substring(line.start()).stripTrailing();
      int before = outermost;
      if (opensOutermost(row)) {
        outermost = row;
        defining = line.isProse() && line.depth() == 0 && DEFINITION.matcher(text).lookingAt();
      }
      if (defining) {
        definitions.add(row);
      }
      item = line.depth() > line.kept() ? row : item;
      paragraph = line.kind() == NoteLines.Kind.OPENING ? row : paragraph;
      if (!line.isProse()) {
        continue;
      }
      noteHeading(text, row, paragraph);
      Matcher id = BLOCK_ID.matcher(text);
      if (text.indexOf('^') >= 0 && id.find()) {
        Range range =
            id.start() == 0 && outermost == row
                ? new Range(before, row, false)
                : line.inItem()
                    ? new Range(item, row, true)
                    : new Range(line.depth() > 0 ? outermost : paragraph, row, false);
        blocks.putIfAbsent(id.group(1).toLowerCase(Locale.ROOT), range);
      }
    }
  }

  /** Returns whether a line starts a block that lies in no other. All of a list is one block. */
  private boolean opensOutermost(int row) {
    NoteLines.Line line = places.get(row);
    if (line.kept() > 0 || line.kind() == NoteLines.Kind.FOLLOWING || lines[row].isBlank()) {
      return false;
    }
    NoteLines.Line above = places.get(Math.max(row - 1, 0));
    boolean moreCode = line.kind() == NoteLines.Kind.CODE && above.kind() == NoteLines.Kind.CODE;
    return row == 0 || !(moreCode || (line.inItem() && above.inItem()));
  }

  private void noteHeading(String text, int row, int paragraph) {
    Matcher hashed = HASHED.matcher(text);
    Heading heading;
    if (hashed.matches()) {
      heading = new Heading(hashed.group(1).length(), Loose.orEmpty(hashed.group(2)), row);
    } else if (paragraph == row - 1
        && places.get(row).kind() == NoteLines.Kind.FOLLOWING
        && text.matches("=++|-++")) {
      heading =
          new Heading(
              text.startsWith("=") ? 1 : 2,
              lines[paragraph].substring(places.get(paragraph).start()),
              paragraph);
    } else {
      return;
    }
    headingsByKey
        .computeIfAbsent(key(heading.text), unused -> new ArrayList<>())
        .add(headings.size());
    headings.add(heading);
  }

  /** Obsidian leaves most punctuation out of a link to a heading, but "C" is not "C++". */
  private static String key(String heading) {
    return Notes.key(heading)
        .replaceAll("[\\s!\"#$%&()*,./:;<=>?@\\[\\\\\\]^`{|}~_-]++", " ")
        .strip();
  }

  /** Returns the number of the heading that names lead to, each after the one before; or -1. */
  private int find(List<String> names) {
    int found = -1;
    for (String name : names) {
      List<Integer> named = headingsByKey.getOrDefault(key(name), List.of());
      int at = Collections.binarySearch(named, found + 1);
      at = at < 0 ? -at - 1 : at;
      if (at == named.size()) {
        return -1;
      }
      found = named.get(at);
    }
    return found;
  }

  /** Returns whether a target names a heading or a block that the note has. */
  boolean has(Target target) {
    return target.block().isEmpty()
        ? find(target.parts()) >= 0
        : blocks.containsKey(target.block());
  }

  /**
   * Returns the id of a heading. One that is missing gets an id too, for a check to find fault
   * with.
   */
  String idOf(List<String> names, Site site) {
    int found = find(names);
    List<String> known = found < 0 ? List.of() : ids(site);
    return found < 0 || found >= known.size()
        ? site.slug(names.get(names.size() - 1))
        : known.get(found);
  }

  /** The site's Markdown decides the ids, and numbers the headings that have the same words. */
  private List<String> ids(Site site) {
    List<String> known = ids;
    if (known == null) {
      StringBuilder all = new StringBuilder();
      for (Heading heading : headings) {
        // Its links go first, since they may lead to these very headings.
        String words = Target.withoutLinks(heading.text).replaceAll("]\\([^()]*+\\)", "]()");
        all.append("# ").append(words.replace("[[", "[\\[").replace("<h1", "")).append("\n\n");
      }
      known = new ArrayList<>();
      for (HtmlElement heading : Html.of(site.markdown(all.toString())).elements("h1")) {
        known.add(Loose.orEmpty(heading.attribute("id")));
      }
      ids = known;
    }
    return known;
  }

  /** Returns the part that a target names, or null if the note has none such. */
  @Nullable Part part(Target target) {
    if (target.parts().isEmpty()) {
      return cut(0, lines.length, 0);
    }
    if (!target.block().isEmpty()) {
      Range range = blocks.get(target.block());
      return range == null ? null : block(range);
    }
    int found = find(target.parts());
    if (found < 0) {
      return null;
    }
    int next = found + 1;
    while (next < headings.size() && headings.get(next).level > headings.get(found).level) {
      next++;
    }
    return cut(
        headings.get(found).line,
        next < headings.size() ? headings.get(next).line : lines.length,
        0);
  }

  private Part block(Range range) {
    int end = range.last + 1;
    int depth = places.get(range.first).depth();
    while (range.item && end < lines.length && places.get(end).kept() >= depth) {
      end++;
    }
    String first = lines[range.first];
    return cut(range.first, end, first.length() - first.stripLeading().length());
  }

  private Part cut(int from, int to, int indent) {
    StringBuilder text = new StringBuilder();
    for (String line : Arrays.asList(lines).subList(from, to)) {
      text.append(
              line, Math.min(indent, line.length() - line.stripLeading().length()), line.length())
          .append('\n');
    }
    if (text.indexOf("[") >= 0) {
      text.append('\n');
      for (int row : definitions) {
        if (row < from || row >= to) {
          text.append(lines[row]).append('\n');
        }
      }
    }
    return new Part(text.toString(), from);
  }
}
