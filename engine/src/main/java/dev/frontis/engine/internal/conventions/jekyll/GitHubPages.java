package dev.frontis.engine.internal.conventions.jekyll;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.config.Themes;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.gemfile.internal.Gemfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Recognises a site that was written for GitHub Pages, and knows that service's themes. */
final class GitHubPages {
  static final String GEM = "github-pages";
  static final String DEFAULT_THEME = "jekyll-theme-primer";

  /** Our own layouts, which a site has until Primer is installed. */
  static final String PLAIN_THEME = "dev/frontis/engine/plain/";

  private static final Set<String> MARKDOWN = Set.of("md", "markdown", "mkdown", "mkdn", "mkd");

  private GitHubPages() {}

  /**
   * Returns the version of a theme that GitHub Pages uses, or "" if it is not one of its themes.
   */
  static String pinned(String theme) {
    return switch (theme) {
      case "minima" -> "2.5.1";
      case "jekyll-swiss" -> "1.0.0";
      case DEFAULT_THEME -> "0.6.0";
      case "jekyll-theme-architect",
          "jekyll-theme-cayman",
          "jekyll-theme-dinky",
          "jekyll-theme-hacker",
          "jekyll-theme-leap-day",
          "jekyll-theme-merlot",
          "jekyll-theme-midnight",
          "jekyll-theme-minimal",
          "jekyll-theme-modernist",
          "jekyll-theme-slate",
          "jekyll-theme-tactile",
          "jekyll-theme-time-machine" ->
          "0.2.0";
      default -> "";
    };
  }

  /** A site either loads the gem, or has no Gemfile and something that works only there. */
  static boolean publishes(Config config, Folder site) {
    if (config.texts("plugins").contains(GEM) || config.texts("gems").contains(GEM)) {
      return true;
    }
    SourceFile gemfile = site.find("Gemfile");
    if (gemfile != null) {
      return Gemfile.parse(text(gemfile), "").plugins().contains(GEM);
    }
    return !pinned(config.text("theme")).isEmpty()
        || !Themes.remoteName(config).isEmpty()
        || (config.get("source") == null && hasOnlyABareHome(config, site))
        || (!config.values().containsKey("theme") && leansOnTheDefaultTheme(site));
  }

  /** GitHub tells authors to restyle its themes by a sheet that imports {@code site.theme}. */
  private static boolean leansOnTheDefaultTheme(Folder site) {
    SourceFile sheet = site.find("assets/css/style.scss");
    return sheet != null && text(sheet).contains("site.theme");
  }

  /** Returns whether the site leaves its theme to GitHub Pages; {@code theme: null} does not. */
  static boolean choosesTheme(Config config, Folder site) {
    return !config.values().containsKey("theme")
        && Themes.remoteName(config).isEmpty()
        && publishes(config, site);
  }

  /** Jekyll by itself would give such a site no home page. */
  private static boolean hasOnlyABareHome(Config config, Folder site) {
    List<String> gems = config.texts("plugins");
    if (gems.contains("jekyll-readme-index") || gems.contains("jekyll-optional-front-matter")) {
      return false; // The site has made its own arrangements for such pages.
    }
    List<SourceFile> top =
        site.walk(
            "", (path, isFolder) -> !isFolder && !isExcluded(path, config), new Problems(false));
    List<SourceFile> indexes = named(top, "index");
    if (!indexes.isEmpty()) {
      return indexes.stream().allMatch(GitHubPages::isBareMarkdown);
    }
    return named(top, "readme").stream().anyMatch(GitHubPages::isBareMarkdown)
        && !hasHomeElsewhere(site, top);
  }

  private static boolean isExcluded(String path, Config config) {
    return config.texts("exclude").stream()
        .map(Names::normalize)
        .anyMatch(
            pattern ->
                !pattern.isEmpty() && (path.startsWith(pattern) || Glob.matches(pattern, path)));
  }

  /** Sites often keep the home page in _pages, with a permalink. */
  private static boolean hasHomeElsewhere(Folder site, List<SourceFile> top) {
    List<SourceFile> pages = new ArrayList<>(top);
    for (String folder : List.of("_pages", "pages")) {
      pages.addAll(site.walk(folder, (path, isFolder) -> true, new Problems(false)));
    }
    return pages.stream()
        .filter(file -> isMarkdown(file) || Names.isHtml(file.path()))
        .map(GitHubPages::text)
        .anyMatch(
            text ->
                text.startsWith("---")
                    && text.lines()
                        .skip(1)
                        .takeWhile(line -> !line.startsWith("---"))
                        .anyMatch(
                            line ->
                                line.matches(
                                    "permalink:\\s*[\"']?/(index(\\.html)?)?[\"']?\\s*(#.*)?")));
  }

  private static List<SourceFile> named(List<SourceFile> files, String stem) {
    return files.stream()
        .filter(file -> Names.stem(file.path()).equalsIgnoreCase(stem))
        .filter(file -> isMarkdown(file) || Names.isHtml(file.path()))
        .toList();
  }

  private static boolean isMarkdown(SourceFile file) {
    return MARKDOWN.contains(Names.extension(file.path()).toLowerCase(Locale.ROOT));
  }

  private static boolean isBareMarkdown(SourceFile file) {
    return isMarkdown(file) && !text(file).startsWith("---") && !text(file).startsWith("+++");
  }

  /** Warns a site that has the plain theme, unless it makes no use of Primer's looks. */
  static void checkTheme(ExtensionRules.Facts facts, Problems problems) {
    Themes.Theme theme = facts.theme();
    if (theme == null
        || theme.location() != null
        || !facts.config().text("theme").equals(DEFAULT_THEME)) {
      return;
    }
    SourceFile own = facts.site().find("_layouts/default.html");
    if (own == null || text(own).contains("assets/css/style.css")) {
      Diagnostic warning =
          Diagnostic.warning(
                  "the theme " + DEFAULT_THEME + " is not installed, so pages have a plain look")
              .withHint(Installed.CURE + ", or set \"theme: null\" for no theme");
      List<Config.File> files = facts.config().files();
      // Most such sites do not name the theme, so no line of the config is to blame.
      problems.add(
          facts.config().at("theme", warning.in(files.isEmpty() ? "" : files.get(0).shown())));
    }
  }

  private static String text(SourceFile file) {
    return new String(file.bytes(), UTF_8).replace("\uFEFF", "").stripLeading();
  }
}
