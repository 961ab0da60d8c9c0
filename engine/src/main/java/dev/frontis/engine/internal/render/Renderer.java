package dev.frontis.engine.internal.render;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Highlighting;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.model.SourceUrls;
import dev.frontis.engine.internal.plan.Plan;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.RenderHooks.Step;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.engine.internal.render.tags.TagSite;
import dev.frontis.engine.internal.render.views.Views;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.markdown.internal.highlight.Fences;
import java.util.List;
import java.util.Map;

/** The render step: Liquid, then the converter, then the layouts. Pages render on request. */
public final class Renderer {
  private final Settings settings;
  private final Site site;
  private final Extensions extensions;
  private final Contents contents;
  private final Templates templates;
  private final Converting converting;
  private final LayoutChains layouts;
  private final RenderHooks hooks;

  public Renderer(
      Settings settings,
      TemplateRules rules,
      Site site,
      SourceReader reader,
      Extensions extensions,
      MarkdownConverter markdown,
      Problems problems,
      Profile profile) {
    this.settings = settings;
    this.site = site;
    this.extensions = extensions;
    SourceUrls urls = new SourceUrls(settings, site);
    contents = new Contents(settings, rules, site, this);
    TagSite tagSite =
        new TagSite(settings, site, reader, urls, markdown, extensions, contents, profile);
    Views views = new Views(settings, site, rules, extensions, contents);
    templates =
        new Templates(
            SiteLiquid.of(rules, tagSite, views),
            settings,
            site,
            views,
            new CodeSamples(settings, rules.keepsCodeSamples()),
            extensions,
            problems,
            profile);
    converting = new Converting(settings, site, extensions, urls);
    layouts = new LayoutChains(settings, rules, site, extensions, problems);
    hooks = new RenderHooks(extensions);
  }

  /**
   * Returns the whole page for the resource at an index of the site. Thread-safe.
   *
   * @throws DiagnosticException if it, or anything that it uses, is broken
   */
  public String page(int index) {
    Resource resource = site.resources().get(index);
    String body = withFrontMatter(resource, contents.body(index));
    String output = contents.inLayout(index, () -> layOut(index, layouts.of(index), body));
    return hooks.run(Step.AFTER_RENDER, resource, output);
  }

  /** Renders and converts {@code source}, which is the body of a resource or the start of it. */
  String body(int index, String source) {
    Resource resource = site.resources().get(index);
    String text = hooks.run(Step.BEFORE_RENDER, resource, source);
    if (isTemplate(resource, text)) {
      Page layout = site.layouts().get(Loose.text(resource.data().get("layout"), ""));
      text = templates.body(index, text, layout == null ? FrontMatter.empty() : layout.data());
    }
    text = converting.convert(resource, hooks.run(Step.BEFORE_CONVERT, resource, text));
    return hooks.run(Step.AFTER_CONVERT, resource, text);
  }

  /** Returns what renders parts of the site for extensions. */
  public Stage.Rendering forExtensions(Plan plan) {
    return new ExtensionRendering(site, contents, templates, this, plan);
  }

  /** Wraps {@code content} in a named layout, and in those that wrap it. */
  String layOut(int index, String name, String content) {
    return layOut(index, layouts.from(name, site.resources().get(index)), content);
  }

  boolean isTemplate(Resource resource, String text) {
    if (extensions.engineOf(resource.path(), resource.data()) != null) {
      // The key keeps the text of a page from being taken for a template of any language.
      return Loose.flag(resource.data().get("render_with_liquid"), true);
    }
    int brace = text.indexOf('{');
    if (brace < 0 || (text.indexOf("{{", brace) < 0 && text.indexOf("{%", brace) < 0)) {
      return false;
    }
    String engine = settings.templateEngine(resource.data(), "");
    // To ERB and its like, Liquid's braces are text.
    boolean off =
        !engine.isEmpty() && !engine.equals("liquid") && !resource.path().endsWith(".liquid");
    return Loose.flag(resource.data().get("render_with_liquid"), !off);
  }

  private String layOut(int index, List<Page> chain, String body) {
    String output = body;
    FrontMatter data = FrontMatter.empty();
    for (int depth = 0; depth < chain.size(); depth++) {
      data = chain.get(depth).data().deepMerge(data);
      output = templates.layout(index, chain.subList(0, depth + 1), data, output);
    }
    return output;
  }

  /** Puts the block that {@code matter: show} asks for above the body. */
  private String withFrontMatter(Resource resource, String body) {
    Map<String, Object> shown = Loose.map(resource.variables().get("front_matter"));
    String text = Loose.text(shown.get("text"), "");
    if (text.isBlank() || !extensions.outputSuffix(resource.path()).equals(".html")) {
      return body;
    }
    String format = Loose.text(shown.get("format"), "");
    String spans =
        new Highlighting(extensions, extensions.in(resource), null).unlessLexed(text, format);
    String block = spans == null ? Fences.of(text, format, false) : Fences.around(spans, format);
    return "<div class=\"front-matter\">" + block + "</div>\n" + body;
  }
}
