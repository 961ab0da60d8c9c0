package dev.frontis.plugins.sass;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns Sass and SCSS into CSS. As a generator, it adds their source maps. */
record SassConverter(Sheets sheets) implements Converter, PageGenerator {
  @Override
  public String name() {
    return "sass";
  }

  @Override
  public int order() {
    return Phase.FOLLOW_UP;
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
  public boolean takesLayouts() {
    return false;
  }

  @Override
  public String convert(String content, Resource resource, Context context) {
    Compiled compiled = sheets.compile(resource.path(), content, context);
    if (resource.url().endsWith(".css.map")) {
      return compiled.map();
    }
    return hasMap(resource, context)
        ? compiled.css() + "\n/*# sourceMappingURL=" + Names.file(resource.url()) + ".map */"
        : compiled.css();
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> maps = new ArrayList<>();
    for (Resource resource : resources) {
      if (resource.hasOutput() && hasMap(resource, context)) {
        maps.add(resource.withUrl(resource.url() + ".map"));
      }
    }
    return maps;
  }

  private boolean hasMap(Resource resource, Context context) {
    return resource.url().endsWith(".css")
        && extensions().contains(Names.extension(resource.path()))
        && SassSettings.wantsMaps(context);
  }
}
