package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.html.Html;
import dev.frontis.api.text.Escapes;
import dev.frontis.plugins.mkdocs.config.Options;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One of the functions of {@code pymdownx.slugs}, or that of Python-Markdown, as an option names
 * it.
 *
 * @param letters "lower", "lower-ascii", "fold" or "none"
 * @param markdown whether it is Python-Markdown's, which joins runs of spaces and hyphens
 */
public record SlugFunction(
    String letters, boolean encodes, Normalizer.Form form, boolean markdown, String separator) {
  private static final Pattern DROPPED = Pattern.compile("[^\\p{L}\\p{N}_\\- ]");

  /** Reads the function under a key, and the separator under that key with "_separator". */
  public static SlugFunction of(Options options, String key) {
    String separator = options.text(key + "_separator", "-");
    if (options.values().get(key) instanceof Map<?, ?>) {
      Options given = options.within(key).within("kwds");
      return new SlugFunction(
          given.choice("case", "none", "none", "lower", "lower-ascii", "fold"),
          given.flag("percent_encode", false),
          Normalizer.Form.valueOf(given.choice("normalize", "NFC", "NFC", "NFD", "NFKC", "NFKD")),
          false,
          separator);
    }
    String name = options.text(key, "pymdownx.slugs.uslugify");
    String function = name.substring(name.lastIndexOf('.') + 1);
    if (name.startsWith("markdown.extensions.toc.")) {
      boolean ascii = function.equals("slugify");
      return new SlugFunction(
          "lower", false, ascii ? Normalizer.Form.NFKD : Normalizer.Form.NFC, true, separator);
    }
    if (!name.startsWith("pymdownx.slugs.") && !name.isEmpty()) {
      throw options.error(
          key,
          "Frontis cannot run the function " + name,
          "use pymdownx.slugs.slugify, or remove \"" + key + "\"");
    }
    String letters =
        function.contains("cased") || name.isEmpty()
            ? "none"
            : function.startsWith("gfm") ? "lower-ascii" : "lower";
    return new SlugFunction(
        letters, function.endsWith("encoded"), Normalizer.Form.NFC, false, separator);
  }

  public String apply(String text) {
    // Tags are dropped, and an entity stays as its letters.
    String slug = Normalizer.normalize(Html.of(text.replace("&", "&amp;")).text(), form).strip();
    slug =
        switch (letters) {
          case "lower" -> slug.toLowerCase(Locale.ROOT);
          case "fold" -> slug.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
          case "lower-ascii" ->
              Pattern.compile("[A-Z]++")
                  .matcher(slug)
                  .replaceAll(it -> it.group().toLowerCase(Locale.ROOT));
          default -> slug;
        };
    slug = DROPPED.matcher(slug).replaceAll("");
    if (markdown) {
      slug = form == Normalizer.Form.NFKD ? slug.replaceAll("\\P{ASCII}", "") : slug;
      slug = slug.strip().replace(separator, " ").replaceAll(" +", " ");
    }
    slug = slug.replace(" ", separator);
    return encodes ? Escapes.percentEncode(slug, "-._~/") : slug;
  }
}
