package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.plugins.mkdocs.config.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An entry "..." of awesome-pages, which stands for the pages that no other entry names.
 *
 * @param filter what a path must match, or null if any will do
 * @param flat whether its pages leave their sections
 */
record Rest(String written, @Nullable Predicate<String> filter, boolean flat) {
  private static final Pattern FORM =
      Pattern.compile("\\.{3}\\s*+(?:\\|\\s*+(flat)\\s*+)?(?:\\|\\s*+(?:(regex|glob)=)?(.*))?");

  static boolean is(NavItem item) {
    return item.title().isEmpty() && item.target().startsWith("...");
  }

  /** Returns those among the items, at any depth, in the order in which they choose. */
  static List<Rest> in(List<NavItem> items, Options file) {
    List<Rest> all = new ArrayList<>();
    collect(items, file, all);
    all.sort(Comparator.comparing(rest -> rest.filter() == null));
    return all;
  }

  private static void collect(List<NavItem> items, Options file, List<Rest> all) {
    for (NavItem item : items) {
      Matcher form = FORM.matcher(item.target());
      if (is(item) && form.lookingAt()) {
        if (all.stream().anyMatch(rest -> rest.written().equals(item.target()))) {
          throw file.error(
              item.at(), "\"" + item.target() + "\" is listed twice", "remove one of the two");
        }
        String pattern = form.group(3);
        Predicate<String> filter = null;
        if (pattern != null) {
          filter =
              "regex".equals(form.group(2))
                  ? file.pattern(item.at(), pattern).asPredicate()
                  : PathPattern.of(pattern)::matches;
        }
        all.add(new Rest(item.target(), filter, form.group(1) != null));
      }
      collect(item.children(), file, all);
    }
  }

  /** Returns the first that takes a path, or null. */
  static @Nullable Rest taking(String path, List<Rest> all) {
    for (Rest rest : all) {
      if (rest.filter == null || rest.filter.test(path)) {
        return rest;
      }
    }
    return null;
  }
}
