package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The extensions of one build. Thread-safe. */
public final class Extensions {
  private final Plugins plugins;
  private final List<SiteExtension> builtIns;
  private final Settings settings;
  private final Problems problems;
  private final Profile profile;
  private final FrontMatter config;
  private final FrontMatter data;
  private final Map<String, Converter> converters = new HashMap<>();

  public Extensions(
      Plugins plugins,
      List<SiteExtension> builtIns,
      Settings settings,
      Problems problems,
      Profile profile) {
    this(plugins, builtIns, settings, problems, profile, FrontMatter.empty());
  }

  private Extensions(
      Plugins plugins,
      List<SiteExtension> builtIns,
      Settings settings,
      Problems problems,
      Profile profile,
      FrontMatter data) {
    this.plugins = plugins;
    this.builtIns = builtIns;
    this.settings = settings;
    this.problems = problems;
    this.profile = profile;
    this.data = data;
    config =
        settings
            .config()
            .values()
            .with("url", settings.url())
            .with("base_path", settings.basePath());
    for (Converter converter : all(Converter.class)) {
      for (String extension :
          require(converter, UnaryOperator.identity(), c -> converter.extensions())) {
        converters.putIfAbsent(extension, converter);
      }
    }
  }

  /** Returns the same extensions, whose contexts have the site's data. */
  public Extensions withData(FrontMatter data) {
    return new Extensions(plugins, builtIns, settings, problems, profile, data);
  }

  /** Returns the plugins' extensions of a kind, then the built-in ones that none replaces. */
  public <T extends SiteExtension> List<T> all(Class<T> kind) {
    List<T> all = new ArrayList<>(plugins.extensions(kind));
    Set<String> names = new HashSet<>();
    for (T extension : all) {
      names.add(extension.name());
    }
    for (SiteExtension builtIn : builtIns) {
      if (kind.isInstance(builtIn) && !names.contains(builtIn.name())) {
        all.add(kind.cast(builtIn));
      }
    }
    return all;
  }

  public boolean isBuiltIn(SiteExtension extension) {
    return builtIns.contains(extension);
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
    if (!settings.isJekyll() && path.endsWith(".liquid")) {
      String inner = Names.suffix(Names.withoutSuffix(path));
      return inner.isEmpty() ? ".html" : inner;
    }
    return Names.suffix(path);
  }

  /** As {@link #outputSuffix(String)}, but in Jekyll the extension of a permalink comes first. */
  public String outputSuffix(Resource resource) {
    String own =
        settings.isJekyll() ? Names.suffix(Loose.text(resource.data().get("permalink"), "")) : "";
    return own.isEmpty() ? outputSuffix(resource.path()) : own;
  }

  /** Returns what places a problem in the file of a resource, unless it names another. */
  public UnaryOperator<Diagnostic> in(Resource resource) {
    return problem ->
        problem.file().isEmpty() ? problem.in(settings.shown(resource.path())) : problem;
  }

  /** As {@link #call}, for work that must have a result. */
  public <R> R require(
      SiteExtension extension, UnaryOperator<Diagnostic> place, Function<Context, R> work) {
    R result = call(extension, place, work);
    if (result == null) {
      throw new DiagnosticException(
          place.apply(failure(extension, new NullPointerException("it returned null"))));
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
    Call call = new Call(extension, place);
    long start = profile.start();
    try {
      R result = work.apply(call);
      if (call.errors.isEmpty()) {
        return result;
      }
    } catch (Passing e) {
      throw e.passed;
    } catch (DiagnosticException e) {
      for (Diagnostic problem : e.diagnostics()) {
        call.report(problem.withSeverity(Diagnostic.Severity.ERROR));
      }
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) { // Kotlin and Groovy throw checked exceptions undeclared.
      call.report(failure(extension, e));
      throw new DiagnosticException(call.errors.get(call.errors.size() - 1), e);
    } finally {
      profile.stop(Profile.EXTENSION, extension.name(), start);
    }
    throw new DiagnosticException(call.errors);
  }

  private Diagnostic failure(SiteExtension extension, Throwable thrown) {
    return isBuiltIn(extension)
        ? Diagnostic.error("the built-in extension \"" + extension.name() + "\" failed: " + thrown)
            .withHint("this is a bug in Frontis: report it")
        : plugins.failure(extension, thrown);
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

  private final class Call implements Context {
    private final SiteExtension extension;
    private final UnaryOperator<Diagnostic> place;
    private final List<Diagnostic> errors = new ArrayList<>();
    private volatile boolean sawConfig;

    Call(SiteExtension extension, UnaryOperator<Diagnostic> place) {
      this.extension = extension;
      this.place = place;
    }

    @Override
    public FrontMatter settings() {
      return FrontMatter.of(Loose.map(config.get(extension.name())));
    }

    @Override
    public FrontMatter config() {
      sawConfig = true;
      return config;
    }

    @Override
    public FrontMatter data() {
      return data;
    }

    @Override
    public String environment() {
      return settings.environment();
    }

    @Override
    public Path source() {
      return settings.places().source();
    }

    @Override
    public synchronized void report(Diagnostic diagnostic) {
      Diagnostic placed = place.apply(shown(diagnostic));
      if (placed.isError()) {
        errors.add(placed);
      } else {
        problems.add(placed);
      }
    }

    /** An extension knows a file by its path in the source; the user, by the way to it. */
    private Diagnostic shown(Diagnostic diagnostic) {
      String file = diagnostic.file();
      if (file.isEmpty() && diagnostic.line() > 0) {
        return diagnostic.in(
            ConfigKeys.fileOf(diagnostic, settings.config(), sawConfig ? null : extension.name()));
      }
      boolean inSource =
          !file.isEmpty() && !file.startsWith("/") && new File(source().toFile(), file).isFile();
      return inSource ? diagnostic.in(settings.shown(file)) : diagnostic;
    }
  }
}
