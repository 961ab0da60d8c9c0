package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.pymdown.Options;
import dev.frontis.plugins.docs.pymdown.PymdownExtensions;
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
    if (listed.has("pymdownx.snippets")) {
      all.add(
          new ListedSnippets(
              Options.of(listed, "pymdownx.snippets"), settings, !ofVault.isEmpty()));
    }
    if (listed.has("github-callouts") || listed.has("markdown_gfm_admonition")) {
      all.add(new Alerts());
    }
    if (listed.has("pymdownx.tabbed")) {
      all.add(new Tabs());
    }
    boolean gitLabMath = Loose.flag(listed.options("mdx_math").get("use_gitlab_delimiters"), false);
    if (listed.has("pymdownx.arithmatex") || (listed.has("mdx_math") && !gitLabMath)) {
      all.add(
          new MathBlocks(
              Options.of(listed, "pymdownx.arithmatex")
                  .texts("block_syntax", "dollar", "square", "begin")));
    }
    StandardExtensions.addTo(all, listed);
    all.addAll(PymdownExtensions.of(listed));
    if (listed.has("pymdownx.emoji")) {
      all.add(new Emoji(true));
      all.add(new Icons(icons));
    }
    // Snippets and custom fences have their own extensions here.
    List<String> notInCode = new ArrayList<>(off);
    notInCode.add("snippets");
    if (!listed.has("mermaid2-plugin")) {
      notInCode.add("mermaid");
    }
    if (!gitLabMath) {
      notInCode.add("math");
    }
    if (!ofVault.isEmpty()) {
      // A vault has its own form of both.
      all.removeIf(it -> it instanceof Alerts || it instanceof WikiLinks);
      all.addAll(0, ofVault);
    }
    all.removeIf(extension -> off.contains(extension.name()));
    addTitles(all);
    if (!off.contains("languages")) {
      all.add(new Grammars(prism, true));
    }
    all.add(new CodeBlocks(notInCode, new Snippets(settings, false)));
    all.add(new PageAssets(true));
    return all;
  }

  private static void addTitles(List<SiteExtension> all) {
    List<RenderHook> includers = new ArrayList<>();
    for (SiteExtension extension : all) {
      if (extension instanceof RenderHook hook
          && List.of("snippets", "includes").contains(hook.name())) {
        includers.add(0, hook);
      }
    }
    if (!includers.isEmpty()) {
      all.add(new IncludedTitles(includers));
    }
  }
}
