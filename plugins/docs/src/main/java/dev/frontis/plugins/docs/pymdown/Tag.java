package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.text.Escapes;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The start tag of an element that a syntax makes, with the attributes that its author gave. */
final class Tag {
  private static final String NAME = "[\\p{L}_-][\\p{L}\\p{N}_-]*+";
  private static final String VALUE = "\"[^\"]*+\"|'[^']*+'|[^\\s\\]}\"']++";
  private static final String PAIR = "(" + NAME + ")(?:\\s*+=\\s*+(" + VALUE + "))?";
  private static final Pattern ATTRIBUTE = Pattern.compile("([.#])(" + NAME + ")|" + PAIR);
  private static final Pattern SELECTOR =
      Pattern.compile(
          "([a-zA-Z][\\w-]*+)?+((?:[.#]" + NAME + "|\\[(?:\\s*+" + PAIR + ")++\\s*+])*+)");
  private static final Pattern ATTRIBUTE_NAME = Pattern.compile(NAME);

  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  Tag(String name) {
    this.name = name;
  }

  /** Reads a selector of CSS, such as {@code div#a.b[c="d"]}, or returns null if it is none. */
  static @Nullable Tag ofSelector(String selector, String otherwise) {
    Matcher parts = SELECTOR.matcher(selector);
    if (!parts.matches()) {
      return null;
    }
    String name = Objects.requireNonNullElse(parts.group(1), otherwise).toLowerCase(Locale.ROOT);
    return name.isEmpty() ? null : new Tag(name).read(parts.group(2));
  }

  /** Adds the attributes of a list, such as {@code .a #b c="d"}. */
  Tag read(String list) {
    for (Matcher it = ATTRIBUTE.matcher(list); it.find(); ) {
      if (it.group(1) != null) {
        with(it.group(1).equals(".") ? "class" : "id", it.group(2));
      } else {
        String value = Objects.requireNonNullElse(it.group(4), it.group(3));
        boolean quoted = value.startsWith("\"") || value.startsWith("'");
        with(it.group(3), quoted ? value.substring(1, value.length() - 1) : value);
      }
    }
    return this;
  }

  Tag with(Options more) {
    for (String attribute : more.values().keySet()) {
      with(attribute, more.text(attribute, ""));
    }
    return this;
  }

  /** Sets an attribute, or adds classes. A name that no attribute can have is passed over. */
  Tag with(String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    if (key.equals("class")) {
      Set<String> classes = new LinkedHashSet<>(List.of((get(key) + " " + value).split(" ", -1)));
      classes.remove("");
      if (!classes.isEmpty()) {
        attributes.put(key, String.join(" ", classes));
      }
    } else if (ATTRIBUTE_NAME.matcher(key).matches()) {
      attributes.put(key, value);
    }
    return this;
  }

  String name() {
    return name;
  }

  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  String open() {
    StringBuilder html = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) ->
            html.append(' ')
                .append(key)
                .append(value.isEmpty() ? "" : "=\"" + Escapes.html(value) + '"'));
    return html.append('>').toString();
  }

  String close() {
    return "</" + name + ">";
  }
}
