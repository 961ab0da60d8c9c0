package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The options of one of MkDocs's plugins. A value of the wrong kind is an error at its line.
 *
 * @param place puts a problem at the line of a dotted key
 */
public record Options(FrontMatter values, BiFunction<String, Diagnostic, Diagnostic> place) {
  /** Returns the options of each plugin of this name that is listed and enabled. */
  public static List<Options> ofEach(String plugin, Context context) {
    List<Options> all = new ArrayList<>();
    for (String name : Listed.plugins(context.config()).keySet()) {
      if (name.equals(plugin) || name.startsWith(plugin + " #")) {
        String key = "mkdocs.plugins." + name;
        Options options =
            new Options(
                Listed.options(context.config(), name),
                (option, problem) -> atSetting(key + "." + option, problem, context));
        if (options.flag("enabled", true)) {
          all.add(options);
        }
      }
    }
    return all;
  }

  /** Returns the options of a plugin, or null unless it is listed and enabled. */
  public static @Nullable Options of(String plugin, Context context) {
    List<Options> all = ofEach(plugin, context);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  private static Diagnostic atSetting(String key, Diagnostic problem, Context context) {
    Diagnostic placed = context.atSetting(key, problem);
    int dot = key.lastIndexOf('.');
    return placed.line() > 0 || dot < 0
        ? placed
        : atSetting(key.substring(0, dot), problem, context);
  }

  /** Returns the options that stand under a key. */
  public Options within(String key) {
    Object value = values.get(key);
    if (value != null && !(value instanceof FrontMatter)) {
      throw wrong(key, "a map", "write its keys and values indented below it");
    }
    return new Options(
        value instanceof FrontMatter map ? map : FrontMatter.empty(),
        (inner, problem) -> place.apply(key + "." + inner, problem));
  }

  public boolean has(String key) {
    return values.get(key) != null;
  }

  public boolean flag(String key, boolean otherwise) {
    Object value = values.get(key);
    if (value != null && Loose.flag(value, true) != Loose.flag(value, false)) {
      throw wrong(key, "true or false", "write true or false");
    }
    return Loose.flag(value, otherwise);
  }

  public String text(String key, String otherwise) {
    Object value = values.get(key);
    if (value instanceof Map<?, ?> || value instanceof List<?>) {
      throw wrong(key, "text", "put it in quotes");
    }
    return values.getString(key).orElse(otherwise);
  }

  /** Returns the items of a list, or a single value as a list of one. */
  public List<String> texts(String key) {
    for (Object item : Loose.items(values.get(key))) {
      if (item instanceof Map<?, ?> || item instanceof List<?>) {
        throw error(key, "\"" + key + "\" must be a list of names", "write it as [one, two]");
      }
    }
    return values.getStrings(key);
  }

  /** Returns a whole number that is at least {@code least}. */
  public int number(String key, int least, int otherwise) {
    Object value = values.get(key);
    Integer number = Loose.whole(value);
    if (value != null && (number == null || number < least)) {
      throw error(
          key,
          "\"" + key + "\" must be a whole number from " + least,
          "write one, such as " + otherwise);
    }
    return number == null ? otherwise : number;
  }

  /** Returns one of the allowed words, or {@code otherwise} if the key is not set. */
  public String choice(String key, String otherwise, String... allowed) {
    String word = text(key, otherwise);
    if (has(key) && !List.of(allowed).contains(word)) {
      throw error(
          key,
          "\"" + key + "\" cannot be \"" + word + "\"",
          Spelling.hint(word, List.of(allowed), "use one of " + String.join(", ", allowed)));
    }
    return word;
  }

  /** Compiles a regular expression of Python's, which was written at this key. */
  public Pattern pattern(String key, String regex) {
    try {
      return Pattern.compile(
          regex.replaceAll("\\(\\?P<\\w+>", "("), Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw error(key, "\"" + regex + "\" is not a regular expression", e.getDescription());
    }
  }

  /** Returns the format under a key with each "{name}" filled in. */
  public String format(String key, String otherwise, Map<String, String> fields) {
    String format = text(key, otherwise);
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int open = format.indexOf('{'); open >= 0; open = format.indexOf('{', done)) {
      int close = format.indexOf('}', open);
      String value = close < 0 ? null : fields.get(format.substring(open + 1, close));
      if (value == null) {
        throw error(
            key,
            "\"" + format + "\" has a placeholder that \"" + key + "\" does not know",
            "use {" + String.join("}, {", new TreeSet<>(fields.keySet())) + "}");
      }
      out.append(format, done, open).append(value);
      done = close + 1;
    }
    return out.append(format, done, format.length()).toString();
  }

  public DiagnosticException error(String key, String message, String hint) {
    return new DiagnosticException(place.apply(key, Diagnostic.error(message).withHint(hint)));
  }

  public Diagnostic warning(String key, String message, String hint) {
    return place.apply(key, Diagnostic.warning(message).withHint(hint));
  }

  private DiagnosticException wrong(String key, String wanted, String hint) {
    return error(
        key,
        "\"" + key + "\" must be " + wanted + ", not " + Loose.describe(values.get(key)),
        hint);
  }
}
