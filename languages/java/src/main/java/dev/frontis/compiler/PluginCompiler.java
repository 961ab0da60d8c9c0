package dev.frontis.compiler;

import dev.frontis.api.DiagnosticException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Turns Java files into the entries of a plugin's JAR. The API finds this class by its name and
 * calls it through an interface of the JDK, so that the API needs no compiler and shows none.
 */
public final class PluginCompiler
    implements BiFunction<Map<Path, byte[]>, ClassLoader, Map<String, byte[]>> {
  /**
   * Compiles the files together. None of their code runs.
   *
   * @param files the content of each file that {@link PluginFiles} chose
   * @param libraries has the class files to compile against
   * @return the manifest, the class files and the extension index
   * @throws DiagnosticException with every error, each at its line and column
   */
  @Override
  public Map<String, byte[]> apply(Map<Path, byte[]> files, ClassLoader libraries) {
    return new Compilation(JavaFile.readAll(files), new ClassFiles(libraries)).entries();
  }
}
