package dev.frontis.plugins.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Values;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A value of the config or of front matter, which reports what is wrong with it at its own line.
 *
 * @param key the dotted path to the value
 * @param problems takes a problem, with the key at which it belongs
 */
record Setting(String key, @Nullable Object value, BiConsumer<String, Diagnostic> problems) {
  Setting get(String name) {
    return new Setting(
        key.isEmpty() ? name : key + "." + name, Loose.map(value).get(name), problems);
  }

  /** Returns the value under a name if this is a map, and else this, which is the short form. */
  Setting orItself(String name) {
    return isMap() ? get(name) : this;
  }

  boolean isSet() {
    return value != null && !Loose.isFalse(value);
  }

  boolean isMap() {
    return value instanceof Map<?, ?>;
  }

  /** Returns the items of a list, or else the value as a list of one. */
  List<Setting> items() {
    if (!(value instanceof List<?> list)) {
      return isSet() ? List.of(this) : List.of();
    }
    List<Setting> items = new ArrayList<>();
    for (Object item : list) {
      items.add(new Setting(key + "." + items.size(), item, problems));
    }
    return items;
  }

  /** Returns the text, or "" if there is none. */
  String text() {
    if (isMap() || value instanceof List<?> || (isSet() && value instanceof Boolean)) {
      mustBe("text", "correct the value, or remove the key");
      return "";
    }
    return isSet() ? Loose.text(value, "").strip() : "";
  }

  String text(String otherwise) {
    String text = text();
    return text.isEmpty() ? otherwise : text;
  }

  /** Returns the text, and reports an error if there is none. */
  String required(String example) {
    if (!isSet() || "".equals(value)) {
      report(Diagnostic.error("\"" + key + "\" is missing").withHint("write " + example));
    }
    return text();
  }

  boolean flag(boolean otherwise) {
    if (value != null && Values.toBoolean(value) == null) {
      mustBe("true or false", "correct the value, or remove the key");
    }
    return Loose.flag(value, otherwise);
  }

  void oneOf(String... choices) {
    if (isSet() && !List.of(choices).contains(String.valueOf(value))) {
      mustBe("one of " + String.join(", ", choices), "correct the value, or remove the key");
    }
  }

  /** Warns of each key of a map but these. */
  Setting only(String... names) {
    List<String> known = List.of(names);
    for (String name : Loose.map(value).keySet()) {
      if (!known.contains(name)) {
        Setting unknown = get(name);
        unknown.report(
            Diagnostic.warning("\"" + unknown.key + "\" is not a setting")
                .withHint(
                    Spelling.hint(name, known, "the settings are " + String.join(", ", known))));
      }
    }
    return this;
  }

  void mustBe(String wanted, String hint) {
    String message = "\"" + key + "\" must be " + wanted + ", not " + Loose.describe(value);
    report(Diagnostic.error(message).withHint(hint));
  }

  void report(Diagnostic problem) {
    problems.accept(key, problem);
  }
}
