package dev.frontis.engine.internal.render.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.config.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs {@code sass}, or else {@code sassc}, in a folder of its own. */
final class SassCompiler {
  record Compiled(String css, String map) {}

  private static final long TIMEOUT_SECONDS = 120;

  private final Settings settings;
  private final LoaderRegistry loaders;
  private final Path program;

  /** Throws {@link DiagnosticException} if no compiler is installed. */
  SassCompiler(Settings settings, LoaderRegistry loaders) {
    this.settings = settings;
    this.loaders = loaders;
    program = find(System.getenv().getOrDefault("PATH", ""));
  }

  static Path find(String searchPath) {
    for (String name : List.of("sass", "sass.exe", "sass.bat", "sass.cmd", "sassc", "sassc.exe")) {
      for (String folder : searchPath.split(File.pathSeparator, -1)) {
        File file = new File(folder, name);
        boolean runsHere = name.contains(".") == (File.separatorChar == '\\');
        if (runsHere && !folder.isEmpty() && file.isFile() && file.canExecute()) {
          return file.toPath().toAbsolutePath();
        }
      }
    }
    throw new DiagnosticException(
        Diagnostic.error("this is Sass, and no Sass compiler is installed")
            .withHint(
                "put \"sass\" 1.x or \"sassc\" on the PATH: \"apt install sassc\", \"brew install sass/sass/sass\" or \"choco install sass\""));
  }

  /** Compiles the text of the file at {@code path} in the source. */
  Compiled compile(String path, String source) {
    try (SassWorkspace work = new SassWorkspace(settings, path, source)) {
      Process process =
          new ProcessBuilder(command(work))
              .directory(work.folder().toFile())
              .redirectErrorStream(true)
              .redirectOutput(work.folder().resolve("log").toFile())
              .start();
      process.getOutputStream().close();
      if (!finishes(process)) {
        throw new DiagnosticException(
            Diagnostic.error("the Sass compiler did not finish in " + TIMEOUT_SECONDS + " seconds")
                .withHint("look for a loop without an end"));
      }
      if (process.exitValue() != 0) {
        throw new DiagnosticException(SassErrors.explain(work.read("log"), work));
      }
      String map = map(work.read("out.css.map"), Names.stem(path) + ".css", work);
      String css = work.read("out.css");
      if (css.startsWith("\uFEFF") && settings.isJekyll()) {
        css =
            (settings.config().flag("sass.add_charset", false) ? "@charset \"UTF-8\";" : "")
                + css.substring(1);
      }
      int comment = css.lastIndexOf("/*# sourceMappingURL=");
      return new Compiled(
          (comment < 0 ? css : css.substring(0, comment)).stripTrailing() + "\n", map);
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot run " + program + ": " + e.getMessage())
              .withHint("check that it runs, and that the temporary folder can be written"),
          e);
    }
  }

  private List<String> command(SassWorkspace work) {
    boolean sassc = String.valueOf(program.getFileName()).startsWith("sassc");
    String style = settings.config().text("sass.style").replace(":", "");
    if (!style.equals("compressed") && !(sassc && List.of("nested", "expanded").contains(style))) {
      style = sassc && settings.isJekyll() ? "compact" : "expanded";
    }
    List<String> command = new ArrayList<>(List.of(program.toString(), "--style=" + style));
    command.add(sassc ? "--sourcemap" : "--quiet");
    for (Path folder : work.loadPaths()) {
      command.add("--load-path=" + folder);
    }
    command.addAll(List.of(work.entry(), "out.css"));
    return command;
  }

  private static boolean finishes(Process process) {
    try {
      return process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      process.destroyForcibly();
    }
  }

  /** Rewrites the map with no path of this machine. It lists every import, so they are checked. */
  private String map(String json, String css, SassWorkspace work) throws IOException {
    Map<String, Object> map = Loose.map(loaders.readData("out.json", json).value());
    List<String> names = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (String written : Loose.texts(map.get("sources"))) {
      Path file = work.resolve(Urls.decode(written));
      String name = work.nameOf(file);
      if (name == null) {
        throw new DiagnosticException(
            Diagnostic.error("this imports " + file + ", which is outside the site")
                .withHint("copy it into the site; Frontis publishes nothing from outside"));
      }
      names.add(Escapes.json(name));
      texts.add(Escapes.json(new String(Files.readAllBytes(file), UTF_8)));
    }
    return "{\"version\":3,\"file\":"
        + Escapes.json(css)
        + ",\"sources\":["
        + String.join(",", names)
        + "],\"sourcesContent\":["
        + String.join(",", texts)
        + "],\"names\":[],\"mappings\":"
        + Escapes.json(Loose.text(map.get("mappings"), ""))
        + "}\n";
  }
}
