package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.SiteExtension;
import java.util.List;

/** The standard extensions of Python-Markdown that a site lists, but for the reader's own. */
final class StandardExtensions {
  private StandardExtensions() {}

  static void addTo(List<SiteExtension> all, ListedExtensions listed) {
    if (listed.has("admonition") || listed.has("pymdownx.details")) {
      all.add(new Admonitions(listed));
    }
    if (listed.has("def_list")) {
      all.add(new DefinitionLists(true));
      all.add(new DefinitionLists(false));
    }
    if (listed.has("wikilinks")) {
      all.add(new HeadingTitles());
      all.add(new WikiLinks());
    }
    if (listed.has("md_in_html")) {
      all.add(new MarkdownInHtml());
    }
    if (listed.has("abbr")) {
      all.add(new Abbreviations());
    }
  }
}
