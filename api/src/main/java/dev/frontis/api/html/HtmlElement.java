package dev.frontis.api.html;

import dev.frontis.api.text.Escapes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element of an {@link Html}. The names of attributes match in any case. */
public final class HtmlElement extends HtmlNode {
  HtmlElement(Html owner, int token) {
    super(owner, token);
  }

  @Override
  int endToken() {
    return owner.scan.nesting().ends[token];
  }

  /** Returns its name in lower case, such as "a" or "h2". */
  public String tag() {
    return tokens.names[token];
  }

  /**
   * Returns the value of an attribute, not escaped: "" if it has no value, null if it is absent.
   */
  public @Nullable String attribute(String name) {
    Attributes attributes = reader();
    return attributes.find(name) ? attributes.value() : null;
  }

  /** Returns a copy of its attributes, in their order, by their names in lower case. */
  public Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>();
    for (Attributes attributes = reader(); attributes.next(); ) {
      all.putIfAbsent(attributes.name(), attributes.value());
    }
    return all;
  }

  /** Returns whether this is one of its classes. */
  public boolean hasClass(String name) {
    String classes = attribute("class");
    return classes != null
        && classes.contains(name)
        && Arrays.asList(classes.split("\\s+", -1)).contains(name);
  }

  /**
   * Sets an attribute, or with null removes it. The value is escaped, and a new attribute goes
   * last.
   *
   * @throws IllegalArgumentException if no attribute can have this name
   */
  public void setAttribute(String name, @Nullable String value) {
    if (name.isEmpty() || name.chars().anyMatch(c -> c <= ' ' || "\"'<>/=&".indexOf(c) >= 0)) {
      throw new IllegalArgumentException("no attribute can be called \"" + name + "\"");
    }
    String written = value == null ? "" : name + "=\"" + Escapes.html(value) + '"';
    Attributes attributes = reader();
    boolean found = false;
    // A browser reads the first of two with one name, so the second must not take its place.
    while (attributes.find(name)) {
      int from = attributes.nameStart;
      boolean spaced =
          tokens.html.charAt(from - 1) == ' '
              && " >".indexOf(tokens.html.charAt(attributes.end)) >= 0;
      owner.replace(
          spaced ? from - 1 : from,
          attributes.end,
          spaced && value != null ? " " + written : written);
      found = true;
    }
    if (!found) {
      // After a bare "a=", the new attribute would be read as the value.
      boolean bare = attributes.valueStart == attributes.end && attributes.end > attributes.nameEnd;
      int place = bare ? start() + 1 + tag().length() : attributes.end;
      owner.change(place, place, value == null ? "" : " " + written, false, Tokens.lowerCase(name));
    }
  }

  /** Returns the place after its start tag. */
  public int contentStart() {
    return tokens.starts[token + 1];
  }

  /** Returns the HTML inside it, as it is written. */
  public String content() {
    return tokens.html.substring(contentStart(), contentEnd());
  }

  /** Sets the HTML inside it. For an element that can have none, this follows the tag. */
  public void setContent(String html) {
    owner.change(contentStart(), contentEnd(), html, false, "<content>");
  }

  private Attributes reader() {
    return new Attributes(tokens.html).of(tokens, token);
  }

  private int contentEnd() {
    return tokens.starts[owner.scan.nesting().contentEnds[token]];
  }
}
