package dev.frontis.plugins.docs;

import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a link or an embed in a vault names: {@code Note#Heading#Subheading|words}.
 *
 * @param name a note or a file; empty for the note in hand
 * @param parts the headings, each under the one before, or a block's {@code ^id}
 * @param words what follows the bar, or ""
 */
record Target(String name, List<String> parts, String words) {
  /** A wiki link or an embed. Its group is what stands between the brackets. */
  static final String WRITTEN = "!?\\[\\[((?:[^\\[\\]\\n]|\\[[^\\[\\]\\n]{0,100}+]){1,1000}+)]]";

  static final Pattern LINK = Pattern.compile(WRITTEN);

  /** The address of a link or an image in Markdown or in HTML. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:]\\(|]:) *+(?:<([^<>\\n]{1,500}+)>|((?:[^\\s()\\]]|\\([^\\s()]{0,50}+\\)){1,500}+))"
              + "|\\b(?:src|href|poster|data)=[\"']([^\"'\\n]{1,500}+)");

  static Target of(String written) {
    int bar = written.indexOf('|');
    String place = bar < 0 ? written : written.substring(0, bar);
    // In a table the bar has a backslash before it.
    String[] names =
        (place.endsWith("\\") ? place.substring(0, place.length() - 1) : place).split("#", -1);
    List<String> parts = new ArrayList<>();
    for (int i = 1; i < names.length; i++) {
      if (!names[i].isBlank()) {
        parts.add(names[i].strip());
      }
    }
    return new Target(names[0].strip(), parts, bar < 0 ? "" : written.substring(bar + 1).strip());
  }

  /** Returns what the address of a Markdown link names, with these words. */
  static Target ofAddress(String address, String words) {
    Target place = of(Urls.decode(address));
    return new Target(place.name, place.parts, words);
  }

  /** Returns the names that a text's links and embeds of any form have, in code too. */
  static List<String> namesIn(String text) {
    List<String> names = new ArrayList<>();
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      names.add(of(link.group(1)).name);
    }
    for (Matcher link = ADDRESS.matcher(text); link.find(); ) {
      int group = link.group(1) != null ? 1 : link.group(2) != null ? 2 : 3;
      names.add(ofAddress(link.group(group), "").name);
    }
    return names;
  }

  /** Returns a text with the words of each link in its place, and without its embeds. */
  static String withoutLinks(String text) {
    return LINK.matcher(text)
        .replaceAll(
            link ->
                link.group().startsWith("!")
                    ? ""
                    : Matcher.quoteReplacement(of(link.group(1)).label()));
  }

  /** Returns the id of the block that this names, with its caret, or "". */
  String block() {
    String last = parts.isEmpty() ? "" : parts.get(parts.size() - 1);
    return last.startsWith("^") ? last.toLowerCase(Locale.ROOT) : "";
  }

  /** Returns what a link shows. The id of a block tells a reader nothing, unless it is all. */
  String label() {
    if (!words.isEmpty()) {
      return words;
    }
    List<String> shown = new ArrayList<>(name.isEmpty() || block().isEmpty() ? parts : List.of());
    if (!name.isEmpty()) {
      shown.add(0, name);
    }
    return String.join(" > ", shown);
  }
}
