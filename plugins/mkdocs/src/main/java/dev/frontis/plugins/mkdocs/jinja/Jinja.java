package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import io.pebbletemplates.pebble.error.PebbleException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Renders templates. Thread-safe; it keeps the files that it has parsed, so make one per build. */
public final class Jinja {
  /** Finds the templates that others include, import or extend. */
  public interface Loader {
    /** Returns the template of a name, which never climbs with "..", or null if there is none. */
    @Nullable Source find(String name);
  }

  private final Syntax syntax;
  private final OnUndefined mode;
  private final Loader loader;
  private final Map<String, Callable> filters;
  private final Map<String, Template> parsed = new ConcurrentHashMap<>();

  /**
   * Sets up the language.
   *
   * @param filters more filters, each of which gets its input as its first argument
   */
  public Jinja(Syntax syntax, OnUndefined mode, Loader loader, Map<String, Callable> filters) {
    this.syntax = syntax;
    this.mode = mode;
    this.loader = loader;
    this.filters = filters;
  }

  /**
   * Renders a template.
   *
   * @param variables text, numbers, flags, dates, lists, maps and {@link Callable}s; a variable
   *     that is costly may be a {@code Supplier} of one
   * @throws DiagnosticException at the line of the first mistake
   */
  public String render(Source source, Map<String, ?> variables) {
    return render(source, variables, null);
  }

  /**
   * Renders a template, leaving each <code>{{ tag }}</code> that fails as it was written.
   *
   * @param lapses is told of those tags; with null they are errors
   * @throws DiagnosticException at the line of any other mistake
   */
  public String render(Source source, Map<String, ?> variables, @Nullable Consumer<Lapse> lapses) {
    StringWriter out = new StringWriter();
    Run run = new Run(this, variables, lapses);
    guard(source, () -> Template.parse(source, syntax).render(out, run.scopes()));
    return out.toString();
  }

  /**
   * Renders each block that a template itself defines, by name. What {@code super()} gives comes
   * from the template that it extends.
   *
   * @throws DiagnosticException at the line of the first mistake
   */
  public Map<String, String> blocks(Source source, Map<String, ?> variables) {
    Map<String, String> blocks = new LinkedHashMap<>();
    Run run = new Run(this, variables, null);
    guard(source, () -> Template.parse(source, syntax).renderBlocks(blocks, run.scopes()));
    return blocks;
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void guard(Source source, Work work) {
    try {
      work.run();
    } catch (Failure e) {
      throw new DiagnosticException(e.at(source.shown(), source.line()).problem(), e);
    } catch (PebbleException e) {
      throw new DiagnosticException(Template.failure(e).problem(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (StackOverflowError e) {
      Diagnostic deep = Diagnostic.error("the template or one of its values is nested too deeply");
      throw new DiagnosticException(deep.in(source.shown()).at(source.line(), 0), e);
    }
  }

  OnUndefined mode() {
    return mode;
  }

  @Nullable Callable filter(String name) {
    return filters.get(name);
  }

  /** As in Jinja, a name is from the loader's root, and one with ".." names nothing. */
  @Nullable Template find(String written) {
    if (("/" + written.replace('\\', '/') + "/").contains("/../")) {
      return null;
    }
    String name = Names.normalize("./" + written);
    Template template = parsed.get(name);
    if (template == null) {
      Source source;
      try {
        source = loader.find(name);
      } catch (DiagnosticException e) {
        throw new Failure(e.diagnostic());
      }
      if (source == null) {
        return null;
      }
      template = Template.parse(source, syntax);
      parsed.put(name, template);
    }
    return template;
  }
}
