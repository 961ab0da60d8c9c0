package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.syntax.Tabs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Chooses the syntaxes of a site that lists its extensions, where all others stay text.
 *
 * @param off the names that {@code markdown.disable} turns off, listed or not
 * @param ofVault what an Obsidian vault adds, so that what it hides stays hidden
 */
record ListedSyntaxes(ListedExtensions listed, List<String> off, List<SiteExtension> ofVault) {
  List<SiteExtension> extensions(
      Map<String, Object> settings, Lazy<Prism> prism, Icons.Sets icons) {
    List<SiteExtension> all = new ArrayList<>();
    List<String> notInCode = new ArrayList<>(off);
    Snippets snippets = new Snippets(settings, !ofVault.isEmpty());
    if (listed.has("pymdownx.snippets")) {
      all.add(snippets);
    } else {
      notInCode.add("snippets");
    }
    if (listed.has("github-callouts") || listed.has("callouts") || listed.has("callouts-plugin")) {
      all.add(new Alerts());
    }
    if (listed.has("pymdownx.tabbed")) {
      all.add(new Tabs());
    }
    if (listed.has("pymdownx.arithmatex") || listed.has("mdx_math")) {
      all.add(new MathBlocks(true));
      all.add(new MathSpans(true));
    }
    if (listed.has("pymdownx.emoji")) {
      all.add(new Emoji(true));
    }
    StandardExtensions.addTo(all, listed);
    for (SiteExtension syntax : Pymdownx.extensions(icons)) {
      if (isListed(syntax.name())) {
        all.add(syntax);
      }
    }
    for (String fence : List.of("mermaid", "math")) {
      if (!hasFence(fence)) {
        notInCode.add(fence);
      }
    }
    if (!ofVault.isEmpty()) {
      // A vault has its own form of both.
      all.removeIf(it -> it instanceof Alerts || it instanceof WikiLinks);
      all.addAll(0, ofVault);
    }
    all.removeIf(extension -> off.contains(extension.name()));
    if (!off.contains("languages")) {
      all.add(new Grammars(prism, true));
    }
    all.add(new CodeBlocks(notInCode, snippets));
    all.add(new PageAssets(true));
    return all;
  }

  private boolean isListed(String syntax) {
    return switch (syntax) {
      case "icons" -> listed.has("pymdownx.emoji");
      case "code_options" -> listed.has("pymdownx.inlinehilite");
      case "blocks" -> listed.all().keySet().stream().anyMatch(it -> it.contains(".blocks."));
      default -> listed.has("pymdownx." + syntax);
    };
  }

  private boolean hasFence(String name) {
    for (Object fence : Loose.items(listed.options("pymdownx.superfences").get("custom_fences"))) {
      if (name.equals(Loose.map(fence).get("name"))) {
        return true;
      }
    }
    return name.equals("mermaid") && listed.has("mermaid2-plugin");
  }
}
