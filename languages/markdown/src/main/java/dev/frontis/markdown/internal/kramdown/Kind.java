package dev.frontis.markdown.internal.kramdown;

/** What an {@link Element} is. */
enum Kind {
  /** Blank lines, which show in the output and decide whether list items are paragraphs. */
  BLANK,
  /** The place of a {@code ^} line or of an attribute list; it writes nothing. */
  MARKER,
  /** The place of a link, footnote or abbreviation definition, which can take attributes. */
  DEFINITION,
  /** Text whose spans are not read yet. */
  UNREAD,
  PARAGRAPH,
  HEADING,
  /** A block whose children are indented on lines of their own, with its tag as its name. */
  CONTAINER,
  LIST,
  /** An {@code li} or a {@code dd}. */
  ITEM,
  /** A {@code dt}, {@code td} or {@code th}. */
  CELL,
  RULE,
  CODE_BLOCK,
  MATH,
  HTML,
  HTML_COMMENT,
  /** A {@code {::comment}}. */
  COMMENT,
  /** Output that is written as it is. */
  VERBATIM,
  TEXT,
  ENTITY,
  /** An {@code em}, {@code strong}, {@code del} or {@code abbr}. */
  PHRASE,
  CODE,
  LINK,
  IMAGE,
  BREAK,
  FOOTNOTE,
  /** What an added syntax wrote. It has no tags of its own. */
  ADDED
}
