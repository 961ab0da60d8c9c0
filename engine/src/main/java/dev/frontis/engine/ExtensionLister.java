package dev.frontis.engine;

import dev.frontis.api.DataLoader;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.plugin.Origin;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Check;
import dev.frontis.api.site.Command;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.DataFormat;
import dev.frontis.api.site.Highlighter;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.PermalinkPlaceholder;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.TemplateEngine;
import dev.frontis.api.site.WriteHook;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.flexmark.FlexmarkExtension;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sets a site up as a build does, and stops before the first page is read. */
final class ExtensionLister {
  private final Setup setup;
  private final List<ExtensionList.Entry> entries = new ArrayList<>();

  private ExtensionLister(Setup setup) {
    this.setup = setup;
  }

  static ExtensionList list(BuildOptions options) {
    Problems problems = new Problems(options.strict());
    List<ExtensionList.Entry> entries = List.of();
    // With a cache, a mere look would leave a folder in the site.
    try (Workspace workspace = Frontis.workspace(options.toBuilder().cache(false).build())) {
      Setup setup =
          Setup.of(workspace, FrontMatter.empty(), problems, new Profile(false), settings -> {});
      problems.addAll(setup.reader().overlaps());
      entries = new ExtensionLister(setup).all();
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
    }
    return new ExtensionList(entries, SourceLines.add(problems.list(), null));
  }

  private List<ExtensionList.Entry> all() {
    for (FrontMatterLoader loader : setup.reader().registry().loaders()) {
      add("loader", loader.name(), loader, () -> loader.header().pattern());
    }
    addAll("config hook", ConfigHook.class, hook -> "");
    addAll("data format", DataFormat.class, format -> suffixes(format.extensions()));
    for (DataLoader loader : dataLoaders()) {
      add("data format", loader.name(), loader, () -> suffixes(loader.extensions()));
    }
    addAll("placeholder", PermalinkPlaceholder.class, placeholder -> "");
    addAll("read hook", ReadHook.class, hook -> "");
    addAll("publish rule", PublishRule.class, rule -> "");
    addAll("site hook", SiteHook.class, hook -> "");
    addAll("generator", PageGenerator.class, generator -> "");
    addAll("asset generator", AssetGenerator.class, generator -> "");
    addAll("template engine", TemplateEngine.class, engine -> suffixes(engine.extensions()));
    addAll("tag", LiquidTag.class, tag -> "");
    addAll("filter", LiquidFilter.class, filter -> "");
    addAll("converter", Converter.class, converter -> suffixes(converter.extensions()));
    addAll("block syntax", BlockSyntax.class, syntax -> String.join(" ", syntax.markers()).strip());
    addAll("inline syntax", InlineSyntax.class, syntax -> String.join(" ", syntax.markers()));
    addAll("flexmark extension", FlexmarkExtension.class, extension -> "");
    addAll("markdown hook", MarkdownHook.class, hook -> "");
    addAll("highlighter", Highlighter.class, highlighter -> "");
    addAll("render hook", RenderHook.class, hook -> "");
    addAll("html hook", HtmlHook.class, hook -> "");
    addAll("write hook", WriteHook.class, hook -> "");
    addAll("check", Check.class, check -> "");
    addAll("command", Command.class, Command::description);
    return entries;
  }

  /** A disabled loader still reads data files, and keeps its place for that. */
  private List<DataLoader> dataLoaders() {
    List<String> order = setup.settings().config().texts("loaders.order");
    List<DataLoader> loaders = new ArrayList<>(setup.plugins().extensions(DataLoader.class));
    loaders.sort(
        Comparator.comparingInt(
            loader -> order.contains(loader.name()) ? order.indexOf(loader.name()) : order.size()));
    return loaders;
  }

  private <T extends SiteExtension> void addAll(
      String kind, Class<T> type, Function<T, String> reads) {
    for (T extension : setup.extensions().all(type)) {
      String name = extension.name();
      Registry registry = setup.extensions().registry();
      Origin origin = registry.origin(extension);
      try {
        entries.add(
            new ExtensionList.Entry(
                kind,
                name,
                origin == null ? "" : origin.jar(),
                origin == null ? Plugins.frontisVersion() : origin.version(),
                reads.apply(extension)));
      } catch (Throwable e) {
        throw new DiagnosticException(registry.failure(extension, e), e);
      }
    }
  }

  private void add(String kind, String name, Object extension, Supplier<String> reads) {
    Origin origin = setup.plugins().origin(extension);
    try {
      entries.add(new ExtensionList.Entry(kind, name, origin.jar(), origin.version(), reads.get()));
    } catch (Throwable e) {
      throw new DiagnosticException(setup.plugins().failure(extension, e), e);
    }
  }

  private static String suffixes(Collection<String> extensions) {
    return extensions.stream().sorted().map(name -> "." + name).collect(Collectors.joining(" "));
  }
}
