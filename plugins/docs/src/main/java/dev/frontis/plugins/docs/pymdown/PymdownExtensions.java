package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.site.SiteExtension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Makes the syntaxes of this package that a site lists, and loads no class for the others. */
public final class PymdownExtensions {
  private final ListedExtensions listed;
  private final List<SiteExtension> all = new ArrayList<>();

  private PymdownExtensions(ListedExtensions listed) {
    this.listed = listed;
  }

  public static List<SiteExtension> of(ListedExtensions listed) {
    PymdownExtensions chosen = new PymdownExtensions(listed);
    for (String name : listed.all().keySet()) {
      chosen.add(name, Options.of(listed, name));
    }
    chosen.addBlocks();
    chosen.addFences();
    // It takes every backslash, so the syntaxes that start with one come before it.
    if (listed.has("pymdownx.escapeall")) {
      chosen.all.add(new EscapeAll(Options.of(listed, "pymdownx.escapeall")));
    }
    return chosen.all;
  }

  private void add(String name, Options options) {
    switch (name) {
      case "pymdownx.arithmatex" -> all.add(Formulas.ofArithmatex(options));
      case "mdx_math" -> all.add(Formulas.ofMdxMath(options));
      case "pymdownx.b64" ->
          all.add(new EmbeddedImages(IncludedFiles.of(options, false, "encoding")));
      case "pymdownx.caret" -> addMarks("caret", '^', "insert", "superscript", options);
      case "pymdownx.tilde" -> addMarks("tilde", '~', "delete", "subscript", options);
      case "pymdownx.mark" ->
          all.add(Marked.twice("mark", '=', "mark", options.flag("smart_mark", true)));
      case "pymdownx.critic" -> all.addAll(Critic.extensions(options));
      case "pymdownx.emoji" -> addIcons(options.map("options").texts("custom_icons"));
      case "pymdownx.inlinehilite" -> all.add(new InlineCode(options));
      case "pymdownx.keys" -> all.add(new Keys(options));
      case "pymdownx.magiclink" -> addLinks(options);
      case "pymdownx.pathconverter" -> all.add(new PathConverter(options));
      case "pymdownx.progressbar" -> all.add(new ProgressBars(options, listed.has("attr_list")));
      case "pymdownx.smartsymbols" -> all.addAll(SmartSymbols.extensions(options));
      case "pymdownx.striphtml" -> all.add(new StripHtml(options));
      case "pymdownx.tabbed" -> all.add(new TabIds(options));
      case "pymdownx.quotes" -> {
        if (options.flag("callouts", false)) {
          all.add(new QuotedCallouts());
        }
      }
      case "callouts-plugin", "obsidian_callouts" -> all.add(new QuotedCallouts());
      case "callouts", "markdown_callouts" -> all.add(new WordCallouts(options));
      case "markdown_include.include" -> all.add(new Includes(options, false));
      case "mdx_include" -> all.add(new Includes(options, true));
      default -> {}
    }
  }

  /** The first three letters of each option are the name of its element. */
  private void addMarks(String name, char sign, String doubled, String single, Options options) {
    if (options.flag(single, true)) {
      all.add(Marked.once(name, sign, single.substring(0, 3)));
      if (!listed.has("pymdownx.escapeall")) {
        all.add(new Marked.EscapedSpace(name));
      }
    }
    if (options.flag(doubled, true)) {
      all.add(
          Marked.twice(
              name, sign, doubled.substring(0, 3), options.flag("smart_" + doubled, true)));
    }
  }

  private void addIcons(List<String> folders) {
    if (!folders.isEmpty()) {
      all.add(new CustomIcons(folders));
    }
  }

  private void addLinks(Options options) {
    if (options.flag("hide_protocol", false)
        || options.flag("repo_url_shortener", false)
        || options.flag("social_url_shortener", false)) {
      all.add(new ShortLinks(options));
    }
    if (options.flag("repo_url_shorthand", false) || options.flag("social_url_shorthand", false)) {
      all.add(new Shorthands.Escaped());
      all.add(new Shorthands(options));
    }
  }

  private void addFences() {
    Options superfences = Options.of(listed, "pymdownx.superfences");
    Options highlight = Options.of(listed, "pymdownx.highlight");
    if (!superfences.values().isEmpty() || !highlight.values().isEmpty()) {
      CustomFences fences = new CustomFences(superfences, highlight);
      if (fences.isNeeded()) {
        all.add(fences);
      }
    }
  }

  private void addBlocks() {
    Map<String, SlashBlocks.Writer> writers = new LinkedHashMap<>();
    if (listed.has("pymdownx.blocks.admonition")) {
      Object[] usual =
          "note attention caution danger error tip hint warning important".split(" ", -1);
      addBoxes("admonition", block("admonition").entries("types", usual), writers);
    }
    if (listed.has("pymdownx.blocks.details")) {
      addBoxes("details", block("details").entries("types"), writers);
    }
    if (listed.has("pymdownx.blocks.html")) {
      writers.put("html", new HtmlBlock(block("html")));
    }
    if (listed.has("pymdownx.blocks.definition")) {
      Definitions definitions = new Definitions();
      writers.put("define", definitions);
      all.add(definitions);
    }
    if (listed.has("pymdownx.blocks.caption")) {
      addCaptions(block("caption"), writers);
    }
    if (listed.has("pymdownx.fancylists")) {
      ListBlock lists = new ListBlock();
      writers.put("fancylists", lists);
      all.add(lists);
    }
    if (listed.has("pymdownx.blocks.tab") && !listed.has("pymdownx.tabbed")) {
      all.add(new TabIds(block("tab")));
    }
    if (!writers.isEmpty() || listed.has("pymdownx.blocks.tab")) {
      all.add(new SlashBlocks(writers, listed.has("pymdownx.blocks.tab")));
    }
  }

  private Options block(String name) {
    return Options.of(listed, "pymdownx.blocks." + name);
  }

  private static void addBoxes(
      String name, List<Options> types, Map<String, SlashBlocks.Writer> writers) {
    boolean folds = name.equals("details");
    writers.put(name, new BoxBlock(folds, new Options(Map.of())));
    for (Options type : types) {
      writers.putIfAbsent(
          type.text("name", name).toLowerCase(Locale.ROOT), new BoxBlock(folds, type));
    }
  }

  private void addCaptions(Options options, Map<String, SlashBlocks.Writer> writers) {
    Map<String, String> prefixes = new HashMap<>();
    for (Options type :
        options.entries(
            "types",
            "caption",
            Map.of("name", "figure-caption", "prefix", "Figure {}."),
            Map.of("name", "table-caption", "prefix", "Table {}."))) {
      String name = type.text("name", "caption");
      prefixes.put(name, type.text("prefix", ""));
      writers.put(
          name.toLowerCase(Locale.ROOT), new CaptionBlock(type, options.flag("prepend", false)));
    }
    all.add(new Figures(options, prefixes));
  }
}
