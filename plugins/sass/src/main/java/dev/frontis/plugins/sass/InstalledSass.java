package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.UserCache;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the program that {@code sass.compiler} names, once for each style sheet. */
final class InstalledSass {
  private static final Pattern SASSC_PLACE =
      Pattern.compile(
          "on line (?<line>\\d+)(?::(?<column>\\d+))? of (?<file>[^\\n]+?\\.(?:s[ac]ss|css))(?m:$|, in )");
  private static final Pattern SASS_PLACE =
      Pattern.compile("(?m)^ +(?<file>\\S.*\\.(?:s[ac]ss|css)) (?<line>\\d+):(?<column>\\d+) ");
  private static final Pattern WARNING = Pattern.compile("(?m)^WARNING: (.*)");
  private static final String NEWER =
      "sassc lacks Sass modules (@use, math.div, color.mix): remove \"sass.compiler\" from the config";

  private final Path program;
  private final boolean sassc;

  private InstalledSass(Path program) {
    this.program = program;
    sassc = String.valueOf(program.getFileName()).startsWith("sassc");
  }

  /**
   * A theme or a stranger's site may be what sets the name. So it must be that of a Sass compiler,
   * and the program cannot be one that came with either.
   */
  static InstalledSass find(String name, Context context) {
    Path found = locate(name, searchPath());
    if (found != null && (!new File(name).isAbsolute() || isInstalled(found, context))) {
      return new InstalledSass(found);
    }
    Diagnostic problem =
        Diagnostic.error("\"" + name + "\" is not an installed Sass compiler")
            .withHint(
                "name a program on the PATH, such as sassc, or give its whole path outside the"
                    + " project; or remove \"sass.compiler\" to use the built-in one");
    throw new DiagnosticException(context.atSetting("sass.compiler", problem));
  }

  /** Returns a compiler for a machine on which the built-in one does not run. */
  static InstalledSass any() {
    for (String name : List.of("sass", "sassc")) {
      Path found = locate(name, searchPath());
      if (found != null) {
        return new InstalledSass(found);
      }
    }
    throw new DiagnosticException(
        Diagnostic.error("this is Sass, and Frontis has no Sass compiler for this kind of machine")
            .withHint("put \"sass\" 1.x or \"sassc\" on the PATH"));
  }

  private static String searchPath() {
    return System.getenv().getOrDefault("PATH", "");
  }

  private static @Nullable Path locate(String name, String searchPath) {
    File given = new File(name);
    if (!given.getName().contains("sass") || (given.getParent() != null && !given.isAbsolute())) {
      return null;
    }
    for (String folder : searchPath.split(File.pathSeparator, -1)) {
      for (String suffix :
          File.separatorChar == '\\' ? List.of(".exe", ".bat", ".cmd", "") : List.of("")) {
        File file = given.isAbsolute() ? new File(name + suffix) : new File(folder, name + suffix);
        if ((given.isAbsolute() || !folder.isEmpty()) && file.isFile() && file.canExecute()) {
          return file.toPath().toAbsolutePath();
        }
      }
    }
    return null;
  }

  private static boolean isInstalled(Path program, Context context) {
    Path real = Scratch.real(program);
    return !real.startsWith(context.project())
        && !Place.isInSite(real, context)
        && UserCache.folder().map(Scratch::real).filter(real::startsWith).isEmpty();
  }

  Compiled compile(Sheet sheet, Context context) {
    try (Scratch work = new Scratch(sheet, context)) {
      Process process =
          new ProcessBuilder(command(sheet.settings(), work))
              .directory(work.folder().toFile())
              .redirectErrorStream(true)
              .redirectOutput(work.folder().resolve("log").toFile())
              .start();
      process.getOutputStream().close();
      await(process, context);
      String log = work.read("log");
      if (process.exitValue() != 0) {
        throw new DiagnosticException(explain(log, work));
      }
      String css = work.read("out.css");
      int comment = css.lastIndexOf("/*# sourceMappingURL=");
      Map<String, Object> map =
          Loose.map(context.loaders().readData("out.json", work.read("out.css.map")).value());
      return sheet.finish(
          comment < 0 ? css : css.substring(0, comment),
          Loose.text(map.get("mappings"), ""),
          sources(map, work),
          warnings(css, log, work));
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot run " + program + ": " + e.getMessage())
              .withHint("check that it runs, and that the temporary folder can be written"),
          e);
    }
  }

  private List<String> command(SassSettings settings, Scratch work) {
    String style = settings.style();
    if (!style.equals("compressed")
        && !(sassc && List.of("nested", "compact", "expanded").contains(style))) {
      style = sassc && settings.rubyDefaults() ? "compact" : "expanded";
    }
    List<String> command = new ArrayList<>(List.of(program.toString(), "--style=" + style));
    command.add(sassc ? "--sourcemap" : "--no-error-css");
    for (Path folder : work.loadPaths()) {
      command.add("--load-path=" + folder);
    }
    command.addAll(List.of(work.entry(), "out.css"));
    return command;
  }

  private static void await(Process process, Context context) throws IOException {
    try (Patience patience = new Patience(process, context)) {
      process.waitFor();
      patience.check();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }

  /** The source map lists every import, so this is where they are checked. */
  private static List<String> sources(Map<String, Object> map, Scratch work) throws IOException {
    List<String> sources = new ArrayList<>();
    for (String written : Loose.texts(map.get("sources"))) {
      Path file = work.resolve(written);
      String name = work.nameOf(file);
      if (name == null) {
        throw Place.outside(file);
      }
      sources.add(name);
      sources.add(new String(Files.readAllBytes(file), UTF_8));
    }
    return sources;
  }

  private static List<Diagnostic> warnings(String css, String log, Scratch work) {
    List<Diagnostic> warnings = new ArrayList<>();
    if (css.startsWith("@use ") || css.contains("\n@use ") || css.contains(";@use ")) {
      warnings.add(
          Diagnostic.warning("sassc does not know @use, so this style sheet lacks what it names")
              .withHint(NEWER));
    }
    for (Matcher said = WARNING.matcher(log); said.find(); ) {
      warnings.add(
          place(Diagnostic.warning("Sass: " + said.group(1)), log.substring(said.end()), work));
    }
    return warnings;
  }

  private static Diagnostic explain(String log, Scratch work) {
    Diagnostic exhaustion = Causes.exhaustion(log);
    if (exhaustion != null) {
      return exhaustion;
    }
    String report = log.substring(Math.max(log.lastIndexOf("Error: "), 0));
    String cause = report.lines().findFirst().orElse("").replaceFirst("^Error: ", "");
    Diagnostic error =
        Diagnostic.error("Sass: " + (cause.isBlank() ? "the compiler failed" : cause));
    if (cause.startsWith("Invalid CSS after") && cause.contains("was \".")) {
      error = error.withHint(NEWER);
    }
    return place(error, report, work);
  }

  private static Diagnostic place(Diagnostic problem, String report, Scratch work) {
    for (Pattern pattern : List.of(SASSC_PLACE, SASS_PLACE)) {
      Matcher place = pattern.matcher(report);
      if (place.find()) {
        String column = place.group("column");
        return problem
            .in(work.shown(work.resolve(place.group("file").strip())))
            .at(
                Integer.parseInt(place.group("line")),
                column == null ? 1 : Integer.parseInt(column));
      }
    }
    return problem;
  }
}
