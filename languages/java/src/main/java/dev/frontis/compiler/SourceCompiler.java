package dev.frontis.compiler;

import dev.frontis.api.DiagnosticException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.jspecify.annotations.Nullable;

/**
 * Compiles texts one at a time against the same libraries, in the language of the running Java.
 * None of their code runs, and none of the libraries' either. Not thread-safe.
 */
public final class SourceCompiler {
  private static final List<String> USUAL_PACKAGES =
      List.of(
          "java.util",
          "java.io",
          "java.math",
          "java.net",
          "java.nio.charset",
          "java.nio.file",
          "java.time",
          "java.util.concurrent",
          "java.util.function",
          "java.util.regex",
          "java.util.stream");

  /** An error, at an offset of the text. */
  public record Mistake(int offset, String message) {}

  /** The class files by their binary names, which are of use only if there is no mistake. */
  public record Result(Map<String, byte[]> classes, List<Mistake> mistakes) {}

  private final Remembered types;

  /** {@code libraries} is asked only for the bytes of class files. */
  public SourceCompiler(ClassLoader libraries) {
    types = new Remembered(new Environment(new ClassFiles(libraries), List.of()));
  }

  /** Returns the types of Java's usual packages that a text names and has no other way to see. */
  public List<String> usualImports(String text) {
    Outline outline = Outline.of(text);
    List<String> open = new ArrayList<>(List.of("", "java.lang."));
    for (String name : outline.imports()) {
      if (name.endsWith(".*")) {
        String prefix = name.substring(0, name.length() - 2);
        open.addAll(List.of(prefix + ".", prefix + "$"));
      }
    }
    List<String> imports = new ArrayList<>();
    for (String word : new TreeSet<>(outline.words())) {
      if (!word.isEmpty()
          && Character.isUpperCase(word.charAt(0))
          && !outline.declared().contains(word)
          && !outline.importsByName(word)
          && open.stream().noneMatch(prefix -> isPublic(prefix + word))) {
        USUAL_PACKAGES.stream()
            .map(prefix -> prefix + "." + word)
            .filter(this::isPublic)
            .findFirst()
            .ifPresent(imports::add);
      }
    }
    return imports;
  }

  private boolean isPublic(String name) {
    NameEnvironmentAnswer type = types.findType(CharOperation.splitOn('.', name.toCharArray()));
    return type != null && Modifier.isPublic(type.getBinaryType().getModifiers());
  }

  /**
   * Compiles a text, which may hold several public types.
   *
   * @param file the name that stack traces give it
   * @throws DiagnosticException if a class file of the libraries is damaged
   */
  public Result compile(String file, String text) {
    Result result = new Result(new LinkedHashMap<>(), new ArrayList<>());
    CompilerOptions options = Compilation.options();
    String version = String.valueOf(Runtime.version().feature());
    long level = CompilerOptions.versionToJdkLevel(version);
    if (level > options.sourceLevel) {
      options.sourceLevel = level;
      options.complianceLevel = level;
      options.targetJDK = level;
    }
    ICompilationUnit unit =
        new Compilation.Unit(new JavaFile(Path.of(file), text, Outline.of(""), null));
    try {
      new Compiler(
              types,
              DefaultErrorHandlingPolicies.proceedWithAllProblems(),
              options,
              compiled -> accept(compiled, result),
              new DefaultProblemFactory(Locale.ROOT))
          .compile(new ICompilationUnit[] {unit});
    } catch (StackOverflowError e) {
      result.mistakes().add(new Mistake(0, "the code is nested too deeply to compile"));
    }
    result.mistakes().sort(Comparator.comparingInt(Mistake::offset));
    return result;
  }

  private static void accept(CompilationResult compiled, Result result) {
    if (compiled.hasErrors()) {
      for (IProblem error : compiled.getErrors()) {
        result.mistakes().add(new Mistake(error.getSourceStart(), error.getMessage()));
      }
      return;
    }
    for (ClassFile type : compiled.getClassFiles()) {
      result.classes().put(new String(type.fileName()).replace('/', '.'), type.getBytes());
    }
  }

  /** Reads each class file once, however many texts name it. */
  private static final class Remembered implements INameEnvironment {
    private final Environment environment;
    private final Map<String, Optional<NameEnvironmentAnswer>> known = new HashMap<>();

    Remembered(Environment environment) {
      this.environment = environment;
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[][] parts) {
      return known
          .computeIfAbsent(
              CharOperation.toString(parts),
              name -> Optional.ofNullable(environment.findType(parts)))
          .orElse(null);
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[] name, char[][] packageName) {
      return findType(CharOperation.arrayConcat(packageName, name));
    }

    @Override
    public boolean isPackage(char @Nullable [][] parent, char[] name) {
      return name.length > 0
          && !Character.isUpperCase(name[0])
          && findType(name, parent == null ? new char[0][] : parent) == null;
    }

    @Override
    public void cleanup() {}
  }
}
