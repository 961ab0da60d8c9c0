package dev.frontis.compiler;

import dev.frontis.api.DiagnosticException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Turns Java files into the entries of a plugin's JAR. The API finds this class by its name and
 * calls it through an interface of the JDK, so that the API needs no compiler and shows none.
 */
public final class PluginCompiler
    implements BiFunction<Map<Path, byte[]>, ClassLoader, Map<String, byte[]>> {
  /**
   * Compiles the files that use Frontis, and those that they need. None of their code runs.
   *
   * @param files the content of each Java file of one folder
   * @param libraries has the class files to compile against
   * @return the class files and the extension index, or nothing if no file uses Frontis
   * @throws DiagnosticException with every error, each at its line and column
   */
  @Override
  public Map<String, byte[]> apply(Map<Path, byte[]> files, ClassLoader libraries) {
    ClassFiles classFiles = new ClassFiles(libraries);
    List<JavaFile> chosen = PluginFiles.among(files, classFiles);
    return chosen.isEmpty() ? Map.of() : new Compilation(chosen, classFiles).entries();
  }
}
