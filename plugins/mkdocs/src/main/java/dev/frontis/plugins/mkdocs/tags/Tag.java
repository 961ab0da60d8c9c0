package dev.frontis.plugins.mkdocs.tags;

import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.SlugFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A tag of a page.
 *
 * @param names its own name last, after those of the tags above it: "a", then "a/b"
 * @param shadow whether a listing leaves it out unless it asks for such tags
 */
record Tag(List<String> names, boolean shadow) {
  static Tag of(String name, Options options) {
    List<String> names = new ArrayList<>();
    boolean shadow = false;
    String prefix = options.text("shadow_tags_prefix", "");
    String suffix = options.text("shadow_tags_suffix", "");
    for (String part : parts(name, options)) {
      String whole =
          names.isEmpty() ? part : names.get(names.size() - 1) + separator(options) + part;
      names.add(whole);
      shadow |=
          options.texts("shadow_tags").contains(whole)
              || (!prefix.isEmpty() && part.startsWith(prefix))
              || (!suffix.isEmpty() && part.endsWith(suffix));
    }
    return new Tag(names, shadow);
  }

  /** Returns the id of a tag's heading in a listing. */
  static String id(String name, Options options) {
    List<String> slugs =
        parts(name, options).stream().map(SlugFunction.of(options, "tags_slugify")::apply).toList();
    return options.format(
        "tags_slugify_format",
        "tag:{slug}",
        Map.of("slug", String.join(separator(options), slugs)));
  }

  /** Returns the order of names that the options whose keys start so ask for. */
  static Comparator<String> order(Options options, String by, String reverse) {
    Comparator<String> order =
        options.text(by, "").endsWith("casefold")
            ? Comparator.comparing(name -> name.toLowerCase(Locale.ROOT))
            : Comparator.naturalOrder();
    return options.flag(reverse, false) ? order.reversed() : order;
  }

  String name() {
    return names.get(names.size() - 1);
  }

  boolean isUnder(List<String> others) {
    return !Collections.disjoint(names, others);
  }

  private static List<String> parts(String name, Options options) {
    boolean nests = options.flag("tags_hierarchy", false) && !separator(options).isEmpty();
    return nests ? List.of(name.split(Pattern.quote(separator(options)), -1)) : List.of(name);
  }

  private static String separator(Options options) {
    return options.text("tags_hierarchy_separator", "/");
  }
}
