package dev.frontis.plugins.mkdocs.config;

import java.util.Set;

/** The names in {@code mkdocs.yml} whose work Frontis does. Any other gets a warning. */
public final class Supported {
  public static final Set<String> KEYS =
      names(
          """
          INHERIT site_name site_description site_author site_url site_dir docs_dir copyright nav
          pages use_directory_urls repo_url repo_name edit_uri edit_uri_template extra_css
          extra_javascript exclude_docs draft_docs not_in_nav features remote_branch remote_name
          theme plugins markdown_extensions extra validation strict dev_addr watch
          """);

  /** The plugins that read all of a page's front matter, or arrange the navigation. */
  static final Set<String> PAGE_PLUGINS =
      names(
          "awesome-nav awesome-pages blog glightbox i18n include_dir_to_nav literate-nav meta rss tags");

  /** The other plugins that have extensions of their own. */
  static final Set<String> FILE_PLUGINS =
      names(
          "autolinks exclude git-authors git-revision-date git-revision-date-localized minify same-dir");

  public static final Set<String> PLUGINS =
      names(
          """
          search redirects git-revision-date git-revision-date-localized mermaid2
          autolinks awesome-nav awesome-pages blog exclude git-authors glightbox group i18n
          ezlinks roamlinks same-dir
          include_dir_to_nav literate-nav meta minify offline rss section-index tags mike
          macros markdownextradata include-markdown callouts
          """);

  /** The plugins that only change the look, or that serve the work of MkDocs itself. */
  public static final Set<String> NEEDLESS_PLUGINS =
      names(
          """
          social privacy optimize info typeset minify-html open-in-new-tab htmlproofer linkcheck
          spellcheck caseinsensitivefiles no-sitemap panzoom
          """);

  public static final Set<String> EXTENSIONS =
      names(
          """
          abbr admonition attr_list codehilite def_list extra fenced_code footnotes md_in_html meta
          nl2br sane_lists smarty tables toc wikilinks mdx_truly_sane_lists callouts github-callouts mdx_math
          legacy_em mdx_linkify mdx_breakless_lists markdown_checklist.extension markdown_callouts
          markdown_gfm_admonition obsidian_callouts markdown_include.include mdx_include
          """);

  /** The extensions whose names start with "pymdownx.". */
  public static final Set<String> PYMDOWNX =
      names(
          """
          arithmatex betterem blocks.admonition blocks.caption blocks.definition blocks.details
          blocks.html blocks.tab caret critic details emoji extra highlight keys mark snippets
          superfences tabbed tasklist tilde inlinehilite magiclink saneheaders smartsymbols
          b64 escapeall fancylists pathconverter progressbar quotes striphtml
          """);

  private Supported() {}

  private static Set<String> names(String spaced) {
    return Set.of(spaced.strip().replace('\n', ' ').split(" ", -1));
  }
}
