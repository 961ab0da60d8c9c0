package dev.frontis.plugins.locales;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The filter and the tag {@code t}: the translation of a key, in the page's locale or else the
 * default one.
 */
record Translate(Locales locales, Dictionary dictionary) implements LiquidFilter, LiquidTag {
  @Override
  public String name() {
    return "t";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    Map<String, Object> options = new HashMap<>();
    for (Object argument : arguments) {
      if (argument instanceof String written) {
        addOptions(written, options);
      } else {
        options.putAll(Loose.map(argument));
      }
    }
    return translate(Loose.text(input, ""), options, context);
  }

  /** The tag is {@code t key} or {@code t key, name: value}, where a value is plain text. */
  @Override
  public String render(Call call, Context context) {
    String[] parts = call.markup().split(",", 2);
    Map<String, Object> options = new HashMap<>();
    addOptions(parts.length > 1 ? parts[1] : "", options);
    return translate(parts[0].strip().replace("\"", "").replace("'", ""), options, context)
        .toString();
  }

  private static void addOptions(String written, Map<String, Object> options) {
    for (String option : written.split(",", -1)) {
      int colon = option.indexOf(':');
      if (colon > 0) {
        options.put(option.substring(0, colon).strip(), option.substring(colon + 1).strip());
      }
    }
  }

  private Object translate(String written, Map<String, Object> options, Context context) {
    String locale =
        options.get("locale") instanceof String asked ? asked : locales.current(context);
    String key =
        written.startsWith(".")
            ? scope(context) + written
            : options.get("scope") instanceof String scope ? scope + "." + written : written;
    for (String tried : List.of(locale, locales.usual(), "en")) {
      Object entry = dictionary.own(tried, key, context);
      if (entry instanceof Map<?, ?> forms && options.containsKey("count")) {
        entry = plural(forms, tried, options.get("count"));
      }
      if (entry != null) {
        return entry instanceof String text ? fill(text, options) : entry;
      }
    }
    Object otherwise = options.get("default");
    if (otherwise != null) {
      return otherwise instanceof String text ? fill(text, options) : otherwise;
    }
    context.report(
        Diagnostic.warning("there is no translation of '" + key + "' for '" + locale + "'")
            .withHint("add it to _locales/" + locale + ".yml"));
    return "Translation missing: " + locale + "." + key;
  }

  /** A key that starts with a dot lies under the page's path: ".title" in a/b.md is "a.b.title". */
  private static String scope(Context context) {
    String path =
        context
            .page()
            .map(page -> page.locale().isEmpty() ? page.path() : page.translationKey())
            .orElse("");
    return Names.withoutSuffix(path.split("#", 2)[0])
        .replaceFirst("^_(pages/)?", "")
        .replace('/', '.');
  }

  /** As in Ruby's I18n, "zero" serves for none in any language. */
  private static @Nullable Object plural(Map<?, ?> forms, String locale, @Nullable Object count) {
    String written = Loose.text(count, "").strip();
    BigDecimal number =
        written.matches("-?\\d{1,30}(\\.\\d{1,30})?") ? new BigDecimal(written) : BigDecimal.ZERO;
    String form =
        number.signum() == 0 && forms.containsKey("zero")
            ? "zero"
            : new Cldr(locale).plural(number);
    return forms.get(forms.containsKey(form) ? form : "other");
  }

  /** Replaces each {@code %{name}} in one pass, so that a value is never read as a placeholder. */
  private static String fill(String text, Map<String, Object> values) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int open = text.indexOf("%{"); open >= 0; open = text.indexOf("%{", open + 2)) {
      int close = text.indexOf('}', open);
      if (open >= copied && close > 0 && values.containsKey(text.substring(open + 2, close))) {
        out.append(text, copied, open)
            .append(Loose.text(values.get(text.substring(open + 2, close)), ""));
        copied = close + 1;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }
}
