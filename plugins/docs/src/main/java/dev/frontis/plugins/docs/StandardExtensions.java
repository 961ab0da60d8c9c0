package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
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
      // Unless the project says where such links lead, a page of that name is the better guess.
      if (listed.options("wikilinks").isEmpty()) {
        all.add(new HeadingTitles());
        all.add(new WikiLinks());
      }
      all.add(new NamedLinks(listed.options("wikilinks")));
    }
    if (listed.has("md_in_html")) {
      all.add(new MarkdownInHtml());
    }
    if (listed.has("abbr")) {
      all.add(new Abbreviations(Loose.map(listed.options("abbr").get("glossary"))));
    }
  }
}
