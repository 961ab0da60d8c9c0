package dev.frontis.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Tells a plugin's files from other Java that lies in a folder called "plugins". */
public final class PluginFiles implements UnaryOperator<Map<Path, byte[]>> {
  /** Returns those of a folder's Java files that make up its plugin. It loads no compiler. */
  @Override
  public Map<Path, byte[]> apply(Map<Path, byte[]> files) {
    ClassFiles classFiles = new ClassFiles(PluginFiles.class.getClassLoader());
    Map<Path, byte[]> chosen = new LinkedHashMap<>(files);
    chosen.keySet().retainAll(among(files, classFiles).stream().map(JavaFile::path).toList());
    return chosen;
  }

  /**
   * Returns, in the order given, the files that use Frontis, those that inherit from them, and
   * those that any of these names.
   */
  private static List<JavaFile> among(Map<Path, byte[]> contents, ClassFiles classFiles) {
    List<JavaFile> files = new ArrayList<>(JavaFile.readAll(contents));
    // A plugin is no module, though an IDE may have written a descriptor for it.
    files.removeIf(file -> file.path().endsWith("module-info.java"));
    Set<String> declared = namesIn(files, Outline::declared);
    List<JavaFile> chosen = new ArrayList<>();
    for (JavaFile file : files) {
      if (usesFrontis(file, declared, classFiles)) {
        chosen.add(file);
      }
    }
    grow(chosen, files, Outline::declared, PluginFiles::supertypeWords);
    grow(chosen, files, Outline::words, Outline::declared);
    return files.stream().filter(chosen::contains).toList();
  }

  /** Returns one of a plugin's files and those that it needs, or none if it is not among them. */
  static List<JavaFile> neededBy(Path path, List<JavaFile> plugin) {
    List<JavaFile> needed = new ArrayList<>(plugin);
    needed.removeIf(file -> !file.path().equals(path));
    grow(needed, plugin, Outline::words, Outline::declared);
    return plugin.stream().filter(needed::contains).toList();
  }

  private static boolean usesFrontis(JavaFile file, Set<String> declared, ClassFiles classFiles) {
    Outline outline = file.outline();
    if (outline.names().stream().anyMatch(name -> name.startsWith("dev.frontis."))) {
      return true;
    }
    for (String name : outline.supertypes()) {
      if (isUnknown(name, outline, declared) && ImpliedImports.meant(name) != null) {
        return true;
      }
    }
    // Another program's Command or Converter may come in through one of its packages.
    boolean foreign =
        outline.imports().stream().anyMatch(name -> name.endsWith(".*") && !isCommon(name));
    if (foreign && !file.text().contains("//DEPS")) {
      return false;
    }
    List<String> suspects = new ArrayList<>(outline.supertypes());
    if (outline.names().contains("@Extension") && !outline.imports().contains("org.pf4j.*")) {
      suspects.add("Extension");
    }
    for (String name : suspects) {
      String type =
          isUnknown(name, outline, declared) ? ImpliedImports.find(name, classFiles) : null;
      if (type != null && (name.equals("Extension") || classFiles.isExtensionPoint(type))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnknown(String name, Outline outline, Set<String> declared) {
    return !declared.contains(name) && !outline.importsByName(name);
  }

  private static boolean isCommon(String name) {
    return name.startsWith("java.") || name.startsWith("javax.") || name.equals("org.pf4j.*");
  }

  private static List<String> supertypeWords(Outline outline) {
    return outline.supertypes().stream()
        .flatMap(name -> List.of(name.split("\\.", -1)).stream())
        .toList();
  }

  /** Adds each file whose {@code ofOther} meets the {@code ofChosen} of a chosen one. */
  private static void grow(
      List<JavaFile> chosen,
      List<JavaFile> files,
      Function<Outline, Collection<String>> ofChosen,
      Function<Outline, Collection<String>> ofOther) {
    for (int i = 0; i < chosen.size(); i++) {
      Set<String> names = namesIn(List.of(chosen.get(i)), ofChosen);
      for (JavaFile file : files) {
        if (!chosen.contains(file) && !Collections.disjoint(names, ofOther.apply(file.outline()))) {
          chosen.add(file);
        }
      }
    }
  }

  private static Set<String> namesIn(
      List<JavaFile> files, Function<Outline, Collection<String>> part) {
    Set<String> names = new HashSet<>();
    files.forEach(file -> names.addAll(part.apply(file.outline())));
    return names;
  }
}
