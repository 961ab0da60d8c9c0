package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A build's context, for extensions called by hand. */
final class FakeContext implements Context {
  final List<Diagnostic> problems = new ArrayList<>();
  private final String name;
  private final FrontMatter config;
  private final FrontMatter data;

  FakeContext(String name, Map<String, ?> config, Map<String, ?> data) {
    this.name = name;
    this.config = FrontMatter.of(Map.of("url", "", "base_path", "")).deepMerge(config);
    this.data = FrontMatter.of(data);
  }

  static Resource page(String url, Object... keysAndValues) {
    Map<String, Object> data = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      data.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return Resource.of((Pages.key(url) + ".md").replaceFirst("^/", ""), url)
        .withData(FrontMatter.of(data));
  }

  @Override
  public FrontMatter settings() {
    return config.getMap(name).orElse(FrontMatter.empty());
  }

  @Override
  public FrontMatter config() {
    return config;
  }

  @Override
  public FrontMatter data() {
    return data;
  }

  @Override
  public String environment() {
    return "development";
  }

  @Override
  public Path source() {
    return Path.of("field-notes");
  }

  /** The site has no source files, and answers nothing else. */
  @Override
  public Site site() {
    return (Site)
        Proxy.newProxyInstance(
            Site.class.getClassLoader(),
            new Class<?>[] {Site.class},
            (site, method, arguments) ->
                switch (method.getName()) {
                  case "isMarkdown" -> arguments[0].toString().endsWith(".md");
                  case "sources" -> List.of();
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }

  @Override
  public void report(Diagnostic diagnostic) {
    problems.add(diagnostic);
  }
}
