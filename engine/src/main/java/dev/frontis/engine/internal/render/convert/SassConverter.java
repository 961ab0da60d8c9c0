package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Sass and SCSS, through an installed compiler. As a generator, it adds their source maps. */
public final class SassConverter implements Converter, PageGenerator {
  private static final String MAP = ".css.map";

  private final Settings settings;
  private final Lazy<SassCompiler> compiler;

  /** A stylesheet and its map are two outputs of one run. */
  private final Map<List<String>, Lazy<SassCompiler.Compiled>> runs = new ConcurrentHashMap<>();

  public SassConverter(Settings settings, LoaderRegistry loaders) {
    this.settings = settings;
    compiler = new Lazy<>(() -> new SassCompiler(settings, loaders));
  }

  @Override
  public String name() {
    return "sass";
  }

  @Override
  public int order() {
    return 100;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("scss", "sass");
  }

  @Override
  public String outputExtension() {
    return "css";
  }

  @Override
  public String convert(String content, Resource resource, Context context) {
    SassCompiler.Compiled compiled = compile(resource.path(), content);
    if (resource.url().endsWith(MAP)) {
      return compiled.map();
    }
    if (compiled.css().startsWith("@use ")
        || compiled.css().contains("\n@use ")
        || compiled.css().contains(";@use ")) {
      context.report(
          Diagnostic.warning("sassc does not know @use, so this style sheet lacks what it names")
              .withHint(SassErrors.NEWER));
    }
    return hasMap(resource)
        ? compiled.css() + "\n/*# sourceMappingURL=" + Names.file(resource.url()) + ".map */"
        : compiled.css();
  }

  /** Compiles text that a template made. */
  public String fragment(String source, boolean indented) {
    return compile(indented ? "filter.sass" : "filter.scss", source).css();
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> maps = new ArrayList<>();
    for (Resource resource : resources) {
      if (resource.hasOutput() && hasMap(resource)) {
        maps.add(resource.withUrl(resource.url() + ".map"));
      }
    }
    return maps;
  }

  private boolean hasMap(Resource resource) {
    if (!resource.url().endsWith(".css")
        || !extensions().contains(Names.extension(resource.path()))) {
      return false;
    }
    String when =
        Loose.text(
                settings.config().get("sass.sourcemap"), settings.isJekyll() ? "always" : "never")
            .replace(":", "");
    return when.equals("development")
        ? when.equals(settings.environment())
        : !when.equals("never") && !when.equals("false");
  }

  private SassCompiler.Compiled compile(String path, String source) {
    return runs.computeIfAbsent(
            List.of(path, source), key -> new Lazy<>(() -> compiler.get().compile(path, source)))
        .get();
  }
}
