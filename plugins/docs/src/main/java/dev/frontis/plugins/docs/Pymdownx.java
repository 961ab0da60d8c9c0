package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.docs.pymdown.PymdownExtensions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The syntaxes that only MkDocs projects expect. Elsewhere they would change ordinary text. */
final class Pymdownx {
  private static final String USUAL =
      "blocks.caption blocks.definition blocks.details blocks.html blocks.tab caret critic"
          + " inlinehilite keys mark";

  private Pymdownx() {}

  static List<SiteExtension> extensions(Icons.Sets icons) {
    List<SiteExtension> all =
        new ArrayList<>(
            List.of(
                new MarkdownInHtml(),
                new RawBlocks(),
                new Abbreviations(),
                new Icons(icons),
                new DefinitionLists(false),
                new PythonMarkdown.TightHeadings(),
                new PythonMarkdown.InlineTags(),
                new PythonMarkdown.SpacedReferences(),
                new PythonMarkdown.SpacedLinks()));
    List<Object> listed = new ArrayList<>();
    for (String name : USUAL.split(" ", -1)) {
      listed.add("pymdownx." + name);
    }
    // The dialect strikes text out by itself.
    listed.add(Map.of("pymdownx.tilde", Map.of("delete", false)));
    listed.add(
        Map.of(
            "pymdownx.blocks.admonition",
            Map.of("types", List.of(Admonitions.KINDS.split("\\|", -1)))));
    all.addAll(PymdownExtensions.of(ListedExtensions.of(listed)));
    return all;
  }

  /** Returns the syntax of {@code ==marked==}, which a vault has too. */
  static List<SiteExtension> mark() {
    return PymdownExtensions.of(ListedExtensions.of(List.of("pymdownx.mark")));
  }
}
