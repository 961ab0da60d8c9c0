package dev.frontis.plugins.asciidoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ProjectFacts;
import dev.frontis.api.text.Loose;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The attributes that every page of a site starts with, written as Asciidoctor takes them. */
final class SiteAttributes {
  private static final String KEY = "asciidoc.attributes";

  /** Frontis settles these itself: it highlights code, finds the URLs of pages and writes HTML. */
  private static final Map<String, String> FIXED =
      Map.of(
          "source-highlighter!", "",
          "relfilesuffix", ".adoc",
          "outfilesuffix", ".html",
          "backend", "html5",
          "allow-uri-read!", "",
          "user-home", ".");

  private SiteAttributes() {}

  static Map<String, String> of(Context context) {
    Map<String, String> all = new TreeMap<>();
    all.put("env", "site");
    all.put("env-site", "");
    all.put("site-gen", "frontis");
    all.put("site-gen-frontis", "");
    all.put("site-url", Loose.text(context.config().get("url"), ""));
    all.put("site-baseurl", context.basePath());
    // No theme is known to have the font or the images that a document's own "icons" asks for.
    all.put("icons!", "");
    all.put("showtitle!", "");
    ProjectFacts.of(context)
        .forEach(
            (key, value) -> {
              if (isScalar(value)) {
                all.put("project-" + key.replace('_', '-'), value + "@");
              }
            });
    // A site that comes from jekyll-asciidoc has its attributes under the second key.
    for (String key : List.of("asciidoctor.attributes", KEY)) {
      add(key, all, context);
    }
    FIXED.forEach((name, value) -> put(name, value, all));
    return Collections.unmodifiableMap(all);
  }

  private static void add(String key, Map<String, String> all, Context context) {
    Object given = context.config().get(key);
    if (given instanceof Map<?, ?> map) {
      map.forEach((name, value) -> add(key, String.valueOf(name), value, all, context));
    } else if (given instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        Object item = list.get(i);
        if (isScalar(item)) {
          String[] parts = String.valueOf(item).split("=", 2);
          add(key, parts[0], parts.length > 1 ? parts[1] : "", all, context);
        } else {
          context.report(
              context.atSetting(
                  key + "." + i,
                  Diagnostic.error("each item of \"" + key + "\" must be text")
                      .withHint("write it as imagesdir=images")));
        }
      }
    }
  }

  private static void add(
      String key, String name, @Nullable Object value, Map<String, String> all, Context context) {
    if (value != null && !isScalar(value)) {
      context.report(
          context.atSetting(
              key + "." + name,
              Diagnostic.error("the attribute \"" + name + "\" must be text, true or false")
                  .withHint("put its value in quotes")));
    } else if (value instanceof Boolean on) {
      put(on ? name : "!" + name, "", all);
    } else {
      // The text as written keeps the last zero of a version such as 1.10.
      String text = value == null ? "" : value.toString();
      put(name, context.config().getString(key + "." + name).orElse(text), all);
    }
  }

  private static boolean isScalar(@Nullable Object value) {
    return value != null && !(value instanceof Map<?, ?>) && !(value instanceof List<?>);
  }

  private static void put(String name, String value, Map<String, String> all) {
    all.keySet().removeIf(known -> bare(known).equalsIgnoreCase(bare(name)));
    all.put(name.toLowerCase(Locale.ROOT), value);
  }

  private static String bare(String name) {
    return name.replace("!", "").replace("@", "");
  }
}
