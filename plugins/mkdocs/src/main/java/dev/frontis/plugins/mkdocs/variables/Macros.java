package dev.frontis.plugins.mkdocs.variables;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.GitIgnore;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.jinja.Jinja;
import dev.frontis.plugins.mkdocs.jinja.Lapse;
import dev.frontis.plugins.mkdocs.jinja.OnUndefined;
import dev.frontis.plugins.mkdocs.jinja.Source;
import dev.frontis.plugins.mkdocs.jinja.Syntax;
import dev.frontis.plugins.mkdocs.losses.Loss;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import dev.frontis.plugins.mkdocs.pages.ProjectFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The plugin {@code macros}, but for its modules of Python. */
public final class Macros implements ReadHook, SiteHook {
  private final Options options;
  private final Syntax syntax;
  private final OnUndefined mode;
  private final Variables variables;
  private final Map<String, @Nullable Object> shared = new HashMap<>();
  private final List<String> modules;
  private final Lazy<Jinja> jinja;
  private final @Nullable PageMatter meta;

  /** The pages that ask for something which only a module can have defined. */
  private final Set<String> wanting = new ConcurrentSkipListSet<>();

  private final Map<String, String> titles = new ConcurrentHashMap<>();

  public Macros(Options options, Context context) {
    this.options = options;
    meta = context.hasFeature("mkdocs-plugin-meta") ? new PageMatter(context) : null;
    syntax = Syntax.of(options.values(), "j2_");
    mode =
        OnUndefined.valueOf(
            options
                .choice("on_undefined", "keep", "keep", "silent", "lax", "strict")
                .toUpperCase(Locale.ROOT));
    variables = new Variables(context);
    shared.putAll(variables.ofProject());
    shared.put("config", variables.config);
    shared.put("extra", variables.extra);
    shared.putAll(included(context));
    shared.putAll(MacroFunctions.all(context));
    shared.put("plugin", options.values());
    shared.putAll(variables.extra);
    modules = modules(context);
    String given = options.text("include_dir", "");
    String folder = given.isEmpty() ? "" : ProjectFiles.fromConfig(given, context);
    jinja =
        new Lazy<>(
            () ->
                new Jinja(syntax, mode, name -> load(Names.join(folder, name), context), Map.of()));
  }

  @Override
  public String name() {
    return "mkdocs_macros";
  }

  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public String beforeRead(Resource written, Context context) {
    Resource source = meta == null ? written : meta.withInherited(written, context);
    if (!context.site().isMarkdown(source.path()) || !isRendered(source)) {
      return source.content();
    }
    String title = Loose.text(source.data().get("title"), "");
    if (syntax.isIn(title)) {
      titles.put(source.path(), render(Variables.titleOf(source, context), source, context));
    }
    return syntax.isIn(source.content())
        ? render(Variables.bodyOf(source, context), source, context)
        : source.content();
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    String title = titles.get(page.path());
    return title == null ? page : page.withData(page.data().with("title", title));
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    if (!wanting.isEmpty() || hasHooks(context)) {
      String what = "the macros of " + String.join(", ", modules) + " are not run";
      new Loss("macros", "mkdocs.plugins", what)
          .report("what needs them is empty or stays as written in", wanting, context);
    }
    return resources;
  }

  private boolean isRendered(Resource page) {
    FrontMatter own = page.data();
    if (own.get("render_macros") != null || own.get("ignore_macros") != null) {
      return Loose.flag(own.get("render_macros"), !Loose.flag(own.get("ignore_macros"), false));
    }
    if (options.flag("render_by_default", true)) {
      return true;
    }
    GitIgnore forced = new GitIgnore(String.join("\n", options.texts("force_render_paths")));
    for (String part = page.path(); !part.isEmpty(); part = Names.folder(part)) {
      Boolean matches = forced.ignores(part, !part.equals(page.path()));
      if (matches != null) {
        return matches;
      }
    }
    return false;
  }

  private String render(Source source, Resource page, Context context) {
    Map<String, @Nullable Object> all = new HashMap<>();
    all.put("navigation", (Supplier<?>) () -> variables.navigation(context));
    all.put("files", (Supplier<?>) () -> variables.files(context));
    all.putAll(shared);
    all.put("page", (Supplier<?>) () -> variables.page(page));
    all.putAll(page.data());
    try {
      return jinja.get().render(source, all, lapse -> report(lapse, page, context));
    } catch (DiagnosticException e) {
      report(new Lapse(e.diagnostic(), true), page, context);
      return source.text();
    }
  }

  /** MkDocs shows an error in place of the page and goes on, unless it is told to fail. */
  private void report(Lapse lapse, Resource page, Context context) {
    if (!modules.isEmpty()) {
      wanting.add(page.path());
    } else if (lapse.failed() && options.flag("on_error_fail", false)) {
      context.report(lapse.problem());
    } else if (lapse.failed() && !Loss.isAcknowledged("macros", context)) {
      context.report(lapse.problem().withSeverity(Diagnostic.Severity.WARNING));
    }
  }

  private static @Nullable Source load(String path, Context context) {
    SiteFile file = ProjectFiles.find(path, context);
    return file == null ? null : new Source(file.shown(), 1, file.text());
  }

  /** Reads {@code include_yaml}, each of whose items is a file, or a name and a file. */
  private Map<String, Object> included(Context context) {
    Map<String, Object> all = Map.of();
    for (Object item : Loose.items(options.values().get("include_yaml"))) {
      Map<String, Object> named = item instanceof Map<?, ?> ? Loose.map(item) : Map.of("", item);
      for (Map.Entry<String, Object> entry : named.entrySet()) {
        String path = Loose.orEmpty(entry.getValue());
        SiteFile file = ProjectFiles.find(ProjectFiles.fromConfig(path, context), context);
        Object value = file == null ? null : Variables.data(file, context);
        if (file == null) {
          context.report(
              options.warning(
                  "include_yaml",
                  "there is no file \"" + path + "\"",
                  "give its path from the folder of the config"));
        } else if (value != null) {
          all =
              Loose.merge(
                  all, entry.getKey().isEmpty() ? Loose.map(value) : Map.of(entry.getKey(), value));
        }
      }
    }
    return all;
  }

  private List<String> modules(Context context) {
    List<String> names = new ArrayList<>(options.texts("modules"));
    String local = options.text("module_name", "main");
    for (String path : List.of(local + ".py", local + "/__init__.py")) {
      SiteFile file = ProjectFiles.find(ProjectFiles.fromConfig(path, context), context);
      if (file != null) {
        names.add(path);
      }
    }
    return names;
  }

  /** Such a function of a module can change a page that has no tag at all. */
  private boolean hasHooks(Context context) {
    for (String path : modules) {
      SiteFile file =
          path.endsWith(".py")
              ? ProjectFiles.find(ProjectFiles.fromConfig(path, context), context)
              : null;
      if (file != null && new String(file.bytes(), StandardCharsets.UTF_8).contains("def on_")) {
        return true;
      }
    }
    return false;
  }
}
