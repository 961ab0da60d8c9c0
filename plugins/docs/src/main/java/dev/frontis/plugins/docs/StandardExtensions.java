package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.SiteExtension;
import java.util.List;

/** Python-Markdown's own reading, and those of its standard extensions that a site lists. */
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
    if (!listed.has("pymdownx.saneheaders")) {
      all.add(new PythonMarkdown.TightHeadings());
    }
    all.add(new RawBlocks());
    all.add(new PythonMarkdown.InlineTags());
    all.add(new PythonMarkdown.SpacedReferences());
    all.add(new PythonMarkdown.SpacedLinks());
  }
}
