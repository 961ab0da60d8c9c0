package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.jinja.Callable;
import dev.frontis.plugins.mkdocs.jinja.Jinja;
import dev.frontis.plugins.mkdocs.jinja.OnUndefined;
import dev.frontis.plugins.mkdocs.jinja.Source;
import dev.frontis.plugins.mkdocs.jinja.Syntax;
import dev.frontis.plugins.mkdocs.losses.Loss;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Renders the templates of a {@code custom_dir}, and adds to each page what they add to Material.
 */
final class Overrides {
  private static final String MAIN = "main.html";
  private static final String COPYRIGHT = "partials/copyright.html";
  private static final String COMMENTS = "partials/comments.html";

  /** The blocks in which Material, or one of MkDocs's own themes, has something. */
  private static final List<String> FILLED =
      List.of(
          "site_meta",
          "htmltitle",
          "styles",
          "libs",
          "fonts",
          "analytics",
          "header",
          "tabs",
          "site_nav",
          "container",
          "content",
          "footer",
          "config",
          "scripts");

  private static final List<String> EMPTY = List.of("extrahead", "announce", "hero", "outdated");

  /** The parts that a block includes in place of calling {@code super()}. */
  private static final List<String> WHOLE_BLOCKS =
      List.of(
          "partials/content.html",
          "partials/footer.html",
          "partials/header.html",
          "partials/tabs.html");

  private final FrontMatter written;
  private final CustomDir custom;
  private final Jinja jinja;
  private final String counter;
  private final @Nullable PagePlaces surroundings;

  Overrides(FrontMatter written, CustomDir custom, PagePlaces places, Context context) {
    this.written = written;
    this.custom = custom;
    counter = counter(written);
    surroundings = asksForNavigation(custom) ? places : null;
    String base = context.basePath();
    Callable url =
        arguments -> {
          String path = arguments.text(0, "path", "");
          boolean whole = Urls.isAbsolute(path) || path.startsWith("/") || path.startsWith("#");
          return whole ? path : base + "/" + path;
        };
    jinja = new Jinja(Syntax.USUAL, OnUndefined.SILENT, name -> find(name), Map.of("url", url));
  }

  /** The navigation costs a second reading of each page, which most templates have no use for. */
  private static boolean asksForNavigation(CustomDir custom) {
    for (String name : custom.templates()) {
      SiteFile file = custom.find(name);
      String text = file == null ? "" : new String(file.bytes(), StandardCharsets.UTF_8);
      for (String word :
          List.of("_page", ".parent", ".ancestors", "_level", " nav", "{nav", "(nav")) {
        if (text.contains(word)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String counter(FrontMatter written) {
    String provider = Loose.text(written.get("extra.analytics.provider"), "");
    return "partials/integrations/analytics/" + provider + ".html";
  }

  /** Returns whether a template is one that is rendered for every page. */
  static boolean isRendered(String template, FrontMatter written) {
    return List.of(MAIN, COMMENTS, COPYRIGHT, counter(written)).contains(template);
  }

  static boolean isWholeBlock(String template) {
    return WHOLE_BLOCKS.contains(template);
  }

  private @Nullable Source find(String name) {
    if (name.equals("base.html") || (name.equals(MAIN) && custom.find(MAIN) == null)) {
      StringBuilder blocks = new StringBuilder();
      for (String block : FILLED) {
        blocks.append("{% block " + block + " %}" + Blocks.ORIGINAL + "{% endblock %}");
      }
      for (String block : EMPTY) {
        blocks.append("{% block " + block + " %}{% endblock %}");
      }
      return new Source(name, 1, blocks.toString());
    }
    if (WHOLE_BLOCKS.contains(name)) {
      return new Source(name, 1, Blocks.ORIGINAL);
    }
    SiteFile file = custom.find(name);
    if (file != null) {
      return new Source(file.shown(), 1, file.text());
    }
    if (name.startsWith(".icons/")) {
      String icon = Names.withoutSuffix(name.substring(".icons/".length()));
      return new Source(name, 1, "{{ frontis_icon(" + Escapes.json(icon) + ") }}");
    }
    // What Material's other parts show, such as dates and tags, our theme shows by itself.
    return name.startsWith("partials/") ? new Source(name, 1, "") : null;
  }

  void addTo(Html html, Resource page, FrontMatter meta, Context context) {
    Map<String, String> blocks = new LinkedHashMap<>();
    try {
      Map<String, Object> variables = variables(page, meta, context);
      for (String name : List.of(MAIN, Loose.text(meta.get("template"), MAIN))) {
        addBlocks(name, variables, blocks, context);
      }
      append(blocks, "content", COMMENTS, variables);
      append(blocks, "copyright", COPYRIGHT, variables);
      if (written.get("extra.consent") == null) {
        append(blocks, "analytics", counter, variables);
      }
    } catch (DiagnosticException e) {
      // The template was written for Material's own variables, and the pages are whole without it.
      warn(
          e.diagnostic().withSeverity(Diagnostic.Severity.WARNING),
          "the pages are built without what this template adds",
          context);
      return;
    }
    boolean dismiss = Loose.texts(written.get("theme.features")).contains("announce.dismiss");
    Object close = context.site().evaluate("site.data.words.search_close", page, Map.of());
    boolean production = context.environment().equals("production");
    new Blocks(blocks, production, dismiss ? Escapes.html(Loose.text(close, "Close")) : "")
        .addTo(html);
  }

  /** Adds the blocks of a template over those of the one that it extends. */
  private void addBlocks(
      String name, Map<String, Object> variables, Map<String, String> blocks, Context context) {
    SiteFile file = custom.find(name);
    if (file == null || (name.equals(MAIN) && !blocks.isEmpty())) {
      return;
    }
    Map<String, String> own = jinja.blocks(new Source(file.shown(), 1, file.text()), variables);
    if (!file.text().contains("extends")) {
      notKept("this template", file, context);
      return;
    }
    for (Map.Entry<String, String> block : own.entrySet()) {
      if (Blocks.replaces(block.getKey(), block.getValue())) {
        notKept("the block \"" + block.getKey() + "\"", file, context);
      }
    }
    blocks.putAll(own);
  }

  private static void notKept(String what, SiteFile file, Context context) {
    Diagnostic warning =
        Diagnostic.warning(what + " replaces a part of the theme, and is left out")
            .in(file.shown());
    warn(
        warning,
        "keep {{ super() }} in a block, or change our part with \"frontis theme copy\"",
        context);
  }

  /** Tells what is lost of the templates, unless the project has accepted that. */
  static void warn(Diagnostic warning, String hint, Context context) {
    if (!Loss.isAcknowledged("custom_dir", context)) {
      context.report(warning.withHint(hint + "; " + Loss.toAccept("custom_dir")));
    }
  }

  private void append(
      Map<String, String> blocks, String block, String name, Map<String, Object> variables) {
    Source source = custom.templates().contains(name) ? find(name) : null;
    String more = source == null ? "" : jinja.render(source, variables);
    String before = blocks.getOrDefault(block, Blocks.ORIGINAL);
    if (!more.isBlank() && !before.contains(more)) {
      blocks.put(block, before + more);
    }
  }

  private Map<String, Object> variables(Resource page, FrontMatter meta, Context context) {
    String url = page.url().substring(1);
    Map<String, @Nullable Object> view = new HashMap<>();
    if (surroundings != null) {
      view.putAll(surroundings.of(page.path(), context));
    }
    view.putAll(Map.of("is_page", true, "is_section", false, "is_link", false, "active", true));
    view.put("is_index", List.of("index", "README").contains(Names.stem(page.path())));
    view.put(
        "title",
        Loose.orEmpty(Loose.first(page.data().get("title_as_heading"), page.data().get("title"))));
    view.put("url", url);
    view.put("abs_url", context.basePath() + page.url());
    view.put(
        "canonical_url",
        context.hasUrl()
            ? Loose.orEmpty(context.config().get("url")) + context.basePath() + page.url()
            : "");
    view.put(
        "edit_url",
        Loose.orEmpty(Loose.map(context.site().variables(page).get("git")).get("edit_url")));
    view.put("is_homepage", url.isEmpty() || url.equals("index.html"));
    view.put("file", Map.of("src_uri", page.path(), "src_path", page.path(), "url", url));
    view.put("meta", meta);
    view.put("content", Blocks.ORIGINAL);
    int depth = url.split("/", -1).length - 1;
    // A server shows the page for a missing address at any depth.
    String up =
        url.equals("404.html")
            ? context.basePath()
            : depth == 0 ? "." : ".." + "/..".repeat(depth - 1);
    Callable word = arguments -> "";
    Callable icon =
        arguments ->
            context
                .site()
                .evaluate("name | icon_html", page, Map.of("name", arguments.text(0, "name", "")));
    return Map.of(
        "config", written,
        "page", view,
        "base_url", up,
        "nav",
            surroundings == null
                ? Map.of("homepage", Map.of("url", ""))
                : surroundings.nav(context),
        "features", Loose.texts(written.get("theme.features")),
        "lang", Map.of("t", word),
        "frontis_icon", icon);
  }
}
