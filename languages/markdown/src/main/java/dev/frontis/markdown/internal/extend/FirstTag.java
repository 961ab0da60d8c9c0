package dev.frontis.markdown.internal.extend;

import dev.frontis.markdown.internal.Html;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tag with which some HTML opens.
 *
 * @param attributes by name, with values as they are written; changes to the map last
 * @param end the index of the {@code >} or {@code " />"} that ends the tag
 */
public record FirstTag(String name, Map<String, String> attributes, int end) {
  private static final Pattern NAME = Pattern.compile("<([a-zA-Z][^\\s/>]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=/>]++)(?:=(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]*+)))?");

  /** Returns the tag, or null if the HTML opens with something else. */
  public static @Nullable FirstTag of(String html) {
    Matcher name = NAME.matcher(html);
    if (!name.lookingAt()) {
      return null;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(html);
    int at = name.end();
    for (; attribute.region(at, html.length()).lookingAt(); at = attribute.end()) {
      String value = "";
      for (int group = 2; group <= 4; group++) {
        value = attribute.group(group) == null ? value : attribute.group(group);
      }
      attributes.put(attribute.group(1), value.replace("\"", "&quot;"));
    }
    return new FirstTag(name.group(1), attributes, at);
  }

  /** Adds attributes to the first tag. Classes add up; any other value replaces the one there. */
  public static String add(String html, Map<String, String> added) {
    FirstTag tag = of(html);
    if (tag == null) {
      return html;
    }
    for (Map.Entry<String, String> attribute : added.entrySet()) {
      String name = attribute.getKey();
      String old = name.equals("class") ? tag.attributes.get(name) : null;
      tag.attributes.put(name, (old == null ? "" : old + " ") + Html.escape(attribute.getValue()));
    }
    return tag.open() + html.substring(tag.end);
  }

  /** Writes the tag up to its {@link #end()}. */
  public String open() {
    StringBuilder out = new StringBuilder("<").append(name);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.append(' ').append(attribute.getKey());
      out.append("=\"").append(attribute.getValue()).append('"');
    }
    return out.toString();
  }
}
