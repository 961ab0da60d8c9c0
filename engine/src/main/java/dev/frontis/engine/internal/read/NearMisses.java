package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Warns of a key that is nearly one that Frontis acts on, unless a template or setting uses it. */
final class NearMisses {
  private static final List<String> LONG =
      List.of(
          "layout",
          "permalink",
          "published",
          "categories",
          "category",
          "description",
          "excerpt",
          "excerpt_separator",
          "redirect_from",
          "redirect_to",
          "paginate",
          "prototype",
          "sitemap",
          "nav_title",
          "last_modified_at",
          "render_with_liquid",
          "template_engine",
          "exclude_from_pagination");

  /** Too many words are a letter away from these, so only swapped or doubled letters count. */
  private static final List<String> SHORT =
      List.of("title", "date", "draft", "tags", "slug", "order");

  /** Words in their own right. */
  private static final Set<String> WORDS =
      Set.of("publisher", "publishes", "except", "payout", "paginated", "last_modified_by");

  private record Miss(String key, String meant, UnaryOperator<Diagnostic> place) {}

  private final Settings settings;
  private final Map<String, String> meanings = new HashMap<>();
  private final List<Miss> misses = new ArrayList<>();

  NearMisses(Settings settings) {
    this.settings = settings;
    if (settings.config().get("defaults") instanceof List<?> rules) {
      for (int i = 0; i < rules.size(); i++) {
        String path = "defaults." + i + ".values";
        Map<String, Object> values = Loose.map(Loose.map(rules.get(i)).get("values"));
        for (String key : values.keySet()) {
          if (isMiss(key, values)) {
            misses.add(new Miss(key, meant(key), it -> settings.config().at(path + "." + key, it)));
          }
        }
      }
    }
  }

  void look(Page page) {
    for (String key : page.data().keySet()) {
      if (isMiss(key, page.data())) {
        misses.add(new Miss(key, meant(key), it -> it.in(page.shown()).at(page.data(), key)));
      }
    }
  }

  private boolean isMiss(String key, Map<String, Object> values) {
    String meant = meanings.get(key);
    if (meant == null) {
      meant = meant(key);
      meanings.put(key, meant);
    }
    return !meant.isEmpty() && !values.containsKey(meant);
  }

  /** Returns the key that this one is a slip for, or "". */
  private static String meant(String key) {
    String typed = key.toLowerCase(Locale.ROOT);
    if (LONG.contains(key) || SHORT.contains(key) || WORDS.contains(typed)) {
      return "";
    }
    for (String known : SHORT) {
      if (isSlip(typed, known)) {
        return known;
      }
    }
    String nearest = Spelling.nearest(key, LONG);
    // "description2" and "permalink_fr" are keys of the site's own.
    boolean longer = nearest != null && typed.startsWith(nearest) && !typed.equals(nearest);
    return nearest == null || (longer && !typed.equals(nearest + "s") && !isSlip(typed, nearest))
        ? ""
        : nearest;
  }

  private static boolean isSlip(String typed, String known) {
    if (typed.length() != known.length() && typed.length() != known.length() + 1) {
      return false;
    }
    for (int i = 0; i < known.length(); i++) {
      StringBuilder swapped = new StringBuilder(known).deleteCharAt(i);
      swapped.insert(Math.max(i - 1, 0), known.charAt(i));
      if (typed.contentEquals(swapped)
          || typed.contentEquals(new StringBuilder(known).insert(i, known.charAt(i)))) {
        return true;
      }
    }
    return false;
  }

  void report(Site site, TemplateTexts templates, Problems problems) {
    if (misses.isEmpty() || settings.inEffect().contains(Features.FREE_FORM)) {
      return;
    }
    List<String> texts = templates.ofSiteAndTheme();
    for (Resource resource : site.resources()) {
      texts.add(resource.content());
    }
    String config = settings.config().values().without("defaults").toString();
    Map<String, Boolean> used = new HashMap<>();
    for (Miss miss : misses) {
      if (!used.computeIfAbsent(miss.key, key -> isUsed(key, texts, config))) {
        String why =
            miss.key.equalsIgnoreCase(miss.meant)
                ? "keys are case-sensitive"
                : "neither Frontis nor a template reads it";
        problems.add(
            miss.place.apply(
                Diagnostic.warning("\"" + miss.key + "\" has no effect, since " + why)
                    .withHint("did you mean \"" + miss.meant + "\"?")));
      }
    }
  }

  private static boolean isUsed(String key, List<String> texts, String config) {
    String name = Pattern.quote(key) + "(?![\\w-])";
    Pattern read = Pattern.compile("\\{[{%][^}]*?[.\"']" + name);
    // A setting names a key as its whole value, or as a placeholder in a permalink.
    return Pattern.compile("[=:]" + Pattern.quote(key) + "[,}/.]").matcher(config).find()
        || texts.stream().anyMatch(text -> text.contains(key) && read.matcher(text).find());
  }
}
