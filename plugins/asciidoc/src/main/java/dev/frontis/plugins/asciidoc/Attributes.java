package dev.frontis.plugins.asciidoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attributes in force while a document is read without Asciidoctor. Not thread-safe. */
final class Attributes {
  /** Group 1 or 3 is the "!" that unsets, group 2 the name and group 4 the value. */
  static final Pattern ENTRY = Pattern.compile("(?U):(!?)(\\w[^:]*?)(!?):(?:[ \\t]+(.*))?");

  private static final Pattern REFERENCE = Pattern.compile("(?U)(\\\\?)\\{(\\w[\\w-]*+)\\}");
  private static final Map<String, String> BUILT_IN =
      Map.ofEntries(
          Map.entry("empty", ""),
          Map.entry("blank", ""),
          Map.entry("sp", " "),
          Map.entry("nbsp", "\u00a0"),
          Map.entry("zwsp", "\u200b"),
          Map.entry("amp", "&"),
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("plus", "+"),
          Map.entry("cpp", "C++"),
          Map.entry("apos", "'"),
          Map.entry("quot", "\""),
          Map.entry("startsb", "["),
          Map.entry("endsb", "]"),
          Map.entry("vbar", "|"),
          Map.entry("asciidoctor", ""),
          Map.entry("backend", "html5"),
          Map.entry("backend-html5", ""),
          Map.entry("basebackend-html", ""));

  private final Map<String, String> values = new HashMap<>(BUILT_IN);
  private final Set<String> locked = new HashSet<>();

  /** Takes attributes as Asciidoctor does: a document can change only those that end in "@". */
  Attributes(Map<String, String> given) {
    given.forEach(
        (key, value) -> {
          String name = key.replace("!", "").replace("@", "");
          if (!key.endsWith("@") && !value.endsWith("@")) {
            locked.add(name);
          }
          if (!key.contains("!")) {
            values.put(name, value.endsWith("@") ? value.substring(0, value.length() - 1) : value);
          }
        });
  }

  /** Returns the name that a match of {@link #ENTRY} sets. */
  static String name(Matcher entry) {
    return entry.group(2).replaceAll("(?U)[^\\w-]", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the value that a match of {@link #ENTRY} gives, or null if it unsets. */
  static @Nullable String value(Matcher entry) {
    boolean unsets = !entry.group(1).isEmpty() || !entry.group(3).isEmpty();
    return unsets ? null : Objects.requireNonNullElse(entry.group(4), "");
  }

  @Nullable String get(String name) {
    return values.get(name);
  }

  /** Sets or unsets an attribute unless it is locked, and returns the value that it then has. */
  @Nullable String set(String name, @Nullable String value) {
    if (!locked.contains(name)) {
      values.compute(name, (key, old) -> value == null ? null : expand(value));
    }
    return values.get(name);
  }

  /** Replaces references such as {@code {version}}, and leaves those that are not known. */
  String expand(String text) {
    if (text.indexOf('{') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    // Attributes that each repeat the one before would otherwise fill the memory.
    while (out.length() < Limits.BLOCK_CHARS && reference.find()) {
      String written = "{" + reference.group(2) + "}";
      String value =
          reference.group(1).isEmpty()
              ? values.getOrDefault(reference.group(2).toLowerCase(Locale.ROOT), written)
              : written;
      reference.appendReplacement(out, Matcher.quoteReplacement(value));
    }
    if (out.length() >= Limits.BLOCK_CHARS) {
      throw new DiagnosticException(
          Diagnostic.error("an attribute grows past the limit of 1,048,576 characters")
              .withHint("look for attributes that repeat one another"));
    }
    return reference.appendTail(out).toString();
  }
}
