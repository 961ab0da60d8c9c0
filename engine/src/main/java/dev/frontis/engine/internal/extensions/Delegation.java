package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets a built-in extension call other extensions, as the Markdown converter calls its hooks. Their
 * problems are placed as its own would be, and their failures are blamed on them and not on it.
 */
public final class Delegation {
  /**
   * A converter of the engine's, which a build hands its other extensions in place of a context.
   */
  public interface Caller extends Converter {
    /** Converts with the site's syntaxes, and with its hooks if {@code hooks} is set. */
    String convert(String content, Resource resource, Delegation calls, boolean hooks);
  }

  private final Extensions extensions;
  private final UnaryOperator<Diagnostic> place;

  Delegation(Extensions extensions, UnaryOperator<Diagnostic> place) {
    this.extensions = extensions;
    this.place = place;
  }

  /** Returns the extensions that the build has so far. Providers add to them early on. */
  public Registry registry() {
    return extensions.registry();
  }

  public <T extends SiteExtension> List<T> all(Class<T> kind) {
    return extensions.all(kind);
  }

  /**
   * Calls an extension for a result.
   *
   * @param line is given to a problem that has no place; 0 for none
   */
  public <R> R require(SiteExtension extension, int line, Function<Context, R> work) {
    try {
      return extensions.require(extension, problem -> placed(problem, line), work);
    } catch (DiagnosticException e) {
      throw new Extensions.Passing(e);
    }
  }

  /** Calls an extension for what it does. */
  public void run(SiteExtension extension, int line, Consumer<Context> work) {
    require(
        extension,
        line,
        context -> {
          work.accept(context);
          return true;
        });
  }

  /** As {@link Highlighting#unlessLexed}, for the block at a line. */
  public @Nullable String highlight(String code, String language, int line) {
    try {
      return new Highlighting(extensions, it -> placed(it, line), null).unlessLexed(code, language);
    } catch (DiagnosticException e) {
      throw new Extensions.Passing(e);
    }
  }

  /** Returns what to throw for a failure of an extension's own making, outside a call of it. */
  public RuntimeException failure(SiteExtension extension, int line, Throwable thrown) {
    Diagnostic problem = placed(extensions.registry().failure(extension, thrown), line);
    return new Extensions.Passing(new DiagnosticException(problem, thrown));
  }

  /** Reports a warning about a setting, and not about the file in hand. */
  public void warn(String key, Diagnostic warning) {
    Services services = extensions.services();
    services.problems().add(services.settings().config().at(key, warning));
  }

  private Diagnostic placed(Diagnostic problem, int line) {
    boolean placeless = problem.file().isEmpty() && problem.line() == 0;
    return place.apply(placeless && line > 0 ? problem.at(line, 1) : problem);
  }
}
