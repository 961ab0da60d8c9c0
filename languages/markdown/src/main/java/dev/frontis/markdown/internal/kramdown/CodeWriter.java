package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.Html;
import dev.frontis.markdown.internal.highlight.Languages;
import dev.frontis.markdown.internal.highlight.Spans;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes code blocks and spans, in Rouge's wrappers where Rouge knows the language. */
record CodeWriter(Settings settings) {
  private static final String PREFIX = "language-";

  /** Rouge's names are case-sensitive, and only these have capitals. */
  private static final Set<String> CAPITALISED =
      Set.of("Dockerfile", "HAML", "Isabelle", "LaTeX", "OCL", "R", "S", "TeX");

  /** Returns whether an outer {@code div} is still open, whose end tag the caller indents. */
  boolean block(StringBuilder out, Element code) {
    Map<String, String> attributes = new LinkedHashMap<>(code.attributes());
    String language = languageOf(attributes);
    if (language != null) {
      String rest = Chars.strip(withoutLanguage(attributes.getOrDefault("class", ""), language));
      if (rest.isEmpty()) {
        attributes.remove("class");
      } else {
        attributes.put("class", rest);
      }
    }
    String text = code.text();
    String html = highlight(text, code.name.isEmpty() ? language : code.name, true);
    if (html == null) {
      out.append("<pre");
      Escaper.attributes(out, attributes);
      out.append("><code");
      Escaper.attributes(out, language == null ? Map.of() : Map.of("class", PREFIX + language));
      out.append('>');
      Html.text(out, text, 0, text.length() - (text.endsWith("\n") ? 1 : 0));
      out.append("\n</code></pre>\n");
      return false;
    }
    addClasses(attributes, language == null ? defaultLanguage(true) : language);
    out.append("<div");
    Escaper.attributes(out, attributes);
    out.append('>');
    if (Settings.toFlag(settings.highlighterOption("wrap", true), true)) {
      Object style = settings.highlighterOption("css_class", true);
      out.append("<div class=\"highlight\"><pre");
      Escaper.attributes(out, Map.of("class", style == null ? "highlight" : style.toString()));
      out.append("><code>").append(html).append("</code></pre></div>");
    } else {
      out.append(html);
    }
    return true;
  }

  void span(StringBuilder out, Element code) {
    Map<String, String> attributes = new LinkedHashMap<>(code.attributes());
    String language = languageOf(attributes);
    String html = highlight(code.text(), language, false);
    if (html != null) {
      addClasses(attributes, language == null ? defaultLanguage(false) : null);
    }
    out.append("<code");
    Escaper.attributes(out, attributes);
    out.append('>').append(html == null ? Escaper.all(code.text()) : html).append("</code>");
  }

  private static void addClasses(Map<String, String> attributes, @Nullable String language) {
    AttributeList.addClass(attributes, "highlighter-rouge");
    if (language != null) {
      attributes.put("class", PREFIX + language + " " + attributes.get("class"));
    }
  }

  static @Nullable String languageOf(Map<String, String> attributes) {
    String classes = attributes.getOrDefault("class", "");
    int start = classes.indexOf(PREFIX);
    if (start < 0 || Chars.isWord(Chars.at(classes, start - 1))) {
      return null;
    }
    int from = start + PREFIX.length();
    int end = from;
    while (end < classes.length() && !Chars.isSpace(classes.charAt(end))) {
      end++;
    }
    return end == from ? null : classes.substring(from, end);
  }

  private static String withoutLanguage(String classes, String language) {
    int start = classes.indexOf(PREFIX);
    return classes.substring(0, start)
        + classes.substring(start + PREFIX.length() + language.length());
  }

  private String defaultLanguage(boolean block) {
    Object language = settings.highlighterOption("default_lang", block);
    return language == null ? "plaintext" : language.toString();
  }

  private @Nullable String highlight(String code, @Nullable String written, boolean block) {
    if (!settings.highlights()
        || Settings.toFlag(settings.highlighterOption("disable", block), false)) {
      return null;
    }
    String language = written == null ? defaultLanguage(block) : written;
    int options = language.indexOf('?');
    String name = options < 0 ? language : language.substring(0, options);
    boolean plain = name.equals("plaintext") || name.equals("text");
    boolean guess = settings.flag("guess_lang", true);
    if (plain
        ? !Settings.toFlag(settings.highlighterOption("guess_lang", block), guess)
        : !knows(name)) {
      return null;
    }
    String spans = plain ? Escaper.all(code) : Spans.of(code, language);
    boolean numbered = block && settings.numbersBlockLines();
    if (!Settings.toFlag(settings.highlighterOption("line_numbers", block), numbered)) {
      return spans;
    }
    int first = Settings.toNumber(settings.highlighterOption("start_line", block), 1);
    return Spans.lineTable(spans, first, "rouge-gutter", "rouge-code");
  }

  private boolean knows(String name) {
    return (name.equals(name.toLowerCase(Locale.ROOT)) || CAPITALISED.contains(name))
        && Languages.isKnown(name);
  }
}
