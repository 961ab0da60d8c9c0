package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.TemplateEngine;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.model.SourceUrls;
import dev.frontis.engine.internal.support.Memory;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.liquid.extras.internal.JavaValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds and calls the extensions of one build. Every call of an extension goes through here, so
 * that it gets its context and class loader, and so that what it throws becomes a placed problem.
 * Thread-safe.
 */
public final class Extensions {
  private final Registry registry;
  private final Services services;
  private final Settings settings;
  private final FrontMatter config;
  private final Stage stage;
  private final Map<String, FrontMatter> localized = new ConcurrentHashMap<>();
  private final Lazy<ProjectFiles> files;
  private final Scans scans;
  private final Set<String> markdownExtensions;
  private final Map<String, Converter> converters;
  private final Map<String, TemplateEngine> engines;

  public Extensions(Registry registry, Services services) {
    this.registry = registry;
    this.services = services;
    settings = services.settings();
    config =
        settings
            .config()
            .values()
            .with("url", settings.url())
            .with("base_path", settings.basePath());
    stage = Stage.START;
    scans = new Scans();
    files = new Lazy<>(() -> new ProjectFiles(services));
    markdownExtensions = settings.markdownExtensions();
    converters = new HashMap<>();
    engines = new HashMap<>();
    for (Converter converter : all(Converter.class)) {
      for (String extension :
          require(converter, UnaryOperator.identity(), c -> converter.extensions())) {
        converters.putIfAbsent(extension, converter);
      }
    }
    for (TemplateEngine engine : all(TemplateEngine.class)) {
      for (String extension : require(engine, UnaryOperator.identity(), c -> engine.extensions())) {
        engines.putIfAbsent(extension, engine);
      }
    }
  }

  private Extensions(Extensions earlier, Stage stage, Services services) {
    this.stage = stage;
    registry = earlier.registry;
    this.services = services;
    settings = earlier.settings;
    config = earlier.config;
    files = earlier.files;
    scans = earlier.scans;
    markdownExtensions = earlier.markdownExtensions;
    converters = earlier.converters;
    engines = earlier.engines;
  }

  /** Returns the same extensions, whose contexts show more of the site. */
  public Extensions at(Stage stage) {
    return new Extensions(this, stage, services);
  }

  /** Returns the same extensions, whose warnings go nowhere. */
  Extensions silent() {
    return new Extensions(this, stage, services.reportingTo(new Problems(false)));
  }

  /** Returns these extensions and all that their providers yield. */
  public Extensions withProvided() {
    Registry all = registry;
    for (ExtensionProvider provider : all(ExtensionProvider.class)) {
      all =
          all.with(
              provider,
              require(
                  provider, UnaryOperator.identity(), c -> List.copyOf(provider.extensions(c))));
    }
    return new Extensions(all, services);
  }

  /** Returns the same extensions, whose contexts show the resources and files of a site. */
  public Extensions showing(Site site) {
    return at(stage.with(site.resources(), site.files(), new SourceUrls(settings, site)));
  }

  /** Returns what the site hooks give the pages of a locale under {@code site}. */
  public FrontMatter localized(String locale) {
    FrontMatter known = locale.isEmpty() ? FrontMatter.empty() : localized.get(locale);
    if (known == null) {
      known = FrontMatter.empty();
      for (SiteHook hook : all(SiteHook.class)) {
        FrontMatter earlier = known;
        known = require(hook, d -> d, c -> earlier.deepMerge(plain(hook.localized(locale, c))));
      }
      localized.put(locale, known);
    }
    return known;
  }

  /** Returns a hook's values in the types that data can hold. */
  public static Map<String, ?> plain(Map<String, ?> values) {
    return values.isEmpty() ? values : Loose.map(JavaValues.of(values, Extensions::asData));
  }

  private static @Nullable Object asData(Object value) {
    return value instanceof Resource it ? it.data() : value instanceof FrontMatter ? value : null;
  }

  public Stage stage() {
    return stage;
  }

  public Registry registry() {
    return registry;
  }

  public Scans scans() {
    return scans;
  }

  Services services() {
    return services;
  }

  public FrontMatter config() {
    return config;
  }

  ProjectFiles files() {
    return files.get();
  }

  /** Returns the extensions of a kind, in the order in which they are asked. */
  public <T extends SiteExtension> List<T> all(Class<T> kind) {
    return registry.all(kind);
  }

  /** Returns whether a source file is Markdown, whichever converter reads it. */
  public boolean isMarkdown(String path) {
    String extension = Names.extension(path);
    return markdownExtensions.contains(extension) && converters.containsKey(extension);
  }

  /** Converts Markdown that is not the body of a page, with the converter that pages get. */
  public String markdown(String text) {
    Resource fragment = Resource.of("fragment.md", "/").withContent(text);
    Converter found = converter(fragment.path());
    for (Converter converter : all(Converter.class)) {
      found = found == null && converter.name().equals("markdown") ? converter : found;
    }
    Converter markdown = Objects.requireNonNull(found);
    return convert(
        markdown, text, fragment, problem -> problem.file().isEmpty() ? problem.at(0, 0) : problem);
  }

  /** Calls a converter, as {@link #require} does. */
  public String convert(
      Converter converter, String text, Resource page, UnaryOperator<Diagnostic> place) {
    return require(
        converter,
        place,
        c ->
            converter instanceof Delegation.Caller own
                ? own.convert(text, page, new Delegation(this, place), true)
                : converter.convert(text, page, c));
  }

  /** Returns all that {@code template_engine} may name. */
  public List<String> engineNames() {
    List<String> names = new ArrayList<>(Settings.TEMPLATE_ENGINES);
    for (TemplateEngine engine : all(TemplateEngine.class)) {
      names.add(engine.name());
    }
    return names;
  }

  /** Returns the template engine that claims a file by its extension, or null. */
  public @Nullable TemplateEngine engineOf(String path) {
    return engines.isEmpty() ? null : engines.get(Names.extension(path));
  }

  /** Returns the plugin's engine that renders a page or a layout, or null if there is none. */
  public @Nullable TemplateEngine engineOf(String path, FrontMatter data) {
    List<TemplateEngine> all = all(TemplateEngine.class);
    TemplateEngine own = engineOf(path);
    // The pages of generators, such as the feed, ask for Liquid whatever the site's own use.
    boolean liquid =
        path.endsWith(".liquid")
            || (Loose.flag(data.get("render_with_liquid"), false)
                && !data.containsKey("template_engine"));
    if (own != null || all.isEmpty() || liquid) {
      return own;
    }
    String name = settings.templateEngine(data);
    return all.stream().filter(engine -> engine.name().equals(name)).findFirst().orElse(null);
  }

  /** Returns the converter for a source file, or null if it is written in its output format. */
  public @Nullable Converter converter(String path) {
    return converters.get(Names.extension(path));
  }

  /** Returns the extension, with its dot, of what a source file becomes. */
  public String outputSuffix(String path) {
    Converter converter = converter(path);
    if (converter != null) {
      return "." + converter.outputExtension();
    }
    if (settings.urlRules().namesTemplateLanguage(path) || engineOf(path) != null) {
      String inner = Names.suffix(Names.withoutSuffix(path));
      return inner.isEmpty() ? ".html" : inner;
    }
    return Names.suffix(path);
  }

  /** Returns what places a problem in the file of a resource, unless it names another. */
  public UnaryOperator<Diagnostic> in(Resource resource) {
    return problem ->
        problem.file().isEmpty() ? problem.in(settings.shown(resource.path())) : problem;
  }

  /** As {@link #call}, for work that must have a result. */
  public <R> R require(
      SiteExtension extension, UnaryOperator<Diagnostic> place, Function<Context, R> work) {
    return require(extension, place, null, work);
  }

  /**
   * As {@link #require(SiteExtension, UnaryOperator, Function)}, with the page that is being
   * rendered.
   */
  public <R> R require(
      SiteExtension extension,
      UnaryOperator<Diagnostic> place,
      @Nullable Supplier<Resource> page,
      Function<Context, R> work) {
    R result = call(extension, place, page, work);
    if (result == null) {
      throw new DiagnosticException(
          place.apply(registry.failure(extension, new NullPointerException("it returned null"))));
    }
    return result;
  }

  /**
   * Calls an extension with its context.
   *
   * @param place completes the problems that it reports or throws
   * @throws DiagnosticException if it reports an error, or throws anything
   */
  public <R> @Nullable R call(
      SiteExtension extension,
      UnaryOperator<Diagnostic> place,
      Function<Context, ? extends @Nullable R> work) {
    return call(extension, place, null, work);
  }

  /**
   * As {@link #call(SiteExtension, UnaryOperator, Function)}, with the page that is being rendered.
   */
  public <R> @Nullable R call(
      SiteExtension extension,
      UnaryOperator<Diagnostic> place,
      @Nullable Supplier<Resource> page,
      Function<Context, ? extends @Nullable R> work) {
    CallContext call = new CallContext(this, extension, place, page);
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    long start = services.profile().start();
    try {
      // A library in the plugin's JAR finds its services through this loader.
      thread.setContextClassLoader(registry.codeOf(extension).getClassLoader());
      R result = work.apply(call);
      if (call.errors().isEmpty()) {
        return result;
      }
    } catch (Passing e) {
      throw e.passed;
    } catch (DiagnosticException e) {
      for (Diagnostic problem : e.diagnostics()) {
        call.report(problem.withSeverity(Diagnostic.Severity.ERROR));
      }
    } catch (OutOfMemoryError e) {
      throw Memory.ranOut(e, place.apply(Diagnostic.error("out of memory")).file());
    } catch (Throwable e) {
      // Kotlin and Groovy throw checked exceptions undeclared.
      call.report(registry.failure(extension, e));
      throw new DiagnosticException(call.errors().get(call.errors().size() - 1), e);
    } finally {
      thread.setContextClassLoader(outer);
      services.profile().stop(Profile.EXTENSION, extension.name(), start);
    }
    throw new DiagnosticException(call.errors());
  }

  /** Calls an extension for what it does, and adds what goes wrong to the build's problems. */
  public void run(SiteExtension extension, Consumer<Context> work) {
    try {
      call(
          extension,
          UnaryOperator.identity(),
          context -> {
            work.accept(context);
            return null;
          });
    } catch (DiagnosticException e) {
      services.problems().addAll(e.diagnostics());
    }
  }

  /** Carries a template's own failure through the extension that rendered it, blaming neither. */
  public static final class Passing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException passed;

    public Passing(RuntimeException passed) {
      super(passed);
      this.passed = passed;
    }
  }
}
