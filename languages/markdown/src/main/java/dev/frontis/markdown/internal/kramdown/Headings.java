package dev.frontis.markdown.internal.kramdown;

/** Reads headings, with a {@code {#id}} at their end. */
final class Headings {
  private Headings() {}

  static boolean readHashed(BlockReader in) {
    Settings settings = in.context.settings;
    int line = in.position;
    int level = Math.min(6, Chars.skipRun(in.text, line, '#') - line);
    if (level == 0
        || (settings.gfm && !in.lines.isSpacedHeading(line))
        || !(settings.blocksEndParagraphs || in.afterBoundary())) {
      return false;
    }
    return add(in, level, Chars.strip(in.text, line + level, in.lines.end(line)), true, line);
  }

  static boolean readUnderlined(BlockReader in) {
    int under = in.lines.next(in.position);
    int i = under;
    while (in.lines.at(i) == '=' || in.lines.at(i) == '-') {
      i++;
    }
    if (i == under || !in.lines.isBlank(i) || !in.afterBoundary()) {
      return false;
    }
    int level = in.lines.at(under) == '=' ? 1 : 2;
    return add(in, level, Chars.strip(in.text, in.position, under), false, under);
  }

  private static boolean add(BlockReader in, int level, String line, boolean hashed, int last) {
    int idStart = idStart(line);
    int end = idStart < 0 ? line.length() : Chars.trimEnd(line, 0, idStart);
    if (hashed) {
      int hashes = end;
      while (Chars.at(line, hashes - 1) == '#') {
        hashes--;
      }
      // In GFM closing hashes follow a blank, so that "C#" keeps its own.
      char before = Chars.at(line, hashes - 1);
      if (in.context.settings.gfm ? Chars.isBlank(before) : before != '\\') {
        end = Chars.trimEnd(line, 0, hashes);
      }
    }
    if (end == 0) {
      return false;
    }
    Element heading = in.add(Element.withText(Kind.HEADING, line.substring(0, end)));
    heading.number = level;
    heading.appendChild(in.unread(heading.text()));
    if (idStart >= 0) {
      heading.attributes().put("id", line.substring(idStart + 2, line.length() - 1));
    }
    in.position = in.lines.next(last);
    return true;
  }

  private static int idStart(String line) {
    int start = line.endsWith("}") ? line.lastIndexOf("{#") : -1;
    if (start < 0 || !Chars.isBlank(Chars.at(line, start - 1))) {
      return -1;
    }
    for (int i = start + 2; i < line.length() - 1; i++) {
      char c = line.charAt(i);
      boolean letter = Chars.isAsciiLetter(c) || c == '_' || c == ':' || c >= '\u00C0';
      if (!letter && (i == start + 2 || !(Chars.isDigit(c) || c == '-' || c == '.'))) {
        return -1;
      }
    }
    return start + 3 < line.length() ? start : -1;
  }
}
