package dev.frontis.markdown.internal.python;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The extensions of Python-Markdown that a site lists. A reader that has these rules departs from
 * CommonMark wherever Python-Markdown gives what an author means, and stays with CommonMark where
 * Python-Markdown would garble the text. Immutable.
 */
public final class PythonRules {
  public static final String FANCY_LISTS = "pymdownx.fancylists";

  private static final int TAB = 4;

  /** For each extension, the signs that it lets a backslash escape. */
  private static final List<String> ESCAPES =
      List.of(
          "smarty \"'",
          "pymdownx.caret ^",
          "pymdownx.tilde ~",
          "pymdownx.mark =",
          "pymdownx.progressbar =",
          "pymdownx.arithmatex $",
          "mdx_math $",
          "pymdownx.emoji :",
          "pymdownx.magiclink @",
          "pymdownx.escapeall \"$%&',/:;<=?@^~");

  public final boolean attributes;
  public final boolean footnotes;
  public final boolean tasks;
  public final boolean bareAddresses;
  public final boolean tightHeadings;
  public final boolean nestedFences;
  public final boolean saneLists;
  public final boolean fancyLists;
  public final boolean indentedCode;
  public final boolean angledQuotes;

  /** Whether a space may stand just inside the stars of emphasis. */
  public final boolean spacedEmphasis;

  public final boolean starsInWords;
  public final boolean underscoresInWords;

  /** The columns by which the content of a list's item is indented. */
  public final int itemIndent;

  private final String escapable;
  private final Map<String, Map<String, Object>> listed;

  /** Takes the options of each extension by its name. */
  public PythonRules(Map<String, Map<String, Object>> listed) {
    this.listed = listed;
    attributes = has("attr_list");
    footnotes = has("footnotes");
    tasks = has("pymdownx.tasklist") || has("markdown_checklist.extension");
    bareAddresses = has("pymdownx.magiclink") || has("mdx_linkify") || has("urlize");
    tightHeadings = !has("pymdownx.saneheaders");
    nestedFences = has("pymdownx.superfences");
    fancyLists = has(FANCY_LISTS);
    saneLists = has("sane_lists") || fancyLists;
    indentedCode = !flag("pymdownx.superfences", "disable_indented_code_blocks", false);
    angledQuotes = flag("smarty", "smart_angled_quotes", false);
    spacedEmphasis = !has("pymdownx.betterem");
    String smart = text("pymdownx.betterem", "smart_enable", "underscore");
    starsInWords = !smart.equals("all") && !smart.equals("asterisk");
    underscoresInWords = has("legacy_em") || smart.equals("asterisk") || smart.equals("none");
    itemIndent =
        has("mdx_truly_sane_lists") ? number("mdx_truly_sane_lists", "nested_indent", 2) : TAB;
    StringBuilder signs = new StringBuilder("\\`*_{}[]()>#+-.!|");
    for (String entry : ESCAPES) {
      int space = entry.indexOf(' ');
      signs.append(has(entry.substring(0, space)) ? entry.substring(space + 1) : "");
    }
    escapable = signs.toString();
  }

  public boolean has(String extension) {
    return listed.containsKey(extension);
  }

  /** Whether Python-Markdown drops a backslash before this character. */
  public boolean escapes(char c) {
    return escapable.indexOf(c) >= 0;
  }

  public @Nullable Object option(String extension, String name) {
    return listed.getOrDefault(extension, Map.of()).get(name);
  }

  public String text(String extension, String name, String otherwise) {
    Object value = option(extension, name);
    return value == null ? otherwise : value.toString().replace('\0', '\uFFFD');
  }

  public boolean flag(String extension, String name, boolean otherwise) {
    return switch (text(extension, name, "").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "on", "1" -> true;
      case "false", "no", "n", "off", "0" -> false;
      default -> otherwise;
    };
  }

  /** An option that counts columns or levels, and so is one digit above zero. */
  public int number(String extension, String name, int otherwise) {
    return digit(text(extension, name, ""), otherwise);
  }

  static int digit(String text, int otherwise) {
    String digit = text.strip();
    return digit.length() == 1 && digit.charAt(0) >= '1' && digit.charAt(0) <= '9'
        ? digit.charAt(0) - '0'
        : otherwise;
  }
}
