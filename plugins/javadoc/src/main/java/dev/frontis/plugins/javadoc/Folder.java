package dev.frontis.plugins.javadoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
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
 * The files that one run of javadoc or Dokka wrote.
 *
 * @param url where they are published, with a slash at each end
 * @param files by their paths within the folder
 */
record Folder(String url, Map<String, Path> files) {
  /** Links are left out, since one could lead out of the project, and so are hidden files. */
  static Folder list(Path folder, String url) {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.find(folder, Integer.MAX_VALUE, (p, is) -> is.isRegularFile())) {
      all.forEach(file -> files.put(Names.of(folder.relativize(file)), file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    files.keySet().removeIf(name -> ("/" + name).contains("/."));
    return new Folder(url, files);
  }

  /** Returns the URL of one of the files, without the base path. */
  String url(String name) {
    return url + Escapes.urlPath(name);
  }

  /** Returns the text of one of the files, or "" if there is no such file. */
  String text(String name) {
    Path file = files.get(name);
    try {
      return file == null ? "" : new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the path of one of the files from the site's source. */
  String source(String name, Context context) {
    return Names.of(context.source().relativize(files.get(name)));
  }

  /** Returns the files as they are. */
  List<Asset> assets(Context context) {
    List<Asset> assets = new ArrayList<>();
    files.forEach(
        (name, file) ->
            assets.add(
                Asset.of(url(name), it -> Files.readAllBytes(file))
                    .quoting(source(name, context))));
    return assets;
  }
}
