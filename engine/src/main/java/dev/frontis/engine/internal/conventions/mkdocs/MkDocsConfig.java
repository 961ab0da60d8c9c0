package dev.frontis.engine.internal.conventions.mkdocs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Text;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.config.Themes;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.conventions.common.CommonConfig;
import dev.frontis.engine.internal.conventions.common.CommonTemplates;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads {@code mkdocs.yml} or {@code zensical.toml}. */
public final class MkDocsConfig extends CommonConfig {
  /** MkDocs passes over a folder with a dot, so parts of the theme can be replaced there. */
  private static final String THEME_PARTS = ".theme/";

  @Override
  public Conventions conventions() {
    return new Conventions(
        this,
        new MkDocsSources(),
        new MkDocsResources(),
        new MkDocsUrls(),
        new CommonTemplates(),
        new MkDocsExtensions());
  }

  @Override
  public List<String> fileNames() {
    return List.of("mkdocs.yml", "mkdocs.yaml", "zensical.toml");
  }

  /** A safe build is of a site that is not trusted, which may not read the environment. */
  @Override
  public FrontMatter parse(
      SourceFile file,
      SiteFolder site,
      Options options,
      BiFunction<SourceFile, byte[], FrontMatter> parser) {
    if (format(file).equals("zensical")) {
      return parser.apply(file, file.bytes());
    }
    Map<String, String> environment = options.safe() ? Map.of() : System.getenv();
    Set<String> seen = new HashSet<>();
    FrontMatter values = FrontMatter.empty();
    String path = file.path();
    for (SourceFile next = file; next != null; ) {
      seen.add(path);
      String yaml = PythonTags.remove(Text.decode(next.shown(), next.bytes(), UTF_8), environment);
      FrontMatter own = parser.apply(next, yaml.getBytes(UTF_8));
      values = own.deepMerge(values);
      if (own.get("INHERIT") == null) {
        break;
      }
      String parent = Loose.text(own.get("INHERIT"), "");
      path = Names.normalize(Names.join(Names.folder(path), parent));
      String shown = next.shown();
      next = seen.contains(path) || Names.climbs(path) ? null : site.files().find(path);
      if (next == null) {
        Diagnostic error =
            Diagnostic.error("\"" + parent + "\" cannot be inherited")
                .withHint("name a file in the project's folder that does not inherit this one");
        throw new DiagnosticException(error.in(shown).at(own, "INHERIT"));
      }
    }
    return values;
  }

  @Override
  public FrontMatter defaults(SiteFolder site, List<Config.File> own) {
    Map<String, Object> values = usual("gfm", true);
    values.put("destination", "site");
    values.put("markdown_ext", "md,markdown,mdown,mkdn,mkd");
    for (String part : List.of("layouts", "includes", "components", "data")) {
      values.put(part + "_dir", THEME_PARTS + "_" + part);
    }
    // A project names another function to keep the letters of its language, as GitHub's ids do.
    boolean ownIds = false;
    for (Config.File file : own) {
      ownIds |= file.values().has("markdown.extensions.toc.slugify");
    }
    if (!ownIds) {
      Map<String, Object> markdown = Loose.map(values.get("markdown"));
      values.put("markdown", Loose.merge(markdown, Map.of("heading_ids", "mkdocs")));
    }
    values.put("optional_front_matter", true);
    values.put("default_layouts", true);
    values.put("feed", false);
    values.put("search", Map.of());
    values.put("git", Map.of());
    values.put("navigation", Map.of("header", false, "all_pages_layout", "all_pages"));
    return FrontMatter.of(values);
  }

  @Override
  public String format(SourceFile file) {
    return file.path().endsWith(".toml") ? "zensical" : "mkdocs";
  }

  /** Settings of Frontis's own stand under {@code extra.frontis}, where MkDocs lets them be. */
  @Override
  public List<Config.File> layers(Config.File file, String environment) {
    List<Config.File> layers = new ArrayList<>(List.of(file));
    if (file.values().get("mkdocs.extra.frontis") instanceof FrontMatter own) {
      layers.addAll(super.layers(new Config.File(file.shown(), own), environment));
    }
    return layers;
  }

  @Override
  public String defaultTheme(SiteFolder site, Config config) {
    return Themes.BUILT_IN;
  }

  @Override
  public String defaultSource(SiteFolder site) {
    return "docs";
  }
}
