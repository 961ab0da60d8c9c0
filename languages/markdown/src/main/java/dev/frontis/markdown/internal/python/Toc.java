package dev.frontis.markdown.internal.python;

import org.jspecify.annotations.Nullable;

/**
 * The options of the extension {@code toc}.
 *
 * @param marker the paragraph that the table replaces; empty for none
 * @param shift the levels by which every heading is lowered
 * @param top the first level that the table lists
 * @param bottom the last level that it lists
 * @param slugs null if the site names a function that only Python could run
 */
public record Toc(
    String marker,
    String title,
    String titleClass,
    String tableClass,
    int shift,
    int top,
    int bottom,
    @Nullable Slugs slugs) {
  public static Toc of(PythonRules rules) {
    String depth = rules.text("toc", "toc_depth", "");
    int dash = depth.indexOf('-');
    return new Toc(
        rules.text("toc", "marker", "[TOC]"),
        rules.text("toc", "title", ""),
        rules.text("toc", "title_class", "toctitle"),
        rules.text("toc", "toc_class", "toc"),
        rules.number("toc", "baselevel", 1) - 1,
        PythonRules.digit(depth.substring(0, Math.max(0, dash)), 1),
        depth.equals("0") ? 0 : PythonRules.digit(depth.substring(dash + 1), 6),
        Slugs.of(rules.option("toc", "slugify"), rules.text("toc", "separator", "-")));
  }
}
