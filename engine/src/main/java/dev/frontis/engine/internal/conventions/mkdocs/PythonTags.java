package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.text.Escapes;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the tags of Python out of {@code mkdocs.yml}, so that a loader can read it as plain data.
 * Every line stays where it is.
 */
final class PythonTags {
  private static final String NAME = "!!python/name:";
  private static final String QUOTED = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'[^'\\n]*+'";

  /** A comment, or whatever stands where a value begins and is in quotes or is a tag. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?m)(?<!\\S)#.*|(?:^|[:-][ \\t]|[\\[{,])[ \\t]*+(?:"
              + QUOTED
              + "|(?<tag>!(?:!python/[\\w/:.]*+|ENV\\b|relative\\b)))");

  private static final String ITEM = QUOTED + "|[^\\s,\\[\\]{}#][^\\n,\\[\\]{}]*+";

  /** What follows {@code !ENV}: a list in brackets, a list with dashes, or one name. */
  private static final Pattern NAMES =
      Pattern.compile(
          "\\s*+\\[(?<flow>(?:"
              + QUOTED
              + "|[^\\]])*+)\\]|(?<block>[ \\t\\r]*+\\n(?<indent> ++)- .*+(?:\\r?\\n\\k<indent>- .*+)*+)"
              + "|[ \\t]++[\"']?(?<one>\\w++)[\"']?");

  /** With no folder after it, {@code !relative} stands for that of each page. */
  private static final Pattern ALONE = Pattern.compile("[ \\t]*+(?:[\\r\\n#,\\]}]|$)");

  private PythonTags() {}

  /** Returns the YAML with the value of each {@code !ENV}, and a Python name as text. */
  static String remove(String yaml, Map<String, String> environment) {
    StringBuilder out = new StringBuilder();
    Matcher token = TOKEN.matcher(yaml);
    int done = 0;
    for (int at = 0; token.find(at); at = Math.max(done, token.end())) {
      String tag = token.group("tag");
      if (tag == null) {
        continue;
      }
      out.append(yaml, done, token.start("tag"));
      done = token.end();
      Matcher names = NAMES.matcher(yaml).region(done, yaml.length());
      if (tag.equals("!ENV") && names.lookingAt()) {
        out.append(value(items(names), environment));
        out.append(names.group().replaceAll("[^\\n]", ""));
        done = names.end();
      } else if (tag.startsWith(NAME)) {
        out.append('"').append(tag, NAME.length(), tag.length()).append('"');
        done += yaml.startsWith(" ''", done) || yaml.startsWith(" \"\"", done) ? 3 : 0;
      } else if (tag.equals("!relative")
          && ALONE.matcher(yaml).region(done, yaml.length()).lookingAt()) {
        out.append("$page_dir");
      } else {
        out.append(" ".repeat(tag.length()));
      }
    }
    return out.append(yaml, done, yaml.length()).toString();
  }

  private static List<String> items(Matcher names) {
    if (names.group("one") != null) {
      return List.of(names.group("one"));
    }
    if (names.group("block") != null) {
      return names
          .group("block")
          .strip()
          .lines()
          .map(it -> it.strip().substring(1).strip())
          .toList();
    }
    return Pattern.compile(ITEM)
        .matcher(names.group("flow"))
        .results()
        .map(item -> item.group().strip())
        .toList();
  }

  /** Of several items, the last is the default and the others are names. */
  private static String value(List<String> items, Map<String, String> environment) {
    for (String name : items.size() > 1 ? items.subList(0, items.size() - 1) : items) {
      String value = environment.get(name.replaceAll("[\"']", ""));
      if (value != null) {
        // Only a word or a number may be read as YAML; anything else is text.
        return value.matches("\\w[\\w.]*") ? value : Escapes.json(value);
      }
    }
    return items.size() > 1 ? items.get(items.size() - 1) : "null";
  }
}
