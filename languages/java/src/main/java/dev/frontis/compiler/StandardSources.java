package dev.frontis.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.plugin.Library;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.parser.Parser;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;

/**
 * A plugin's source without the liberties of a plugins folder: each type is in a package and in a
 * file of its own name, and the implied imports are written out.
 *
 * @param files each text by its path from the root of the sources
 * @param extensions the binary names of the extension classes, in order
 */
public record StandardSources(Map<String, String> files, List<String> extensions) {
  private static final String PACKAGE = "com.example";

  static StandardSources of(List<JavaFile> plugin, ClassFiles classFiles) {
    byte[] index =
        new Compilation(plugin, classFiles)
            .entries()
            .getOrDefault("META-INF/extensions.idx", new byte[0]);
    List<String> extensions =
        new String(index, UTF_8)
            .lines()
            .map(line -> line.substring(0, line.indexOf(' ')))
            .map(name -> name.contains(".") ? name : PACKAGE + "." + name)
            .toList();
    Map<String, String> files = new LinkedHashMap<>();
    for (JavaFile file : plugin) {
      split(file, ImpliedImports.of(file, plugin, classFiles), files);
    }
    return new StandardSources(files, extensions);
  }

  private static void split(JavaFile file, List<String> implied, Map<String, String> files) {
    String text = withoutDeps(file);
    CompilationUnitDeclaration tree = parse(text);
    int start = tree.currentPackage == null ? 0 : tree.currentPackage.declarationSourceEnd + 1;
    if (tree.imports != null && tree.imports.length > 0) {
      start = tree.imports[tree.imports.length - 1].declarationSourceEnd + 1;
    }
    String head = text.substring(0, start).strip();
    String packageName = file.outline().packageName();
    if (packageName.isEmpty()) {
      packageName = PACKAGE;
      head = ("package " + PACKAGE + ";\n\n" + head).strip();
    }
    TypeDeclaration[] types = tree.types == null ? new TypeDeclaration[0] : tree.types;
    for (int i = 0; i < types.length; i++) {
      int end = i == types.length - 1 ? text.length() : types[i].declarationSourceEnd + 1;
      String body = text.substring(start, end).strip();
      String imports = imports(implied, body);
      String gap = imports.isEmpty() || tree.imports != null ? "" : "\n";
      files.put(
          packageName.replace('.', '/') + "/" + new String(types[i].name) + ".java",
          head + "\n" + gap + imports + "\n" + body + "\n");
      start = end;
    }
  }

  /** Returns the import lines of those types that the code names. */
  private static String imports(List<String> types, String code) {
    List<String> words = Outline.of(code).words();
    StringBuilder lines = new StringBuilder();
    types.stream()
        .filter(type -> words.contains(type.substring(type.lastIndexOf('.') + 1)))
        .sorted()
        .forEach(type -> lines.append("import ").append(type).append(";\n"));
    return lines.toString();
  }

  /** The POM names the libraries from now on, so these lines would only mislead. */
  private static String withoutDeps(JavaFile file) {
    List<String> lines = new ArrayList<>(file.text().lines().toList());
    Library.in("", file.text()).stream()
        .map(library -> library.error("").line() - 1)
        .distinct()
        .sorted((a, b) -> b - a)
        .forEach(line -> lines.remove((int) line));
    return String.join("\n", lines) + "\n";
  }

  private static CompilationUnitDeclaration parse(String text) {
    ProblemReporter reporter =
        new ProblemReporter(
            DefaultErrorHandlingPolicies.proceedWithAllProblems(),
            Compilation.options(),
            new DefaultProblemFactory(Locale.ROOT));
    CompilationUnit unit = new CompilationUnit(text.toCharArray(), "Plugin.java", null);
    return new Parser(reporter, false).dietParse(unit, new CompilationResult(unit, 0, 1, 1));
  }
}
