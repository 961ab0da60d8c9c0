package dev.frontis.api.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A page or a fragment of HTML, which can be read and changed in place. All that is not changed
 * stays as it was written, character for character.
 *
 * <pre>{@code
 * Html html = Html.of("<p><img src=a.png>");
 * html.elements("img").forEach(image -> image.setAttribute("loading", "lazy"));
 * html.edited().toString(); // <p><img src=a.png loading="lazy">
 * }</pre>
 *
 * <p><b>Reading.</b> The text is scanned once, at the first question that needs it. Tags, comments,
 * character references and the content of scripts are read as the HTML standard says, and no text
 * is an error. There is no element that is not written, and none is moved: an element with no end
 * tag ends where the standard implies one, or else with its parent. Lists are in the order of the
 * source. Places are indexes into {@link #toString()}.
 *
 * <p><b>Changing.</b> Changes are collected, and show only in {@link #edited()}. Of two changes to
 * the same thing the later wins, and a change within a part that is replaced is dropped. A
 * parameter called {@code html} is written as it is, so escape users' text in it.
 *
 * <p>Many threads may read one instance while none changes it.
 */
public final class Html {
  final Scan scan;
  private final List<Change> changes = new ArrayList<>();

  private Html(Scan scan) {
    this.scan = scan;
  }

  /** Returns the HTML of a text. In a build, {@code Context.html} may save scanning it. */
  public static Html of(String html) {
    return new Html(new Scan(Objects.requireNonNull(html, "the HTML is null"), null, List.of()));
  }

  /** Returns the elements with any of these names, in lower case; with no name, all elements. */
  public List<HtmlElement> elements(String... tags) {
    Tokens tokens = scan.tokens();
    List<HtmlElement> found = new ArrayList<>();
    for (int at = 0; at < tokens.count; at++) {
      if (tokens.isElement(at) && (tags.length == 0 || isAmong(tokens.names[at], tags))) {
        found.add(new HtmlElement(this, at));
      }
    }
    return found;
  }

  private static boolean isAmong(String name, String[] tags) {
    for (String tag : tags) {
      if (name.equals(tag)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the elements that have an attribute of this name. */
  public List<HtmlElement> elementsWith(String attribute) {
    Tokens tokens = scan.tokens();
    Attributes attributes = new Attributes(scan.html);
    List<HtmlElement> found = new ArrayList<>();
    for (int at = 0; at < tokens.count; at++) {
      if (tokens.mayHaveAttributes(at) && attributes.of(tokens, at).find(attribute)) {
        found.add(new HtmlElement(this, at));
      }
    }
    return found;
  }

  /**
   * Returns each run of text between tags. The content of an element that can hold no markup, such
   * as a script, a title or a textarea, is not among them.
   */
  public List<HtmlNode> texts() {
    return nodes(Tokens.TEXT);
  }

  /** Returns the comments. */
  public List<HtmlNode> comments() {
    return nodes(Tokens.COMMENT);
  }

  private List<HtmlNode> nodes(byte kind) {
    Tokens tokens = scan.tokens();
    List<HtmlNode> found = new ArrayList<>();
    for (int at = 0; at < tokens.count; at++) {
      if (tokens.kinds[at] == kind) {
        found.add(new HtmlNode(this, at));
      }
    }
    return found;
  }

  /**
   * Returns all that the HTML links to or loads: the addresses in the attributes that the standard
   * gives one, each of a {@code srcset}, each {@code url()} of a style, that of a refresh, and the
   * {@code og:image}. An empty address is left out.
   */
  public List<HtmlAddress> addresses() {
    return Addresses.in(this);
  }

  /** Returns the headings, {@code h1} to {@code h6}, that are part of the {@link #words()}. */
  public List<HtmlElement> outline() {
    Tokens tokens = scan.tokens();
    List<HtmlElement> found = new ArrayList<>();
    for (int at = 0; at < tokens.count; at = Words.next(scan, at)) {
      if (tokens.isElement(at) && Nesting.isHeading(tokens.names[at])) {
        found.add(new HtmlElement(this, at));
      }
    }
    return found;
  }

  /** Returns all its text, as {@link HtmlNode#text()} does. */
  public String text() {
    return Words.whole(scan.tokens(), 0, scan.tokens().count);
  }

  /**
   * Returns the text as it is read, not escaped, on one line, with one space between words and
   * between blocks. Scripts, styles, templates, drawings, navigation and the line numbers of code
   * are left out.
   */
  public String words() {
    return words(0, scan.html.length());
  }

  /** Returns the {@link #words()} between two places, such as those of two headings. */
  public String words(int start, int end) {
    Objects.checkFromToIndex(start, end, scan.html.length());
    return Words.of(scan, start, end);
  }

  /**
   * Adds HTML at the end of the head. With no head it goes before the body, or else after any
   * doctype.
   */
  public void addToHead(String html) {
    Tokens tokens = scan.tokens();
    int at = 0;
    while (at < tokens.count
        && !tokens.names[at].equals(tokens.kinds[at] == Tokens.END ? "head" : "body")) {
      at++;
    }
    boolean doctype = scan.html.stripLeading().regionMatches(true, 0, "<!doctype", 0, 9);
    int place = at < tokens.count ? tokens.starts[at] : doctype ? scan.html.indexOf('>') + 1 : 0;
    replace(place, place, html);
  }

  /** Adds HTML before the end tag of the body, or else at the very end. */
  public void addToBody(String html) {
    Tokens tokens = scan.tokens();
    int at = tokens.count - 1;
    while (at >= 0 && !(tokens.kinds[at] == Tokens.END && tokens.names[at].equals("body"))) {
      at--;
    }
    int place = tokens.starts[at < 0 ? tokens.count : at];
    replace(place, place, html);
  }

  /** Puts HTML in place of all between two places. Insertions at one place keep their order. */
  public void replace(int start, int end, String html) {
    change(start, end, html, false, "");
  }

  /** An insertion that {@code opens} a wrapping goes outside of the earlier ones that do. */
  void change(int start, int end, String html, boolean opens, String subject) {
    Objects.checkFromToIndex(start, end, scan.html.length());
    int rank = opens ? Integer.MAX_VALUE - changes.size() : changes.size();
    changes.add(
        new Change(start, end, Objects.requireNonNull(html, "the HTML is null"), rank, subject));
  }

  /**
   * Returns a new instance that holds the changes made so far, and is ready for more. It scans only
   * what has changed.
   */
  public Html edited() {
    if (changes.isEmpty()) {
      return new Html(scan);
    }
    Collections.sort(changes);
    List<Change> made = new ArrayList<>(changes.size());
    int length = scan.html.length();
    int done = 0;
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      if (change.start() >= done && !isSetAgain(i)) {
        length += change.growth();
        done = change.end();
        made.add(change);
      }
    }
    return new Html(new Scan(textAfter(made, length), scan, made));
  }

  /** A string builder would copy each range by the character. */
  private String textAfter(List<Change> made, int length) {
    char[] out = new char[length];
    int done = 0;
    int shift = 0;
    for (Change change : made) {
      scan.html.getChars(done, change.start(), out, done + shift);
      change.text().getChars(0, change.text().length(), out, change.start() + shift);
      done = change.end();
      shift += change.growth();
    }
    scan.html.getChars(done, scan.html.length(), out, done + shift);
    return new String(out);
  }

  private boolean isSetAgain(int index) {
    Change change = changes.get(index);
    boolean sets = change.start() == change.end() && !change.subject().isEmpty();
    for (int i = index + 1; sets && i < changes.size(); i++) {
      sets = changes.get(i).end() == change.end();
      if (sets && changes.get(i).subject().equals(change.subject())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the HTML as it was given, without the changes. */
  @Override
  public String toString() {
    return scan.html;
  }
}
