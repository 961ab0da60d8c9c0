package dev.frontis.compiler;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.site.SiteExtension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;
import org.jspecify.annotations.Nullable;

/** Gathers the public, concrete classes that implement an extension point, in the order written. */
final class ExtensionClasses {
  private final List<JavaFile> plugin;
  private final StringBuilder index = new StringBuilder();
  private final List<Diagnostic> problems = new ArrayList<>();

  ExtensionClasses(List<JavaFile> plugin) {
    this.plugin = plugin;
  }

  /**
   * Returns pf4j's index, with the number of each class's file, from 0, as the comment of its line.
   */
  String index() {
    return index.toString();
  }

  List<Diagnostic> problems() {
    return problems;
  }

  void addAll(JavaFile file, TypeDeclaration @Nullable [] types) {
    for (TypeDeclaration type : types == null ? new TypeDeclaration[0] : types) {
      ReferenceBinding binding = type.binding;
      if (binding != null && !binding.isInterface() && !binding.isAbstract()) {
        if (isExtension(binding)) {
          add(file, type);
        }
      }
      addAll(file, type.memberTypes);
    }
  }

  private void add(JavaFile file, TypeDeclaration type) {
    String name = new String(type.name);
    if (!type.binding.isPublic()) {
      if (!isUsed(name, type)) {
        refuse(file, type, name + " is not public, so it is no extension", "make it public");
      }
    } else if (canBeMade(type.binding)) {
      String className = new String(type.binding.constantPoolName()).replace('/', '.');
      index.append(className).append(" # ").append(plugin.indexOf(file)).append('\n');
    } else {
      refuse(
          file,
          type,
          "cannot create " + name,
          "give it a public constructor without parameters, and make it static if it is nested;"
              + " or, if your own code creates it, do not make it public");
    }
  }

  private void refuse(JavaFile file, TypeDeclaration type, String message, String hint) {
    problems.add(file.place(Diagnostic.error(message).withHint(hint), type.sourceStart));
  }

  /** A class that other code names, as a provider does, is hidden on purpose. */
  private boolean isUsed(String name, TypeDeclaration type) {
    int own = 1;
    if (type.methods != null) {
      own +=
          (int)
              Arrays.stream(type.methods)
                  .filter(method -> method.isConstructor() && !method.isDefaultConstructor())
                  .count();
    }
    return plugin.stream().mapToInt(it -> Collections.frequency(it.outline().words(), name)).sum()
        > (type.isRecord() ? 1 : own);
  }

  private static boolean canBeMade(ReferenceBinding type) {
    return (!type.isMemberType() || type.isStatic())
        && Arrays.stream(type.getMethods(TypeConstants.INIT))
            .anyMatch(constructor -> constructor.isPublic() && constructor.parameters.length == 0);
  }

  private static boolean isExtension(@Nullable ReferenceBinding type) {
    if (type == null || type.compoundName == null) {
      return false;
    }
    String name = CharOperation.toString(type.compoundName);
    ReferenceBinding[] interfaces = type.superInterfaces();
    return name.equals(FrontMatterLoader.class.getName())
        || name.equals(SiteExtension.class.getName())
        || isExtension(type.superclass())
        || (interfaces != null && Arrays.stream(interfaces).anyMatch(it -> isExtension(it)));
  }
}
