package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Text;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the files that an extension takes in, from its option {@code base_path}.
 *
 * @param bases folders or files, each from the folder of the site's config
 * @param restricted whether a path must stay below its base
 */
public record IncludedFiles(List<String> bases, boolean restricted, String encoding) {
  public static IncludedFiles of(Options options, boolean restricted, String encodingOption) {
    return new IncludedFiles(
        options.texts("base_path", "."), restricted, options.text(encodingOption, "utf-8"));
  }

  /**
   * MkDocs starts from the folder in which it is run. That is usually the config's, and else one
   * above it in the project, so those are tried next.
   *
   * @throws DiagnosticException if nothing is found, and the path leads out of the project
   */
  public Optional<SiteFile> find(String path, Resource page, Context context) {
    DiagnosticException refusal = null;
    String name = Names.normalize(path);
    if (path.startsWith("/") || (restricted && Names.climbs(name))) {
      return Optional.empty();
    }
    for (String way : ways(context)) {
      for (String base : bases) {
        String folder = folder(base, way, page, context);
        // A base that is a file stands for that file alone.
        String whole =
            Names.file(folder).equals(name) && name.contains(".")
                ? folder
                : Names.join(folder, name);
        try {
          Optional<SiteFile> file = read(Names.normalize(whole), context);
          if (file.isPresent()) {
            return file;
          }
        } catch (DiagnosticException e) {
          refusal = refusal == null ? e : refusal;
        }
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return Optional.empty();
  }

  /**
   * Returns the ways from the source folder to the config's, and to those above it in the project.
   */
  private static List<String> ways(Context context) {
    List<String> ways = new ArrayList<>();
    Path start = context.siteFolder();
    do {
      ways.add(Names.of(context.source().relativize(start)));
      start = start.getParent();
    } while (start != null && start.startsWith(context.project()));
    return ways;
  }

  /** Without git or a build file, the config's folder may lie beside the project and not in it. */
  private static Optional<SiteFile> read(String path, Context context) {
    String config = ways(context).get(0) + "/";
    return !context.siteFolder().startsWith(context.project()) && path.startsWith(config)
        ? context.readFromSiteFolder(path.substring(config.length()))
        : context.read(path).filter(file -> !file.inTheme());
  }

  /** Returns the way from the source folder to a base, which may start at a folder by its name. */
  private static String folder(String base, String way, Resource page, Context context) {
    if (base.startsWith("/")) {
      return Names.of(context.source().relativize(context.source().resolve(base)));
    }
    String first = base.split("/", 2)[0];
    String rest = "." + base.substring(first.length());
    return Names.normalize(
        switch (first) {
          case "$config_dir" -> Names.join(way, rest);
          case "$docs_dir" -> rest;
          case "$page_dir" -> Names.join(Names.folder(page.path()), rest);
          default -> Names.join(way, base);
        });
  }

  public String text(SiteFile file) {
    if (encoding.toLowerCase(Locale.ROOT).matches("utf-?8(-sig)?")) {
      return file.text();
    }
    try {
      Charset charset = Charset.forName(encoding.replace("latin-", "latin").replace('_', '-'));
      return Text.decode(file.shown(), file.bytes(), charset);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          Diagnostic.error("there is no encoding \"" + encoding + "\"")
              .withHint("name one such as utf-8 or windows-1252"),
          e);
    }
  }

  /** Places a problem at the line of a page that holds a text, which templates may have moved. */
  public static Diagnostic placed(Diagnostic problem, String text, int line, Resource page) {
    List<String> lines = text.lines().skip(line - 1L).limit(1).toList();
    List<String> written = page.content().lines().toList();
    String marker = lines.isEmpty() ? "" : lines.get(0);
    int index =
        line <= written.size() && written.get(line - 1).equals(marker)
            ? line - 1
            : written.indexOf(marker);
    return index < 0 ? problem.at(0, 0) : problem.at(page.contentLine() + index, 1);
  }
}
