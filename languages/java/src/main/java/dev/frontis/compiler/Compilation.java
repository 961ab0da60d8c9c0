package dev.frontis.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ImportReference;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ModuleBinding;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.jspecify.annotations.Nullable;

/**
 * One run of the Eclipse compiler, in memory. It is given no manager of annotation processors, so
 * none can run.
 */
final class Compilation {
  private static final String MANIFEST =
      "Manifest-Version: 1.0\nPlugin-Id: java-files\nPlugin-Version: 0.0.0\n";

  private final List<JavaFile> files;
  private final ClassFiles classFiles;
  private final ExtensionClasses extensions;
  private final Map<String, byte[]> entries = new LinkedHashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  Compilation(List<JavaFile> files, ClassFiles classFiles) {
    this.files = files;
    this.classFiles = classFiles;
    this.extensions = new ExtensionClasses(files);
  }

  /** Returns the entries of a pf4j plugin's JAR, or throws {@link DiagnosticException}. */
  Map<String, byte[]> entries() {
    files.stream().map(JavaFile::undecodable).filter(Objects::nonNull).forEach(problems::add);
    entries.put("META-INF/MANIFEST.MF", MANIFEST.getBytes(UTF_8));
    if (problems.isEmpty()) {
      compile();
    }
    if (problems.isEmpty()) {
      problems.addAll(extensions.problems());
    }
    if (!problems.isEmpty()) {
      throw new DiagnosticException(problems.stream().distinct().toList());
    }
    entries.put("META-INF/extensions.idx", extensions.index().getBytes(UTF_8));
    return entries;
  }

  private void compile() {
    try {
      new PluginFilesCompiler().compile(files.stream().map(Unit::new).toArray(Unit[]::new));
    } catch (StackOverflowError e) {
      problems.add(
          Diagnostic.error("the code is nested too deeply to compile")
              .in(files.get(0).path().toString())
              .withHint("split the longest expression"));
    }
  }

  private void accept(CompilationResult result) {
    if (!result.hasErrors()) {
      for (ClassFile type : result.getClassFiles()) {
        entries.put(new String(type.fileName()) + ".class", type.getBytes());
      }
      return;
    }
    JavaFile file = ((Unit) result.getCompilationUnit()).file();
    Arrays.stream(result.getErrors())
        .sorted(Comparator.comparingInt(IProblem::getSourceStart))
        .forEach(error -> problems.add(file.place(describe(error), error.getSourceStart())));
  }

  private static Diagnostic describe(IProblem error) {
    Diagnostic problem = Diagnostic.error(error.getMessage());
    if (error.getID() != IProblem.ImportNotFound && error.getID() != IProblem.UndefinedType) {
      return problem;
    }
    String meant = ImpliedImports.meant(error.getArguments()[0]);
    return problem.withHint(
        meant != null
            ? "did you mean " + meant + "?"
            : "check the spelling and the imports; a library needs a line //DEPS"
                + " group:artifact:version");
  }

  /** The language is Java 17 on every JVM, so that a site which builds here builds anywhere. */
  static CompilerOptions options() {
    return new CompilerOptions(
        Map.of(
            CompilerOptions.OPTION_Compliance, CompilerOptions.VERSION_17,
            CompilerOptions.OPTION_Source, CompilerOptions.VERSION_17,
            CompilerOptions.OPTION_TargetPlatform, CompilerOptions.VERSION_17,
            CompilerOptions.OPTION_LineNumberAttribute, CompilerOptions.GENERATE,
            CompilerOptions.OPTION_SourceFileAttribute, CompilerOptions.GENERATE,
            CompilerOptions.OPTION_LocalVariableAttribute, CompilerOptions.GENERATE,
            // Linking each string concatenation at run time is a cost that a short run feels.
            CompilerOptions.OPTION_UseStringConcatFactory, CompilerOptions.DISABLED,
            CompilerOptions.OPTION_Process_Annotations, CompilerOptions.DISABLED));
  }

  private final class PluginFilesCompiler extends Compiler {
    PluginFilesCompiler() {
      super(
          new Environment(classFiles, files),
          DefaultErrorHandlingPolicies.proceedWithAllProblems(),
          options(),
          Compilation.this::accept,
          new DefaultProblemFactory(Locale.ROOT));
    }

    /** The implied imports go into the syntax tree, so that no line or column moves. */
    @Override
    protected synchronized void addCompilationUnit(
        ICompilationUnit unit, CompilationUnitDeclaration tree) {
      List<ImportReference> imports = new ArrayList<>();
      if (tree.imports != null) {
        imports.addAll(List.of(tree.imports));
      }
      for (String type : ImpliedImports.of(((Unit) unit).file(), files, classFiles)) {
        char[][] parts = CharOperation.splitOn('.', type.toCharArray());
        imports.add(new ImportReference(parts, new long[parts.length], false, 0));
      }
      tree.imports = imports.toArray(new ImportReference[0]);
      super.addCompilationUnit(unit, tree);
    }

    @Override
    public void process(CompilationUnitDeclaration tree, int index) {
      super.process(tree, index);
      extensions.addAll(((Unit) tree.compilationResult.getCompilationUnit()).file(), tree.types);
    }
  }

  /** Names no main type and no package, so that neither need match the file's name or folder. */
  record Unit(JavaFile file) implements ICompilationUnit {
    @Override
    public char[] getContents() {
      return file.text().toCharArray();
    }

    @Override
    public char[] getFileName() {
      return String.valueOf(file.path().getFileName()).toCharArray();
    }

    @Override
    public char @Nullable [] getMainTypeName() {
      return null;
    }

    @Override
    public char @Nullable [][] getPackageName() {
      return null;
    }

    @Override
    public ModuleBinding module(LookupEnvironment environment) {
      return environment.UnNamedModule;
    }

    @Override
    public boolean ignoreOptionalProblems() {
      return true;
    }
  }
}
