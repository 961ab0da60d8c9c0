package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Creates what stands in for each gem that a Jekyll site names, and nothing for the others. */
public final class GemsProvider implements ExtensionProvider, Declaration {
  private static final List<String> SUPPLIED =
      List.of(
          "github-pages",
          "jemoji",
          "jekyll-archives",
          "jekyll-avatar",
          "jekyll-commonmark",
          "jekyll-commonmark-ghpages",
          "jekyll-data",
          "jekyll-environment-variables",
          "jekyll-last-modified-at",
          "jekyll-mentions",
          "jekyll-menus",
          "jekyll-paginate-category",
          "jekyll-paginate-v2",
          "jekyll-target-blank",
          "jekyll-timeago",
          "jekyll-toc",
          "jekyll-default-layout",
          "jekyll-gist",
          "jekyll-github-metadata",
          "jekyll-optional-front-matter",
          "jekyll-paginate",
          "jekyll-readme-index",
          "jekyll-relative-links",
          "jekyll-titles-from-headings");

  /** Gems whose work Frontis does in every site. */
  private static final List<String> ALWAYS_THERE =
      List.of(
          "jekyll",
          "jekyll-include-cache",
          "jekyll-remote-theme",
          "jekyll-sass-converter",
          "jekyll-watch",
          "kramdown",
          "kramdown-parser-gfm",
          "rouge");

  /**
   * Gems that are often listed with the plugins, and add nothing to a site: commands, tools and
   * libraries.
   */
  private static final List<String> IDLE =
      List.of(
          "activesupport",
          "base64",
          "bigdecimal",
          "bundler",
          "csv",
          "eventmachine",
          "execjs",
          "faraday",
          "faraday-retry",
          "ffi",
          "hawkins",
          "html-proofer",
          "http_parser.rb",
          "jekyll-admin",
          "jekyll-algolia",
          "jekyll-compose",
          "jekyll-import",
          "jekyll-livereload",
          "json",
          "liquid",
          "liquid-c",
          "logger",
          "nokogiri",
          "rake",
          "rexml",
          "sass",
          "sass-embedded",
          "sassc",
          "tzinfo",
          "tzinfo-data",
          "wdm",
          "webrick");

  /** Gems that only make files smaller, so that a site is whole without them. */
  private static final List<String> MINIFIERS =
      List.of(
          "jekyll-brotli",
          "jekyll-gzip",
          "jekyll-minifier",
          "jekyll-minify-html",
          "jekyll-press",
          "jekyll-terser",
          "jekyll-tidy",
          "jekyll-uglify",
          "jekyll-zopfli",
          "octopress-minify-html");

  @Override
  public String name() {
    return "jekyll-gems";
  }

  @Override
  public Set<String> features() {
    Set<String> all = new HashSet<>(SUPPLIED);
    all.addAll(ALWAYS_THERE);
    all.addAll(IDLE);
    all.addAll(MINIFIERS);
    return all;
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.ANY, "paginate");
    schema.add(Schema.Type.TEXT, "paginate_path");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    all.add(new GistTag());
    if ("CommonMark".equalsIgnoreCase(Loose.text(context.config().get("markdown.processor"), ""))) {
      all.add(new CommonMarkHtml());
    }
    for (String gem : context.features()) {
      switch (gem) {
        case "jekyll-archives" -> all.add(new Archives());
        case "jekyll-avatar" -> all.add(new Avatar());
        case "jekyll-data" -> all.add(new ThemeVariable());
        case "jekyll-environment-variables" -> all.add(new EnvironmentVariables());
        case "jekyll-last-modified-at" -> all.add(new LastModifiedAt());
        case "jekyll-mentions" -> all.add(new Mentions());
        case "jekyll-menus" -> all.add(new Menus());
        case "jekyll-paginate-category" -> all.add(new PaginateCategory());
        case "jekyll-paginate-v2" -> all.add(new PaginateV2());
        case "jekyll-target-blank" -> all.add(new TargetBlank());
        case "jekyll-timeago" -> all.add(new TimeAgo());
        case "jekyll-toc" -> all.addAll(Toc.extensions());
        case "jekyll-default-layout" -> all.add(new DefaultLayout());
        case "jekyll-github-metadata" -> all.add(new GitHubEditLink());
        case "jekyll-paginate" -> all.add(new Paginate());
        case "jekyll-optional-front-matter" ->
            addUnlessDisabled(new OptionalFrontMatter(), all, context);
        case "jekyll-readme-index" -> addUnlessDisabled(new ReadmeIndex(), all, context);
        case "jekyll-relative-links" -> addUnlessDisabled(new RelativeLinks(), all, context);
        case "jekyll-titles-from-headings" ->
            addUnlessDisabled(new TitlesFromHeadings(), all, context);
        case "jemoji" -> all.add(new Jemoji());
        default -> {}
      }
    }
    return all;
  }

  private static void addUnlessDisabled(
      SiteExtension gem, List<SiteExtension> all, Context context) {
    if (Loose.flag(context.config().get(gem.name() + ".enabled"), true)) {
      all.add(gem);
    }
  }
}
