package dev.frontis.sitetests.docs;

import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;

/** Sites with no layout, whose one page is a.md. Its body starts on line 3. */
final class Pages {
  static final String DOCS = "docs: true";
  static final String MKDOCS = "heading_ids: mkdocs";

  private Pages() {}

  static SiteHarness site(String markdownSettings, String body) {
    return SiteHarness.with().config("markdown: {" + markdownSettings + "}").page("a.md", body);
  }

  /**
   * Returns the page without the tags that load styles and scripts, and without line ends at tags.
   */
  static String html(BuiltSite site) {
    return site.text("a/index.html")
        .replaceAll("<link [^>]*>\n|<script defer[^>]*></script>\n| data-docs(=\"\\w*\")?", "")
        .replaceAll("\\s*\n\\s*(?=<(?!/code|/span))|(?<=>)\n", "");
  }

  static String html(String markdownSettings, String body) {
    return html(site(markdownSettings, body).build());
  }
}
