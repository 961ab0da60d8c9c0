package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keys, such as {@code ++ctrl+alt+del++}. */
final class Keys extends Syntax implements InlineSyntax {
  private static final String KEY =
      "[\\p{L}\\p{N}_-]++|\"(?:\\\\.|[^\"]){1,200}+\"|'(?:\\\\.|[^']){1,200}+'";

  private static final class Patterns {
    static final Pattern KEY = Pattern.compile(Keys.KEY);
    static final Pattern CAPITAL = Pattern.compile("(?<=[^-])(?=\\p{Lu})");
  }

  private final Options options;

  Keys(Options options) {
    super("keys", "\\+\\+((?:" + KEY + ")(?:\\+(?:" + KEY + ")){0,20})\\+\\+", "++");
    this.options = options;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String tag = options.flag("strict", false) ? "kbd" : "span";
    String separator = options.text("separator", "+");
    out.html("<" + tag + " class=\"").text(options.text("class", "keys")).html("\">");
    for (Matcher key = Patterns.KEY.matcher(span.group(1)); key.find(); ) {
      if (key.start() > 0 && !separator.isEmpty()) {
        out.html("<span>").text(separator).html("</span>");
      }
      if (!writeKey(key.group(), out)) {
        return false;
      }
    }
    out.html("</" + tag + ">");
    return true;
  }

  private boolean writeKey(String written, Markup out) {
    if (written.startsWith("\"") || written.startsWith("'")) {
      String label = written.substring(1, written.length() - 1).replaceAll("\\\\(.)", "$1");
      out.html("<kbd>").text(Html.of(label.replace("<", "&lt;")).text().strip()).html("</kbd>");
      return true;
    }
    String spelled =
        options.flag("camel_case", false)
            ? Patterns.CAPITAL.matcher(written).replaceAll("-").toLowerCase(Locale.ROOT)
            : written;
    String name = KeyNames.canonical(spelled);
    String label = options.map("key_map").text(name, KeyNames.label(name));
    out.html("<kbd class=\"key-").text(name).html("\">").text(label).html("</kbd>");
    return !label.isEmpty();
  }
}
