package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.RubyFiles;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Partials;
import dev.frontis.liquid.Template;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Finds components and includes, the site's before its theme's, and parses each once. */
final class PartialFiles implements Partials {
  private final Settings settings;
  private final PartialStyle style;
  private final SourceReader reader;
  private final Map<String, Template> byName = new ConcurrentHashMap<>();
  private final Map<String, Template> byPath = new ConcurrentHashMap<>();

  PartialFiles(TagSite site, PartialStyle style) {
    this.style = style;
    settings = site.settings();
    reader = site.reader();
  }

  @Override
  public Template find(String name, Context context) {
    Template template = byName.get(name);
    if (template == null) {
      template = load(name, context.liquid());
      byName.put(name, template);
    }
    return template;
  }

  /** Returns the file at a path from the source folder. */
  Template at(String path, Context context) {
    Template template = byPath.get(path);
    if (template == null) {
      SourceFile file = settings.source().find(path);
      if (file == null) {
        throw new LiquidException(
            "there is no file " + settings.shown(path),
            "the path starts from the folder of the page");
      }
      template = context.liquid().parse(reader.text(file), file.shown(), 1);
      byPath.put(path, template);
    }
    return template;
  }

  private Template load(String name, Liquid liquid) {
    String path = Names.normalize(name);
    if (Names.climbs(path)) {
      throw new LiquidException(
          "\"" + name + "\" leads out of the folder of partials",
          "move the file there, or use include_relative");
    }
    for (Folder layer : settings.layers()) {
      for (String folder : folders(layer)) {
        for (String suffix : List.of("", ".liquid", ".html")) {
          SourceFile file = layer.find(Names.join(folder, path + suffix));
          if (file != null) {
            return parse(file, liquid);
          }
        }
      }
    }
    throw missing(path);
  }

  private List<String> folders(Folder layer) {
    boolean own = layer.equals(settings.source());
    String includes = own ? settings.folder("includes_dir") : "_includes";
    return style == PartialStyle.INCLUDES
        ? List.of(includes)
        : List.of(own ? settings.folder("components_dir") : "_components", includes);
  }

  private Template parse(SourceFile file, Liquid liquid) {
    String text = reader.text(file);
    if (style == PartialStyle.COMPONENTS
        && file.path().endsWith(".liquid")
        && text.startsWith("---")) {
      Page page = reader.page(file);
      return liquid.parse(page.content(), file.shown(), page.contentLine());
    }
    return liquid.parse(text, file.shown(), 1);
  }

  private LiquidException missing(String path) {
    Set<String> known = new TreeSet<>();
    for (Folder layer : settings.layers()) {
      for (String folder : folders(layer)) {
        for (SourceFile file : layer.walk(folder, (name, isFolder) -> true, new Problems(false))) {
          String name = Names.normalize(file.path().substring(folder.length()));
          if (Names.withoutSuffix(name).equals(path) && RubyFiles.isTemplate(name)) {
            return new LiquidException(
                file.shown() + " needs Ruby",
                OptionalPlugin.RUBY.cure() + ", or rewrite it in Liquid");
          }
          known.add(Names.suffix(path).isEmpty() ? Names.withoutSuffix(name) : name);
        }
      }
    }
    List<String> folders = folders(settings.source());
    String fix = "add it to " + settings.shown(folders.get(0));
    String part = "_components/" + path + ".liquid";
    if (settings.layers().stream().anyMatch(layer -> layer.find(part) != null)) {
      fix = "a Jekyll site has no _components; name its config frontis.config.yml to use them";
    }
    return new LiquidException(
        "there is no \"" + path + "\" in " + String.join(" or ", folders),
        Spelling.hint(path, known, fix));
  }
}
