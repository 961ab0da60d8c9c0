package dev.frontis.plugins.ruby;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Ruby files of a site.
 *
 * @param plugins the files that are loaded at the start, in their order
 * @param runsAtStart whether there is anything to run before pages are read
 * @param fingerprint changes when the Ruby must be loaded afresh
 */
record SiteCode(List<String> plugins, boolean runsAtStart, String fingerprint) {
  static SiteCode of(Context context, boolean jekyll) {
    Path site = context.siteFolder();
    List<Path> plugins = new ArrayList<>();
    for (Path folder : folders(context, jekyll)) {
      plugins.addAll(filesIn(folder));
    }
    List<Path> all = new ArrayList<>(plugins);
    Path initializers = site.resolve("config/initializers.rb");
    if (!jekyll) {
      all.addAll(filesIn(site.resolve("config")));
      String components = Loose.text(context.config().get("components_dir"), "_components");
      all.addAll(filesIn(context.source().resolve(components)));
      context.read(pathTo(initializers, context));
    }
    StringBuilder fingerprint = new StringBuilder();
    fingerprint.append(List.of(site, context.environment(), context.config(), context.gems()));
    for (Path file : all) {
      // Reading it through the context is what makes the preview watch it.
      context
          .read(pathTo(file, context))
          .ifPresent(found -> fingerprint.append(file).append(new String(found.bytes(), UTF_8)));
    }
    boolean runs =
        !plugins.isEmpty()
            || !context.gems().isEmpty()
            || (!jekyll && Files.isRegularFile(initializers));
    return new SiteCode(plugins.stream().map(Names::of).toList(), runs, fingerprint.toString());
  }

  /** Returns the folders whose files are loaded at the start. */
  static List<Path> folders(Context context, boolean jekyll) {
    List<String> named = context.config().getStrings("plugins_dir");
    return (named.isEmpty() ? List.of(jekyll ? "_plugins" : "plugins") : named)
        .stream().map((jekyll ? context.source() : context.siteFolder())::resolve).toList();
  }

  static String pathTo(Path file, Context context) {
    return Names.of(context.source().relativize(file));
  }

  private static List<Path> filesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.normalize())) {
      return files
          .filter(file -> file.toString().endsWith(".rb") && Files.isRegularFile(file))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(Names::of))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot list the Ruby files here: " + e.getMessage())
              .in(folder.toString()),
          e);
    }
  }
}
