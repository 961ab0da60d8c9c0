package dev.frontis.sitetests.docs;

import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;

/** Sites with no layout, whose one page is a.md. Its body starts on line 3. */
final class Pages {
  static final String DOCS = "docs: true";
  static final String MKDOCS = "heading_ids: mkdocs";

  /** Lists every extension of pymdown-extensions that adds a syntax, and some others. */
  static final String ALL_LISTED =
      """
      extensions: [extra, admonition, callouts, mdx_include, mdx_math, pymdownx.arithmatex,
        pymdownx.blocks.admonition, pymdownx.blocks.caption, pymdownx.blocks.definition,
        pymdownx.blocks.details, pymdownx.blocks.html, pymdownx.blocks.tab, pymdownx.caret,
        pymdownx.critic, pymdownx.details, pymdownx.escapeall, pymdownx.fancylists,
        pymdownx.inlinehilite, pymdownx.keys, pymdownx.mark, pymdownx.progressbar,
        pymdownx.smartsymbols, pymdownx.snippets, pymdownx.striphtml, pymdownx.superfences,
        pymdownx.tabbed, pymdownx.tilde, {pymdownx.quotes: {callouts: true}},
        {pymdownx.emoji: {options: {custom_icons: [icons]}}},
        {pymdownx.magiclink: {repo_url_shorthand: true, repo_url_shortener: true, user: a, repo: b}}]
      """
          .replace('\n', ' ');

  private Pages() {}

  static SiteHarness site(String markdownSettings, String body) {
    return SiteHarness.with().config("markdown: {" + markdownSettings + "}").page("a.md", body);
  }

  /**
   * Returns the page without the tags that load styles and scripts, and without line ends at tags.
   */
  static String html(BuiltSite site) {
    return html(site, "a/index.html");
  }

  static String html(BuiltSite site, String path) {
    return site.text(path)
        .replaceAll("<link [^>]*>\n|<script defer[^>]*></script>\n| data-docs(=\"\\w*\")?", "")
        .replaceAll("\\s*\n\\s*(?=<(?!/code|/span))|(?<=>)\n", "");
  }

  static String html(String markdownSettings, String body) {
    return html(site(markdownSettings, body).build());
  }
}
