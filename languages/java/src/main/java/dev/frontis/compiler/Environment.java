package dev.frontis.compiler;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.List;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.jspecify.annotations.Nullable;

/** Answers the compiler's questions about the types and packages outside the plugin. */
final class Environment implements INameEnvironment {
  private final ClassFiles classFiles;
  private final List<JavaFile> plugin;

  Environment(ClassFiles classFiles, List<JavaFile> plugin) {
    this.classFiles = classFiles;
    this.plugin = plugin;
  }

  @Override
  public @Nullable NameEnvironmentAnswer findType(char[][] parts) {
    String name = CharOperation.toString(parts);
    byte[] bytes = classFiles.read(name);
    if (bytes == null) {
      return null;
    }
    try {
      ClassFileReader type = new ClassFileReader(bytes, ClassFiles.fileOf(name).toCharArray());
      // A file system that ignores case also answers for the package "site" with the class "Site".
      boolean same = new String(type.getName()).equals(name.replace('.', '/'));
      return same ? new NameEnvironmentAnswer(type, null) : null;
    } catch (ClassFormatException e) {
      throw new DiagnosticException(
          Diagnostic.error("the class file of " + name + " is damaged")
              .in(plugin.isEmpty() ? "" : plugin.get(0).path().toString())
              .withHint("build or download the JAR that has it again"),
          e);
    }
  }

  @Override
  public @Nullable NameEnvironmentAnswer findType(char[] name, char[][] packageName) {
    return findType(CharOperation.arrayConcat(packageName, name));
  }

  /** A class loader cannot list its packages, so any name in lower case that is no type is one. */
  @Override
  public boolean isPackage(char @Nullable [][] parent, char[] name) {
    char[][] parts = parent == null ? new char[][] {name} : CharOperation.arrayConcat(parent, name);
    String prefix = CharOperation.toString(parts) + ".";
    return plugin.stream().anyMatch(file -> (file.outline().packageName() + ".").startsWith(prefix))
        || (name.length > 0 && !Character.isUpperCase(name[0]) && findType(parts) == null);
  }

  @Override
  public void cleanup() {}
}
