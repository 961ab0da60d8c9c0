package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.File;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what one sheet imports, by the rules of Sass, in the site and its theme. The built-in
 * compiler opens no file itself. Each file is read once, so the hash of a run is that of the very
 * text which was compiled. Not thread-safe.
 */
final class Imports {
  private record Found(SiteFile file, String text) {}

  private final Sheet sheet;
  private final Context context;
  private final Map<String, Optional<Found>> files = new HashMap<>();
  private final Set<String> sought = new LinkedHashSet<>();
  private boolean leftSite;

  Imports(Sheet sheet, Context context) {
    this.sheet = sheet;
    this.context = context;
  }

  /**
   * Returns the URL by which the compiler knows a file. It holds the source's whole path, so that a
   * relative import which climbs out of the source is not cut short at a root.
   */
  String url(Place place) {
    String path = Names.normalize(Names.join(sourcePath(), place.path()));
    return (place.inTheme() ? "theme:/" : "site:/") + Escapes.percentEncode(path, "/-._~");
  }

  /** Returns the place that a {@link #url} stands for, or null if this is no such URL. */
  @Nullable Place placeOf(String url) {
    boolean inTheme = url.startsWith("theme:/");
    if (!inTheme && !url.startsWith("site:/")) {
      return null;
    }
    String path = Names.normalize(Urls.decode(url.substring(url.indexOf('/'))));
    String folder = sourcePath();
    StringBuilder up = new StringBuilder();
    while (!folder.isEmpty() && !Names.isWithin(path, folder)) {
      folder = Names.folder(folder);
      up.append("../");
    }
    return new Place(inTheme, Names.normalize(up + path.substring(folder.length())));
  }

  private String sourcePath() {
    return Names.normalize(Names.of(context.source()));
  }

  /**
   * Returns the file that a rule means. The compiler asks first for a whole URL, beside the file
   * that has the rule, and then for the name as it was written.
   */
  @Nullable Place find(String url, boolean fromImport) {
    Place beside = placeOf(url);
    if (beside != null) {
      leftSite = false;
      return resolve(beside, fromImport);
    }
    if (!Urls.hasScheme(url) && !url.startsWith("/")) {
      for (Place folder : sheet.loadPaths()) {
        Place found = resolve(folder.resolve(Urls.decode(url)), fromImport);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Returns whether the last import was also sought outside the site, where nothing is found. */
  boolean leftSite() {
    return leftSite;
  }

  private @Nullable Place resolve(Place name, boolean fromImport) {
    String suffix = Names.suffix(name.path());
    if (List.of(".scss", ".sass", ".css").contains(suffix)) {
      Place stem = new Place(name.inTheme(), Names.withoutSuffix(name.path()));
      Place special = fromImport ? oneOf(stem, ".import" + suffix) : null;
      return special != null ? special : oneOf(stem, suffix);
    }
    for (Place stem : List.of(name, name.resolve("index"))) {
      for (String kind : fromImport ? List.of(".import", "") : List.of("")) {
        Place found = oneOf(stem, kind + ".sass", kind + ".scss");
        found = found != null ? found : oneOf(stem, kind + ".css");
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private @Nullable Place oneOf(Place stem, String... suffixes) {
    Place found = null;
    for (String suffix : suffixes) {
      for (String prefix : List.of("_", "")) {
        String name = prefix + Names.file(stem.path()) + suffix;
        Place place = new Place(stem.inTheme(), Names.join(Names.folder(stem.path()), name));
        sought.add(place.key());
        if (open(place).isPresent()) {
          if (found != null) {
            throw new DiagnosticException(
                Diagnostic.error("this could mean " + found.path() + " or " + place.path())
                    .withHint("rename or remove one of them"));
          }
          found = place;
        }
      }
    }
    return found;
  }

  private Optional<Found> open(Place place) {
    Optional<Found> found = files.get(place.key());
    if (found == null) {
      found = locate(place).map(file -> new Found(file, file.text())).filter(it -> !isSheet(it));
      files.put(place.key(), found);
    }
    return found;
  }

  /**
   * A file with front matter is a sheet of its own, and is not Sass until Liquid has read it. Many
   * a css/main.scss imports "main" and means the one in _sass.
   */
  private boolean isSheet(Found found) {
    return found.file.path().equals(sheet.path()) || found.text.startsWith("---");
  }

  private Optional<SiteFile> locate(Place place) {
    if (place.inTheme()) {
      return Names.climbs(place.path()) ? Optional.empty() : context.readFromTheme(place.path());
    }
    File file = new File(context.source().toFile(), place.path());
    if (Names.climbs(place.path()) && !Place.isInSite(file.toPath().normalize(), context)) {
      leftSite = true;
      return Optional.empty();
    }
    // Most places are empty, and this look is far quicker than a read. A preview still sees a new
    // file, since it watches the site and its load paths.
    Optional<SiteFile> found = file.isFile() ? context.read(place.path()) : Optional.empty();
    Path real = found.flatMap(SiteFile::location).orElse(null);
    if (real != null && !Place.isInSite(real, context)) {
      throw Place.outside(real);
    }
    return found;
  }

  String text(Place place) {
    return open(place).orElseThrow().text;
  }

  List<String> sought() {
    return List.copyOf(sought);
  }

  /** Returns a hash of what is in the places with these keys. */
  String state(List<String> keys) {
    MessageDigest digest = Hashes.sha256();
    for (String key : keys) {
      String text;
      try {
        text = open(Place.ofKey(key)).map(it -> it.text.length() + ":" + it.text).orElse("-");
      } catch (DiagnosticException e) {
        text = "!"; // The compiler will report it, if the sheet still imports this file.
      }
      digest.update(text.getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Puts a problem in the file and at the line of a note. */
  Diagnostic place(Diagnostic problem, Run.Note note) {
    String file =
        note.file().isEmpty()
            ? ""
            : open(Place.ofKey(note.file())).map(it -> it.file.shown()).orElse("");
    return problem.in(file).at(note.line(), note.column());
  }
}
