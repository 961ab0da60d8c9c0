package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A site's {@code kramdown} settings over Jekyll's defaults. Values may be typed, or be text as in
 * {@code {::options}}.
 */
final class Settings {
  final boolean gfm;
  final boolean blocksEndParagraphs;
  final boolean plainSymbols;
  final boolean typography;
  final boolean hardWrap;
  final boolean parseBlockHtml;
  final boolean parseSpanHtml;
  final String entityOutput;

  private final Options defaults;
  private final Map<String, Object> values;
  private final int[] quotes = {0x2018, 0x2019, 0x201C, 0x201D};

  Settings(Options options) {
    this(options, options.kramdown());
  }

  private Settings(Options defaults, Map<String, Object> values) {
    this.defaults = defaults;
    this.values = values;
    gfm = !text("input", "GFM").equalsIgnoreCase("kramdown");
    List<String> quirks = words("gfm_quirks", "paragraph_end");
    blocksEndParagraphs = gfm && quirks.contains("paragraph_end");
    plainSymbols = gfm && quirks.contains("no_auto_typographic");
    typography = defaults.smartQuotes();
    hardWrap = gfm && flag("hard_wrap", defaults.hardWrap());
    parseBlockHtml = flag("parse_block_html", false);
    parseSpanHtml = flag("parse_span_html", true);
    entityOutput = withoutColon(text("entity_output", "as_char"));
    List<String> names = words("smart_quotes", "");
    for (int i = 0; i < quotes.length && names.size() == quotes.length; i++) {
      String name = names.get(i);
      int codePoint = Entities.codePoint(isNumber(name) ? "#" + name : name.replace('#', '?'));
      quotes[i] = codePoint < 0 ? quotes[i] : codePoint;
    }
  }

  Settings with(Map<String, String> changes) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.putAll(changes);
    changed.put("input", text("input", "GFM"));
    return new Settings(defaults, changed);
  }

  boolean mkDocsIds() {
    return defaults.mkDocsIds();
  }

  /** Opening single, closing single, opening double and closing double, from 0 to 3. */
  int quote(int which) {
    return quotes[which];
  }

  /** The site's own text for a symbol such as {@code hellip}. */
  @Nullable String symbol(String name) {
    Object value = entry(values.get("typographic_symbols"), name);
    return value == null ? null : value.toString();
  }

  boolean flag(String key, boolean otherwise) {
    return toFlag(values.get(key), otherwise);
  }

  static boolean toFlag(@Nullable Object value, boolean otherwise) {
    if (value == null) {
      return otherwise;
    }
    String text = value.toString().trim();
    return !text.isEmpty() && !text.equals("false");
  }

  String text(String key, String otherwise) {
    Object value = values.get(key);
    return value == null ? otherwise : value.toString();
  }

  int number(String key, int otherwise) {
    return toNumber(values.get(key), otherwise);
  }

  static int toNumber(@Nullable Object value, int otherwise) {
    String text = value == null ? "" : value.toString().trim();
    return isNumber(text.startsWith("-") ? text.substring(1) : text)
        ? Integer.parseInt(text)
        : otherwise;
  }

  boolean usesMathEngine() {
    String engine = values.containsKey("math_engine") ? text("math_engine", "") : "mathjax";
    return !List.of("", "nil", "null", "false").contains(withoutColon(engine));
  }

  boolean isInToc(int level) {
    String levels = text("toc_levels", "1..6");
    int dots = levels.indexOf("..");
    if (dots < 0) {
      return words("toc_levels", "").contains(Integer.toString(level));
    }
    return level >= toNumber(levels.substring(0, dots), 1)
        && level <= toNumber(levels.substring(dots + 2), 6);
  }

  boolean highlights() {
    String usual = defaults.highlighting() ? "rouge" : "none";
    return withoutColon(text("syntax_highlighter", usual)).equals("rouge");
  }

  boolean numbersBlockLines() {
    return defaults.lineNumbers();
  }

  /** One of {@code syntax_highlighter_opts}, where those for blocks or for spans win. */
  @Nullable Object highlighterOption(String key, boolean block) {
    Object options = values.get("syntax_highlighter_opts");
    Object own = entry(entry(options, block ? "block" : "span"), key);
    return own != null ? own : entry(options, key);
  }

  private static @Nullable Object entry(@Nullable Object map, String key) {
    if (!(map instanceof Map<?, ?> entries)) {
      return null;
    }
    return entries.containsKey(key) ? entries.get(key) : entries.get(":" + key);
  }

  /** A list, or a text with commas. */
  private List<String> words(String key, String otherwise) {
    List<?> items =
        values.get(key) instanceof List<?> list
            ? list
            : List.of(text(key, otherwise).split(",", 0));
    List<String> words = new ArrayList<>();
    for (Object item : items) {
      words.add(withoutColon(String.valueOf(item).trim()));
    }
    return words;
  }

  /** YAML written for Ruby may give a name as a symbol. */
  private static String withoutColon(String name) {
    return name.startsWith(":") ? name.substring(1) : name;
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Chars.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 10;
  }
}
