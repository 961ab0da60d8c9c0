package dev.frontis.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which optional features are on, and names what a Ruby site asks for in vain. The features
 * of a Jekyll site are its gems, in the order in which they load and with "jekyll" first. Other
 * sites have plain names, such as "feed". Plugins decide what each one does.
 */
public final class Features {
  public static final String RELATIVE_LINKS = "relative-links";
  public static final String OPTIONAL_FRONT_MATTER = "optional-front-matter";
  public static final String DEFAULT_LAYOUTS = "default-layouts";
  public static final String GITHUB_PAGES = "github-pages";

  /** The gems that github-pages loads in every site. */
  private static final List<String> ON_GITHUB_PAGES =
      List.of(
          "jekyll-gist",
          "jekyll-github-metadata",
          "jekyll-paginate",
          "jekyll-relative-links",
          "jekyll-optional-front-matter",
          "jekyll-readme-index",
          "jekyll-default-layout",
          "jekyll-titles-from-headings");

  /** The feature that stands in for a Bridgetown site's gem, by the gem's name less its prefix. */
  private static final Map<String, String> BRIDGETOWN_GEMS =
      Map.of(
          "feed",
          "feed",
          "sitemap",
          "sitemap",
          "seo-tag",
          "seo",
          "redirect-from",
          "redirects",
          "paginate",
          "pagination");

  private final Config config;
  private final Set<String> pluginNames;
  private final Set<String> on = new LinkedHashSet<>();
  private final Set<String> lacking = new LinkedHashSet<>();

  private final Set<String> cures = new LinkedHashSet<>();

  private Features(Config config, Set<String> pluginNames) {
    this.config = config;
    this.pluginNames = pluginNames;
  }

  /** {@code pluginNames} holds the names of the extensions and the features that they supply. */
  static Set<String> of(
      Config config,
      Conventions conventions,
      Folder site,
      Themes.@Nullable Theme theme,
      Set<String> pluginNames,
      Problems problems) {
    Features features = new Features(config, pluginNames);

    if (conventions.isRuby()) {
      List<String> gems = features.gems(site, theme == null ? List.of() : theme.gems());
      if (conventions.isJekyll()) {
        features.loadJekyll(gems);
      } else {
        features.loadBridgetown(gems);
      }
      features.findUnmet(site, theme != null);
      features.findRuby(site, conventions, problems);
      features.warnOfRetired(problems);
    }
    if (!conventions.isJekyll()) {
      features.readSwitches(conventions);
      features.findInitializers(site);
    }
    if (!conventions.isRuby()) {
      features.findUnreadSettings(problems);
    }
    if (config.flag("bare_folder", false) || (theme != null && theme.location() == null)) {
      features.on.add("docs");
    }
    features.report(problems);
    return Collections.unmodifiableSet(features.on);
  }

  private void readSwitches(Conventions conventions) {
    boolean ours = conventions == Conventions.FRONTIS;
    boolean published = ours && !config.text("url").isEmpty();
    on.addAll(List.of("seo", "navigation", "redirects"));
    turn("feed", config.isOn("feed", published || on.contains("feed")));
    turn("sitemap", config.isOn("sitemap", published || on.contains("sitemap")));
    turn("search", ours && config.isOn("search", false));
    turn(RELATIVE_LINKS, config.isOn("relative_links", false));
    turn(OPTIONAL_FRONT_MATTER, config.flag("optional_front_matter", false));
    turn(DEFAULT_LAYOUTS, config.flag("default_layouts", false));
  }

  private void findUnreadSettings(Problems problems) {
    for (OptionalPlugin plugin : OptionalPlugin.values()) {
      String key = plugin.setting();
      boolean set =
          !key.isEmpty() && (!config.map(key).isEmpty() || config.text(key).equals("true"));
      if (set && !pluginNames.contains(plugin.id())) {
        String message = "\"" + key + "\" has no effect without the plugin " + plugin.id();
        problems.add(config.at(key, Diagnostic.warning(message).withHint(plugin.cure())));
      }
    }
  }

  /** Notes something of the site that an optional plugin would supply, unless that is on. */
  private void needs(OptionalPlugin plugin, String what) {
    if (!pluginNames.contains(plugin.id())) {
      lacking.add(what);
      cures.add(plugin.cure());
    }
  }

  private void turn(String feature, boolean wanted) {
    if (wanted) {
      on.add(feature);
    } else {
      on.remove(feature);
    }
  }

  private List<String> gems(Folder site, List<String> themeGems) {
    List<String> gems = new ArrayList<>();
    SourceFile gemfile = site.find("Gemfile");
    if (gemfile != null) {
      gems.addAll(Gems.pluginsOf(new String(gemfile.bytes(), UTF_8)));
    }
    gems.addAll(themeGems);
    gems.addAll(config.texts("plugins"));
    gems.addAll(config.texts("gems"));

    gems.removeAll(config.texts("theme"));
    return gems;
  }

  private void loadJekyll(List<String> gems) {
    // Jekyll depends on the Sass converter, so every site has it.
    on.addAll(List.of("jekyll", "jekyll-sass-converter"));
    for (String gem : gems) {
      on.add(gem);
      if (gem.equals(GITHUB_PAGES)) {
        on.addAll(ON_GITHUB_PAGES);
      }
      if (OptionalPlugin.ASCIIDOC.gems().contains(gem)) {
        needs(OptionalPlugin.ASCIIDOC, "the gem " + gem);
      } else if (!pluginNames.contains(gem)) {
        lacking.add("the gem " + gem);
      }
    }
  }

  private void loadBridgetown(List<String> gems) {
    for (String gem : gems) {
      String feature = BRIDGETOWN_GEMS.get(gem.replaceFirst("^(bridgetown|jekyll)-", ""));
      // What stands in for one of Jekyll's gems follows Jekyll's rules, which do not hold here.
      boolean foreign = gem.startsWith("jekyll-") || gem.equals(GITHUB_PAGES);
      if (feature != null) {
        on.add(feature);
      } else if (OptionalPlugin.ASCIIDOC.gems().contains(gem)) {
        on.add(gem);
        needs(OptionalPlugin.ASCIIDOC, "the gem " + gem);
      } else if (pluginNames.contains(gem) && !foreign) {
        on.add(gem);
      } else {
        lacking.add("the gem " + gem);
      }
    }
  }

  private void findUnmet(Folder site, boolean themed) {
    if (!themed && !Themes.remoteName(config).isEmpty()) {
      lacking.add("remote_theme " + config.text("remote_theme"));
      cures.add(Installed.CURE);
    } else if (!themed
        && on.contains(GITHUB_PAGES)
        && !config.values().containsKey("theme")
        && site.find("_layouts/default.html") == null) {
      lacking.add("jekyll-theme-primer, the default theme of github-pages");
    }
    if (config.flag("lsi", false)) {
      lacking.add("lsi (related posts are the newest)");
    }
  }

  private void findRuby(Folder site, Conventions conventions, Problems problems) {
    List<String> folders = config.texts("plugins_dir");
    for (String folder :
        folders.isEmpty() ? List.of(conventions.isJekyll() ? "_plugins" : "plugins") : folders) {
      for (SourceFile file :
          site.walk(Names.normalize(folder), (path, isFolder) -> true, problems)) {
        if (file.path().endsWith(".rb")) {
          needs(OptionalPlugin.RUBY, file.path());
        }
      }
    }
  }

  private void findInitializers(Folder site) {
    SourceFile initializers = site.find(Initializers.PATH);
    if (initializers != null) {
      needs(OptionalPlugin.RUBY, initializers.path());
      for (String gem : Gems.initializedBy(new String(initializers.bytes(), UTF_8))) {
        if (gem.equals("bridgetown-feed") || gem.equals("bridgetown-sitemap")) {
          turn(gem.substring(gem.indexOf('-') + 1), true);
        }
      }
    }
  }

  private void warnOfRetired(Problems problems) {
    if (config.get("gems") != null) {
      retired("gems", "\"gems\" is retired, and is read as \"plugins\"", "rename it", problems);
    }
    for (String key : List.of("pygments", "redcarpet", "rdiscount", "maruku", "auto", "server")) {
      if (config.values().containsKey(key)) {
        retired(key, "\"" + key + "\" is retired, and has no effect", "remove it", problems);
      }
    }
    if (config.text("highlighter").equals("pygments")) {
      String message = "Pygments is retired: code is highlighted as Rouge would";
      retired("highlighter", message, "write \"highlighter: rouge\"", problems);
    }
    String markdown = config.text("markdown").toLowerCase(Locale.ROOT);
    if (!List.of("", "kramdown", "gfm", "commonmark", "commonmarkghpages").contains(markdown)) {
      String message = markdown + " is retired: Markdown is read as kramdown";
      retired("markdown", message, "write \"markdown: kramdown\"", problems);
    }
  }

  private void retired(String key, String message, String hint, Problems problems) {
    problems.add(config.at(key, Diagnostic.warning(message).withHint(hint)));
  }

  private void report(Problems problems) {
    if (!lacking.isEmpty()) {
      Diagnostic warning =
          Diagnostic.warning(
                  "Frontis runs no Ruby, and builds without: " + String.join(", ", lacking))
              .withHint(
                  cures.isEmpty()
                      ? "replace a Ruby plugin with a JAR in plugins/"
                      : String.join(", and ", cures));
      problems.add(config.at(config.get("plugins") == null ? "gems" : "plugins", warning));
    }
  }
}
