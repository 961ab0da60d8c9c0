package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the setting {@code javadoc.from}: one folder, a list of them, or a map by module. */
final class Sources {
  private Sources() {}

  /** Returns where the API is published, not encoded and with a slash at each end. */
  static String path(Context context) {
    return Urls.tidy(Urls.decode(Loose.text(context.settings().get("path"), "api")) + "/");
  }

  /** Returns the folders by the names of their modules. A site's only folder has the name "". */
  static Map<String, Folder> folders(Context context) {
    Map<String, Folder> folders = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, String> module : modules(context).entrySet()) {
        String name = module.getKey();
        String url = Escapes.urlPath(path(context) + (name.isEmpty() ? "" : name + "/"));
        folders.put(name, Folder.list(find(module.getValue(), context), url));
      }
    } catch (DiagnosticException e) {
      throw new DiagnosticException(context.atSetting("javadoc.from", e.diagnostic()), e);
    }
    return folders;
  }

  private static Map<String, String> modules(Context context) {
    Object from = context.settings().get("from");
    Map<String, String> modules = new LinkedHashMap<>();
    if (from instanceof Map) {
      Loose.map(from).forEach((name, folder) -> modules.put(checked(name), folder(folder)));
    } else if (from instanceof List<?> list && list.size() != 1) {
      List<String> folders = list.stream().map(Sources::folder).distinct().toList();
      List<String> paths = folders.stream().map(it -> modulePath(it, context)).toList();
      boolean clash = paths.stream().map(Names::file).distinct().count() < paths.size();
      for (int i = 0; i < folders.size(); i++) {
        String name =
            clash
                ? Names.of(context.project().relativize(Path.of(paths.get(i))))
                : Names.file(paths.get(i));
        if (name.isEmpty() || modules.put(checked(name), folders.get(i)) != null) {
          throw problem(
              "two folders of javadoc.from belong to the module \""
                  + Names.file(paths.get(i))
                  + "\"",
              "give each a name in the site's config, as in from: {core: ../core/build/api}");
        }
      }
    } else {
      modules.put("", folder(from instanceof List<?> list ? list.get(0) : from));
    }
    return modules;
  }

  private static String folder(@Nullable Object value) {
    if (value == null
        || value instanceof Boolean
        || value instanceof Map
        || value instanceof List) {
      throw problem(
          "javadoc.from must name a folder, not " + Loose.describe(value),
          "write one folder, a list of folders, or a folder for each module's name");
    }
    return Loose.text(value, "");
  }

  private static String checked(String name) {
    if (List.of(name.split("[/\\\\]", -1)).stream()
        .anyMatch(it -> it.isBlank() || it.startsWith("."))) {
      throw problem(
          "\"" + name + "\" cannot be the name of a module in javadoc.from",
          "it becomes a folder of the site, so write a name such as core");
    }
    return name;
  }

  /** Returns the module that holds a folder in its "build" or "target", or else that folder. */
  private static String modulePath(String from, Context context) {
    Path folder = real(from, context);
    for (Path at = folder;
        at.getParent() != null && at.getParent().startsWith(context.project());
        at = at.getParent()) {
      if (at.endsWith("build") || at.endsWith("target")) {
        return Names.of(at.getParent());
      }
    }
    return Names.of(folder);
  }

  /** A build tool names a folder by its whole path. */
  private static Path real(String from, Context context) {
    Path folder = context.source().resolve(from);
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.normalize(); // The missing list of packages is reported next.
    }
  }

  /**
   * Returns the real path of a folder. Reading its list of packages shows that it is an API and
   * within the project, and makes the preview follow its changes.
   */
  private static Path find(String from, Context context) {
    Path real = real(from, context);
    String folder = Names.of(context.source().relativize(real));
    Optional<SiteFile> list =
        read(folder, "element-list", context).or(() -> read(folder, "package-list", context));
    if (list.isPresent()) {
      return real;
    }
    // Dokka keeps the list of a single module in that module's folder.
    List<String> inner =
        new ArrayList<>(
            Arrays.asList(Objects.requireNonNullElse(real.toFile().list(), new String[0])));
    for (String name : inner) {
      if (read(folder, name + "/package-list", context)
          .filter(it -> it.text().startsWith("$dokka.format:html"))
          .isPresent()) {
        read(folder, DokkaReference.PAGES, context);
        return real;
      }
    }
    throw problem(
        "there is no Javadoc in \"" + from + "\"",
        "run javadoc or Dokka first, and name the folder that holds its index.html");
  }

  private static Optional<SiteFile> read(String folder, String file, Context context) {
    return context.read(Names.join(folder, file)).filter(it -> !it.inTheme());
  }

  private static DiagnosticException problem(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint));
  }
}
