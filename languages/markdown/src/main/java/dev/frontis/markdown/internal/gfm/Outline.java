package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.MkDocsIds;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.python.Slugs;
import dev.frontis.markdown.internal.python.Toc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headings of one document: their ids, and the table of contents. */
public final class Outline {
  /** Stands in the page for the table until all headings are known. No text can hold it. */
  private static final String PLACE = Marks.LATER + "t";

  private record Entry(int level, String id, String text) {}

  /** For each id in use, the last number that was put after it. */
  private final Map<String, Integer> ids = new HashMap<>();

  private final List<Entry> entries = new ArrayList<>();
  private final @Nullable MkDocsIds mkDocs;
  private boolean placed;

  private final @Nullable Toc options;

  public Outline(boolean mkDocsIds) {
    options = null;
    mkDocs = mkDocsIds ? new MkDocsIds() : null;
  }

  Outline(Toc options) {
    this.options = options;
    Slugs slugs = options.slugs();
    // A site has a function of its own to keep the letters of its language, as GitHub's ids do.
    mkDocs = slugs == null ? null : new MkDocsIds(slugs);
  }

  /** Notes an id that the author gave, so that no heading gets it. */
  void reserve(String id) {
    if (mkDocs != null) {
      mkDocs.reserve(id);
    } else {
      ids.putIfAbsent(id, 0);
    }
  }

  /** Notes a heading, and returns its id. */
  public String add(int level, String text, @Nullable Attributes attributes) {
    String id = attributes == null ? null : attributes.id();
    if (id == null) {
      id = mkDocs == null ? unique(slug(text)) : mkDocs.next(text);
    } else {
      reserve(id);
    }
    boolean listed = options == null || (level >= options.top() && level <= options.bottom());
    if (listed && (attributes == null || !attributes.hasClass("no_toc"))) {
      String label =
          options == null || attributes == null ? null : attributes.value("data-toc-label");
      entries.add(new Entry(level, id, label == null ? text : label));
    }
    return id;
  }

  /** As GitHub makes it, so that links written for a repository's pages work. */
  private static String slug(String text) {
    char[] chars = text.trim().toLowerCase(Locale.ROOT).toCharArray();
    Output slug = new Output(chars.length);
    int at = 0;
    while (at < chars.length) {
      int c = Character.codePointAt(chars, at);
      int after = at + Character.charCount(c);
      if (c == ' ' || c == '\n') {
        slug.raw('-');
      } else if (c < 128) {
        if (Chars.isLetterOrDigit((char) c) || c == '-' || c == '_') {
          slug.raw((char) c);
        }
      } else if (Character.isLetterOrDigit(c) || isMark(c)) {
        slug.raw(chars, at, after);
      }
      at = after;
    }
    return slug.length() == 0 ? "section" : slug.toString();
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private String unique(String slug) {
    Integer last = ids.putIfAbsent(slug, 0);
    if (last == null) {
      return slug;
    }
    int number = last + 1;
    while (ids.putIfAbsent(slug + "-" + number, 0) != null) {
      number++;
    }
    ids.put(slug, number);
    return slug + "-" + number;
  }

  /**
   * Returns what stands for the table, or null if the page has one: each copy would repeat all the
   * headings.
   */
  public @Nullable String place() {
    if (placed) {
      return null;
    }
    placed = true;
    Output out = new Output(64);
    out.raw("<nav class=\"").text(options == null ? "toc" : options.tableClass()).raw("\">\n");
    if (options != null && !options.title().isEmpty()) {
      out.raw("<span class=\"")
          .text(options.titleClass())
          .raw("\">")
          .text(options.title())
          .raw("</span>\n");
    }
    return out.raw(PLACE).raw("</nav>\n").toString();
  }

  /** The page with its table filled in. */
  public String complete(String page, boolean smart) {
    if (!placed) {
      return page;
    }
    Output out = new Output(page.length());
    int at = page.indexOf(PLACE);
    out.raw(page.substring(0, at));
    int[] levels = new int[6];
    int depth = 0;
    for (Entry entry : entries) {
      while (depth > 1 && entry.level <= levels[depth - 2]) {
        out.raw("</li>\n</ul>\n");
        depth--;
      }
      if (depth == 0 || entry.level > levels[depth - 1]) {
        out.line().raw("<ul>\n");
        depth++;
      } else {
        out.raw("</li>\n");
      }
      levels[depth - 1] = entry.level;
      out.raw("<li><a href=\"#").text(entry.id).raw("\">");
      out.text(smart ? Typography.ofHtml(entry.text) : entry.text).raw("</a>");
    }
    return out.raw("</li>\n</ul>\n".repeat(depth))
        .raw(page.substring(at + PLACE.length()))
        .toString();
  }
}
