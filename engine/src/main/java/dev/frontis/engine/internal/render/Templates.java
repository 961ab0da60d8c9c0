package dev.frontis.engine.internal.render;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.TemplateEngine;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.render.views.Views;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Position;
import dev.frontis.liquid.RenderOptions;
import dev.frontis.liquid.Samples;
import dev.frontis.liquid.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Renders bodies and layouts with the variables of a page, and words what goes wrong. */
final class Templates {
  private static final String FRAGMENT = "(a plugin)";

  private final Liquid liquid;
  private final Settings settings;
  private final Site site;
  private final Views views;
  private final Extensions extensions;
  private final Problems problems;
  private final Profile profile;
  private final CodeSamples samples;

  private final Map<String, Template> layouts = new ConcurrentHashMap<>();
  private final Map<String, Template> fragments = new ConcurrentHashMap<>();

  Templates(
      Liquid liquid,
      Settings settings,
      Site site,
      Views views,
      CodeSamples samples,
      Extensions extensions,
      Problems problems,
      Profile profile) {
    this.liquid = liquid;
    this.settings = settings;
    this.site = site;
    this.views = views;
    this.extensions = extensions;
    this.problems = problems;
    this.profile = profile;
    this.samples = samples;
  }

  String body(int index, String text, FrontMatter layout) {
    Resource resource = site.resources().get(index);
    String shown = site.shown(resource, settings);
    TemplateEngine engine = extensions.engineOf(resource.path(), resource.data());
    if (engine != null) {
      return render(
          engine,
          new ForEngine(shown, resource.contentLine(), text, false),
          index,
          views.variables(index, layout));
    }
    long start = profile.start();
    try {
      Map<String, @Nullable Object> variables = views.variables(index, layout);
      Samples code =
          samples.of(
              resource.path(),
              text,
              name -> variables.containsKey(name) || views.shared(index).containsKey(name));
      Template template =
          code == null
              ? liquid.parse(text, shown, resource.contentLine())
              : liquid.parse(text, shown, resource.contentLine(), code);
      return render(template, index, variables, List.of());
    } catch (LiquidException e) {
      throw failure(e, index, List.of());
    } finally {
      profile.stop(Profile.TEMPLATE, shown, start);
    }
  }

  /** Renders the last layout of {@code chain} around {@code content}. */
  String layout(int index, List<Page> chain, FrontMatter data, String content) {
    Page layout = chain.get(chain.size() - 1);
    Map<String, @Nullable Object> variables = views.variables(index, data);
    variables.put("content", content);
    TemplateEngine engine = extensions.engineOf(layout.shown(), layout.data());
    if (engine != null) {
      return render(
          engine,
          new ForEngine(layout.shown(), layout.contentLine(), layout.content(), true),
          index,
          variables);
    }
    long start = profile.start();
    try {
      Template template = layouts.get(layout.shown());
      if (template == null) {
        template = liquid.parse(layout.content(), layout.shown(), layout.contentLine());
        layouts.put(layout.shown(), template);
      }
      return render(template, index, variables, chain);
    } catch (LiquidException e) {
      throw failure(e, index, chain);
    } finally {
      profile.stop(Profile.TEMPLATE, layout.shown(), start);
    }
  }

  private record ForEngine(String shown, int line, String text, boolean isLayout)
      implements TemplateEngine.Template {
    Diagnostic place(Diagnostic problem) {
      return !problem.file().isEmpty()
          ? problem
          : problem
              .in(shown)
              .at(problem.line() == 0 ? 0 : line + problem.line() - 1, problem.column());
    }
  }

  private String render(
      TemplateEngine engine,
      ForEngine template,
      int index,
      Map<String, @Nullable Object> variables) {
    views.shared(index).forEach(variables::putIfAbsent);
    Resource page = site.resources().get(index);
    return extensions.require(
        engine, template::place, c -> engine.render(template, variables, page, c));
  }

  Views views() {
    return views;
  }

  boolean hasFilter(String name) {
    return liquid.hasFilter(name);
  }

  /** Returns all that the templates of a page see. */
  Map<String, @Nullable Object> variables(int index) {
    Map<String, @Nullable Object> variables = views.variables(index, FrontMatter.empty());
    views.shared(index).forEach(variables::putIfAbsent);
    return variables;
  }

  /** Renders Liquid that an extension gave, and leaves what it assigns in {@code assigns}. */
  String fragment(
      int index, String text, Map<String, ?> more, Map<String, @Nullable Object> assigns) {
    Map<String, @Nullable Object> variables = views.variables(index, FrontMatter.empty());
    more.forEach((name, value) -> variables.put(name, views.of(value)));
    Resource page = site.resources().get(index);
    try {
      Template template = fragments.get(text);
      if (template == null) {
        template = liquid.parse(text, FRAGMENT, 1);
        fragments.put(text, template);
      }
      return template.render(
          RenderOptions.of(variables)
              .sharedGlobals(views.shared(index))
              .assigns(assigns)
              .attachment(page)
              .warnings(
                  w ->
                      problems.add(
                          unplaced(
                              place(Diagnostic.warning(w.problem()), w, index, List.of()),
                              site.shown(page, settings)))));
    } catch (LiquidException e) {
      throw new DiagnosticException(
          failure(e, index, List.of()).diagnostics().stream()
              .map(problem -> unplaced(problem, ""))
              .toList());
    }
  }

  /** The lines of a fragment are in no file that the user could open. */
  private static Diagnostic unplaced(Diagnostic problem, String file) {
    return problem.file().equals(FRAGMENT) ? problem.in(file).at(0, 0) : problem;
  }

  private String render(
      Template template, int index, Map<String, @Nullable Object> variables, List<Page> chain) {
    return template.render(
        RenderOptions.of(variables)
            .sharedGlobals(views.shared(index))
            .attachment(site.resources().get(index))
            .warnings(w -> problems.add(place(Diagnostic.warning(w.problem()), w, index, chain))));
  }

  private DiagnosticException failure(LiquidException e, int index, List<Page> chain) {
    if (!(e.getCause() instanceof DiagnosticException cause)) {
      return new DiagnosticException(place(Diagnostic.error(e.problem()), e, index, chain), e);
    }
    // What is wrong in another file, such as a post that this page shows, stays in that file.
    List<Diagnostic> placed = new ArrayList<>();
    for (Diagnostic problem : cause.diagnostics()) {
      boolean here =
          problem.file().isEmpty() || (problem.file().equals(e.template()) && problem.line() == 0);
      placed.add(here ? place(problem, e, index, chain) : problem);
    }
    return new DiagnosticException(placed);
  }

  private Diagnostic place(Diagnostic problem, LiquidException e, int index, List<Page> chain) {
    Diagnostic placed = problem.in(e.template()).at(e.line(), e.column());
    String hint = e.hint();
    placed = hint == null ? placed : placed.withHint(hint);
    Position previous = null;
    for (Position caller : e.chain()) {
      if (!caller.equals(previous)) {
        placed = placed.via("included from " + caller.template() + ":" + caller.line());
      }
      previous = caller;
    }
    for (int depth = chain.size() - 1; depth >= 0; depth--) {
      String inner =
          depth > 0
              ? chain.get(depth - 1).shown()
              : site.shown(site.resources().get(index), settings);
      placed = placed.via("in the layout of " + inner);
    }
    return placed;
  }
}
