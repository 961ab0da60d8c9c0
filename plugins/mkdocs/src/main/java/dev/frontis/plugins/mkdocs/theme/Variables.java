package dev.frontis.plugins.mkdocs.theme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a project's style sheets set for the whole page in one scheme, as a browser would find. */
final class Variables {
  /** These stand for the fill of Material's header and footer, which rules may set directly. */
  static final String HEADER = ".md-header";

  static final String FOOTER = ".md-footer";

  private static final int NOWHERE = -1;
  private static final int ON_ROOT = 0;
  private static final int ON_BODY = 1;

  /** Variables may name each other in a ring, or double in length at each step. */
  private static final int MOST_STEPS = 20;

  private final Scheme scheme;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();

  Variables(List<CssRule> rules, Scheme scheme) {
    this.scheme = scheme;
    String selectors = "";
    Map<String, Integer> parts = Map.of();
    for (CssRule rule : rules) {
      boolean fill =
          rule.property().equals("background") || rule.property().equals("background-color");
      if ((fill || rule.property().startsWith("--")) && holds(rule.condition())) {
        if (!rule.selector().equals(selectors)) {
          selectors = rule.selector();
          parts = parts(selectors);
        }
        for (String part : fill ? List.of(HEADER, FOOTER) : List.of("")) {
          set(fill ? part : rule.property(), rule.value(), parts.getOrDefault(part, NOWHERE));
        }
      }
    }
  }

  Set<String> names() {
    return values.keySet();
  }

  /** Returns a value with the variables in it filled in, or "" if it or one of those is not set. */
  String get(String name) {
    String value = values.getOrDefault(name, "");
    for (int step = 0; step < MOST_STEPS && value.contains("var("); step++) {
      int start = value.lastIndexOf("var(");
      int end = closing(value, start);
      String[] parts = value.substring(start + "var(".length(), end).split(",", 2);
      String found =
          values.getOrDefault(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
      if (found.isEmpty() || end == value.length()) {
        return "";
      }
      value = value.substring(0, start) + found + value.substring(end + 1);
    }
    return value.contains("var(") ? "" : value;
  }

  private static int closing(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : 0;
      if (text.charAt(at) == ')' && --depth == 0) {
        return at;
      }
    }
    return text.length();
  }

  private void set(String name, String value, int rank) {
    // Material sets a named colour, and all else of its dark scheme, on the body, below the root.
    boolean primary = name.startsWith("--md-primary");
    boolean accent = name.startsWith("--md-accent");
    boolean hidden =
        (primary || accent)
            ? !(primary ? scheme.primaryColor() : scheme.accentColor()).isEmpty()
            : scheme.dark() && name.startsWith("--md-") && name.contains("-color");
    if (rank >= ranks.getOrDefault(name, ON_ROOT) && !(hidden && rank == ON_ROOT)) {
      values.put(name, value);
      ranks.put(name, rank);
    }
  }

  private boolean holds(String condition) {
    String rest = condition.replace(" ", "").replace("@media", "").replace("screenand", "");
    return rest.isEmpty()
        || rest.equals("screen")
        || rest.equals("(prefers-color-scheme:" + scheme.key() + ")");
  }

  /**
   * Returns how strongly a list of selectors holds for the page (""), its header and its footer.
   */
  private Map<String, Integer> parts(String selectors) {
    Map<String, Integer> parts = new HashMap<>();
    for (String written : selectors.split(",", -1)) {
      String selector = written.strip().replace("\"", "").replace("'", "");
      String part = selector.endsWith(HEADER) ? HEADER : selector.endsWith(FOOTER) ? FOOTER : "";
      int rank = rank(selector.substring(0, selector.length() - part.length()));
      parts.put(part, Math.max(rank, parts.getOrDefault(part, NOWHERE)));
    }
    return parts;
  }

  private int rank(String selector) {
    String rest = selector.replace(":root", "").replace("html", "").replace(" ", "");
    int rank = rest.isEmpty() ? ON_ROOT : ON_BODY;
    for (String attribute :
        List.of(
            "scheme=" + scheme.name(),
            "primary=" + scheme.primary(),
            "accent=" + scheme.accent(),
            "scheme")) {
      String shorter = rest.replace("[data-md-color-" + attribute + "]", "");
      rank += shorter.length() < rest.length() ? 1 : 0;
      rest = shorter;
    }
    return List.of("", "body", ">*", "*", ">body", ">").contains(rest) ? rank : NOWHERE;
  }
}
