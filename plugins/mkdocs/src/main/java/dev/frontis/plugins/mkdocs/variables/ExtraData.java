package dev.frontis.plugins.mkdocs.variables;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.jinja.Jinja;
import dev.frontis.plugins.mkdocs.jinja.OnUndefined;
import dev.frontis.plugins.mkdocs.jinja.Syntax;
import dev.frontis.plugins.mkdocs.pages.ProjectFiles;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The plugin {@code markdownextradata}: pages see the config, its {@code extra} and data files. */
public final class ExtraData implements ReadHook {
  private final Syntax syntax;
  private final Jinja jinja;
  private final Map<String, @Nullable Object> all = new HashMap<>();
  private final Map<String, String> titles = new ConcurrentHashMap<>();

  public ExtraData(Options options, Context context) {
    syntax = Syntax.of(options.within("jinja_options").values(), "");
    jinja = new Jinja(syntax, OnUndefined.KEEP, name -> null, Map.of());
    Variables variables = new Variables(context);
    Map<String, Object> extra = variables.extra;
    String named = options.text("data", "");
    for (String folder : (named.isEmpty() ? "_data" : named).split(",", -1)) {
      extra = withData(extra, ProjectFiles.fromConfig(folder.strip(), context), context);
    }
    extra = named.isEmpty() ? withData(extra, "_data", context) : extra;
    all.putAll(variables.ofProject());
    all.putAll(variables.config);
    all.put("extra", extra);
    all.putAll(extra);
  }

  /** Each file is a variable by its name, within one for each folder above it. */
  private static Map<String, Object> withData(
      Map<String, Object> extra, String folder, Context context) {
    Map<String, Object> all = extra;
    for (String path : ProjectFiles.matching(Names.join(folder, "**/*.{yaml,yml,json}"), context)) {
      SiteFile file = ProjectFiles.find(path, context);
      Object value = file == null ? null : Variables.data(file, context);
      String name = Names.withoutSuffix(path.substring(folder.isEmpty() ? 0 : folder.length() + 1));
      for (; value != null && !name.isEmpty(); name = Names.folder(name)) {
        value = Map.of(Names.file(name), value);
      }
      all = Loose.merge(all, Loose.map(value));
    }
    return all;
  }

  @Override
  public String name() {
    return "mkdocs_extra_data";
  }

  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public String beforeRead(Resource source, Context context) {
    if (!context.site().isMarkdown(source.path())) {
      return source.content();
    }
    if (syntax.isIn(Loose.text(source.data().get("title"), ""))) {
      titles.put(source.path(), jinja.render(Variables.titleOf(source, context), all));
    }
    return syntax.isIn(source.content())
        ? jinja.render(Variables.bodyOf(source, context), all)
        : source.content();
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    String title = titles.get(page.path());
    return title == null ? page : page.withData(page.data().with("title", title));
  }
}
