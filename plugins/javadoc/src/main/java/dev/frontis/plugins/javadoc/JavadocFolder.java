package dev.frontis.plugins.javadoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The files that the javadoc tool wrote, which are published as they are.
 *
 * @param url where they are published, with a slash at each end
 * @param files by their paths within the folder
 */
record JavadocFolder(String url, Map<String, Path> files) implements AssetGenerator {
  /** Returns where the Javadoc is published, not encoded and with a slash at each end. */
  static String path(Context context) {
    return Urls.tidy(Urls.decode(Loose.text(context.settings().get("path"), "api")) + "/");
  }

  /** Returns the extensions for the folder that the config names. */
  static List<SiteExtension> extensions(Context context) {
    String from = Loose.text(context.settings().get("from"), "");
    String folder = fromSource(from, context);
    SiteFile packages = packageList(from, folder, context);
    Map<String, Path> files = list(packages.location().orElseThrow().resolveSibling(""));
    JavadocFolder javadoc = new JavadocFolder(Escapes.urlPath(path(context)), files);
    Index index = new Index(javadoc, packages.text());
    return List.of(javadoc, new Links(index), new UrlFilter(index));
  }

  /** Links are left out, since one could lead out of the project, and so are hidden files. */
  private static Map<String, Path> list(Path folder) {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.find(folder, Integer.MAX_VALUE, (p, is) -> is.isRegularFile())) {
      all.forEach(file -> files.put(Names.of(folder.relativize(file)), file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    files.keySet().removeIf(name -> ("/" + name).contains("/."));
    return files;
  }

  /** Returns the text of one of the files. */
  String text(String name) {
    try {
      return new String(Files.readAllBytes(files.get(name)), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A build tool names the folder by its whole path. */
  private static String fromSource(String from, Context context) {
    Path folder = context.source().resolve(from);
    try {
      folder = folder.toRealPath();
    } catch (IOException e) {
      folder = folder.normalize(); // The missing list of packages is reported next.
    }
    return Names.of(context.source().relativize(folder));
  }

  /** Finding this shows that the folder is Javadoc, and makes the preview follow its changes. */
  private static SiteFile packageList(String from, String folder, Context context) {
    try {
      return context
          .read(Names.join(folder, "element-list"))
          .or(() -> context.read(Names.join(folder, "package-list")))
          .filter(file -> file.location().isPresent())
          .orElseThrow(
              () ->
                  new DiagnosticException(
                      Diagnostic.error("there is no Javadoc in \"" + from + "\"")
                          .withHint(
                              "run javadoc first, and name the folder that holds its element-list")));
    } catch (DiagnosticException e) {
      throw new DiagnosticException(context.atSetting("javadoc.from", e.diagnostic()), e);
    }
  }

  @Override
  public String name() {
    return "javadoc-files";
  }

  @Override
  public List<Asset> assets(Context context) {
    List<Asset> assets = new ArrayList<>();
    files.forEach(
        (name, file) ->
            assets.add(
                Asset.of(url + Escapes.urlPath(name), it -> Files.readAllBytes(file))
                    .quoting(Names.of(context.source().relativize(file)))));
    return assets;
  }
}
