package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.docs.syntax.Tabs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Provides the syntaxes of GitHub and of documentation sites, to the sites that want them. */
public final class DocsPlugin implements ExtensionProvider, Declaration {
  /** What {@code markdown.disable} may name. */
  private static final String NAMES =
      "alerts admonitions tabs definitions math mermaid emoji wiki_links snippets code_options annotations"
          + " languages md_in_html blocks abbreviations icons keys mark caret tilde critic obsidian";

  // These hold nothing of a site, and are slow to make, so a preview keeps them.
  private final Lazy<Prism> prism = new Lazy<>(() -> new Prism());
  private final Icons.Sets icons = new Icons.Sets();

  @Override
  public String name() {
    return "docs-markdown";
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.FLAG, "markdown.docs", "markdown.pymdownx", "markdown.annotate");
    schema.add(
        Schema.Type.TEXTS,
        "markdown.disable",
        "markdown.snippet_paths",
        "markdown.snippets_append");
    schema.add(Schema.Type.GROUP, "markdown.extensions");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>(syntaxes(context));
    if (context.hasFeature("docs") || context.config().get("theme") != null) {
      all.add(new IconFilter(icons));
    }
    return all;
  }

  private List<SiteExtension> syntaxes(Context context) {
    Map<String, Object> settings = Loose.map(context.config().get("markdown"));
    boolean pymdownx =
        settings.get("extensions") != null
            || Loose.flag(settings.get("pymdownx"), context.hasFeature("pymdownx"));
    if (!Loose.flag(settings.get("docs"), pymdownx || context.hasFeature("docs"))) {
      List<String> unread = settings.get("docs") == null ? vaults(context) : List.of();
      return unread.isEmpty()
          ? List.of(new Grammars(prism, false))
          : List.of(new Grammars(prism, false), new UnreadVault(new Vault(unread)));
    }
    List<String> off = disabled(settings, context);
    List<String> vaults = off.contains("obsidian") ? List.of() : vaults(context);
    List<SiteExtension> ofVault =
        vaults.isEmpty()
            ? List.of()
            : new Vault(vaults).extensions(Loose.flag(context.config().get("bare_folder"), false));
    if (settings.get("extensions") != null) {
      ListedExtensions listed = ListedExtensions.of(settings.get("extensions"));
      if (vaults.isEmpty() && (listed.has("roamlinks-plugin") || listed.has("ezlinks-plugin"))) {
        ofVault = new Vault(List.of("")).links();
      }
      return new ListedSyntaxes(listed, off, ofVault).extensions(settings, prism, icons);
    }
    Snippets snippets = new Snippets(settings, !vaults.isEmpty());
    List<SiteExtension> all = new ArrayList<>();
    all.addAll(
        List.of(
            new Alerts(),
            new Admonitions(pymdownx),
            new Tabs(),
            new DefinitionLists(true),
            new MathBlocks(pymdownx),
            new MathSpans(pymdownx),
            new Emoji(pymdownx),
            new HeadingTitles(),
            new WikiLinks(),
            snippets));
    if (pymdownx) {
      all.addAll(Pymdownx.extensions(icons));
    }
    if (!vaults.isEmpty()) {
      // A vault has its own form of both.
      all.removeIf(it -> it instanceof Alerts || it instanceof WikiLinks);
      all.addAll(0, ofVault);
      if (!pymdownx) {
        all.addAll(Pymdownx.mark());
      }
    }
    all.removeIf(extension -> off.contains(extension.name()));
    if (!off.contains("languages")) {
      all.add(new Grammars(prism, true));
    }
    all.add(new CodeBlocks(off, snippets));
    all.add(new PageAssets(pymdownx));
    return all;
  }

  /** Returns the {@link Vault#roots}. It is here so that other sites load no class for them. */
  private static List<String> vaults(Context context) {
    // A folder of a vault may be built by itself, but a checkout is not part of what lies around
    // it.
    boolean bounded = context.isSafe() || Files.exists(context.project().resolve(".git"));
    String way = "";
    for (Path folder = context.source();
        folder != null && (!bounded || folder.startsWith(context.project()));
        folder = folder.getParent()) {
      if (folder.resolve(".obsidian").toFile().isDirectory()) {
        return List.of(way);
      }
      way = Names.join(way, "..");
    }
    List<String> roots = new ArrayList<>();
    File source = context.source().toFile();
    for (String name : Objects.requireNonNullElse(source.list(), new String[0])) {
      if (!name.endsWith(".md") && new File(source, name + "/.obsidian").isDirectory()) {
        roots.add(name);
      }
    }
    return roots;
  }

  private static List<String> disabled(Map<String, Object> settings, Context context) {
    List<String> off = Loose.texts(settings.get("disable"));
    for (String name : off) {
      List<String> known = List.of(NAMES.split(" ", -1));
      if (!known.contains(name)) {
        Diagnostic unknown =
            Diagnostic.warning("no Markdown syntax is called \"" + name + "\"")
                .withHint(Spelling.hint(name, known, "the names are " + String.join(", ", known)));
        context.report(context.atSetting("markdown.disable", unknown));
      }
    }
    return off;
  }
}
